package org.phaselock.analysis.result;

/**
 * The average of a condition's first channel over its epoch.
 *
 * @param firstHalf with {@code secondHalf}, two averages of separate sweeps: a response shows in
 *     both
 * @param bandMicrovolts at each sample, 95% of averages without a response stay within plus or
 *     minus this
 * @param rmsMicrovolts of the average in the window
 * @param noiseRmsMicrovolts 95% of averages without a response have a smaller rms in the window
 * @param spectrumMicrovolts amplitudes in the window, from 0 Hz in steps of {@code spectrumStepHz}
 */
public record Waveform(
    double firstMs,
    double sampleRateHz,
    double[] average,
    double[] firstHalf,
    double[] secondHalf,
    double[] bandMicrovolts,
    double rmsMicrovolts,
    double noiseRmsMicrovolts,
    double spectrumStepHz,
    double[] spectrumMicrovolts) {}
