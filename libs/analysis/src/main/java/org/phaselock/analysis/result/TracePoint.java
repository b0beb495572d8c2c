package org.phaselock.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * A condition's main statistics just after one sweep.
 *
 * @param sweep the sweep's number, which counts rejected ones too
 * @param f the published F-test
 */
public record TracePoint(
    int sweep,
    int accepted,
    double logE,
    @Nullable Double t2,
    @Nullable Double hotellingP,
    @Nullable Double f,
    @Nullable Double fsp,
    @Nullable Double residualNoiseMicrovolts) {}
