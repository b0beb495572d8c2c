package org.phaselock.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * What the verdict rests on. It no longer changes once there is a verdict.
 *
 * @param logE the natural logarithm of the e-value for a response
 * @param threshold the value of {@code logE} that gives PRESENT
 * @param upperBoundMicrovolts a response with a larger rms is ruled out; null while none is
 */
public record Evidence(double logE, double threshold, @Nullable Double upperBoundMicrovolts) {}
