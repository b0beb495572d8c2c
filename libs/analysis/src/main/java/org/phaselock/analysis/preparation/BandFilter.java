package org.phaselock.analysis.preparation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Band;

/** The filter that a protocol's band describes. */
public final class BandFilter {
  private BandFilter() {}

  static Stage stage(@Nullable Band band, double sampleRateHz) {
    if (band == null || (band.lowHz() == 0 && band.highHz() >= sampleRateHz / 2)) {
      return samples -> samples;
    }
    BadInput.require(
        band.lowHz() < sampleRateHz / 2,
        "`bandHz` starts at %s Hz, but %s samples a second hold nothing above %s Hz. Lower it.",
        band.lowHz(),
        sampleRateHz,
        sampleRateHz / 2);
    return switch (band.filter()) {
      case BUTTERWORTH -> new ButterworthStage(band, sampleRateHz);
      case FIR -> new FirStage(band, sampleRateHz);
    };
  }

  /** Filters a whole signal. */
  public static double[] apply(@Nullable Band band, double sampleRateHz, double[] samples) {
    Stage stage = stage(band, sampleRateHz);
    double[] most = stage.process(samples);
    double[] rest = stage.finish();
    double[] all = Arrays.copyOf(most, samples.length);
    System.arraycopy(rest, 0, all, most.length, rest.length);
    return all;
  }
}
