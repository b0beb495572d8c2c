package org.phaselock.api.classifier;

import org.phaselock.analysis.classifier.Opinion;

/** What the classifier of this version makes of one condition. */
public record ConditionOpinion(String condition, int version, Opinion opinion) {}
