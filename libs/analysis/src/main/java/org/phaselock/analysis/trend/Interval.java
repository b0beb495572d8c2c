package org.phaselock.analysis.trend;

/** A 95% confidence interval. */
public record Interval(double low, double high) {}
