package org.phaselock.analysis.classifier;

/**
 * A classifier's second opinion on an average. It never changes a verdict.
 *
 * @param probability of a response, where averages with and without one are equally common
 * @param sweeps in the average
 * @param trainedAtSweeps in the averages of the network that was asked
 * @param testAccuracy of that network
 * @param simulated whether the classifier was trained on simulated data
 * @param message all of it in a clinician's words
 */
public record Opinion(
    boolean response,
    double probability,
    int sweeps,
    int trainedAtSweeps,
    InputSet inputSet,
    Estimate testAccuracy,
    boolean simulated,
    String message) {}
