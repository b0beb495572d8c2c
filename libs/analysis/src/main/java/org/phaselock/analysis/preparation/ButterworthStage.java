package org.phaselock.analysis.preparation;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.protocol.Band;
import uk.me.berndporr.iirj.Butterworth;

/** A causal Butterworth filter that starts as if its first sample had always been there. */
final class ButterworthStage implements Stage {
  private final List<SectionPair> sections = new ArrayList<>();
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
    for (int s = 0; s < design.getNumBiquads(); s += 2) {
      sections.add(
          new SectionPair(
              design.getBiquad(s),
              s + 1 < design.getNumBiquads() ? design.getBiquad(s + 1) : null));
    }
  }

  @Override
  public double[] process(double[] samples) {
    if (Double.isNaN(offset) && samples.length > 0) {
      offset = samples[0];
    }
    double[] out = samples.clone();
    shift(out, -offset);
    sections.forEach(pair -> pair.filter(out));
    if (passesOffset) {
      shift(out, offset);
    }
    return out;
  }

  private static void shift(double[] samples, double by) {
    for (int k = 0; k < samples.length; k++) {
      samples[k] += by;
    }
  }
}
