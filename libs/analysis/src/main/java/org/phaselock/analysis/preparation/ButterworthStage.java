package org.phaselock.analysis.preparation;

import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Band;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/** A causal Butterworth filter that starts as if its first sample had always been there. */
final class ButterworthStage implements Stage {
  private final double[][] sections;
  private final double[][] states;
  private final boolean passesOffset;
  private double offset = Double.NaN;

  ButterworthStage(Band band, double sampleRateHz) {
    Butterworth design = new Butterworth();
    passesOffset = band.lowHz() == 0;
    if (passesOffset) {
      design.lowPass(band.order(), sampleRateHz, band.highHz());
    } else if (band.highHz() >= sampleRateHz / 2) {
      design.highPass(band.order(), sampleRateHz, band.lowHz());
    } else {
      design.bandPass(
          band.order(),
          sampleRateHz,
          (band.lowHz() + band.highHz()) / 2,
          band.highHz() - band.lowHz());
    }
    sections = new double[design.getNumBiquads()][];
    states = new double[sections.length][2];
    for (int s = 0; s < sections.length; s++) {
      Biquad q = design.getBiquad(s);
      sections[s] =
          Vectors.scaled(
              1 / q.getA0(), new double[] {q.getB0(), q.getB1(), q.getB2(), q.getA1(), q.getA2()});
    }
  }

  @Override
  public double[] process(double[] samples) {
    if (Double.isNaN(offset) && samples.length > 0) {
      offset = samples[0];
    }
    double[] out = new double[samples.length];
    for (int k = 0; k < out.length; k++) {
      double value = samples[k] - offset;
      for (int s = 0; s < sections.length; s++) {
        double[] c = sections[s];
        double[] state = states[s];
        double next = c[0] * value + state[0];
        state[0] = c[1] * value - c[3] * next + state[1];
        state[1] = c[2] * value - c[4] * next;
        value = next;
      }
      out[k] = passesOffset ? value + offset : value;
    }
    return out;
  }
}
