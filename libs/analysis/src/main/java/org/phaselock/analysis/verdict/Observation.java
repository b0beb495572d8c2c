package org.phaselock.analysis.verdict;

/**
 * The features of one sweep, or of a pair of opposite polarity. Without a response they are as
 * likely as their negation.
 *
 * @param weight the inverse of their noise power, on any scale; negating the features leaves it
 *     alone
 */
record Observation(double[] features, double weight) {}
