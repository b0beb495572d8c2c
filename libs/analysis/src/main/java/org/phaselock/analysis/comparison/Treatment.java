package org.phaselock.analysis.comparison;

/** One method applied to one condition. */
record Treatment(String condition, Method method) {}
