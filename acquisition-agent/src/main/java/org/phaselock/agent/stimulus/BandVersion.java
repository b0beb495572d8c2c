package org.phaselock.agent.stimulus;

import java.util.Arrays;
import java.util.List;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.preparation.BandFilter;
import org.phaselock.analysis.protocol.Band;

/**
 * A sound in one of the bands of Vanheusden et al. (2019).
 *
 * @param gainDb what was added after the filter to match the wideband version's A-weighted level
 */
record BandVersion(String name, Sound sound, double gainDb) {
  private static final int ORDER = 7;
  private static final double HIGHEST_EDGE_HZ = 2_000;

  /** In this time the slowest filter rings down by 60 dB. */
  private static final double TAIL_MS = 10;

  /**
   * The wideband version and the four filtered ones, as loud as the original unless one would clip.
   */
  static List<BandVersion> of(String file, Sound original) {
    int rateHz = original.sampleRateHz();
    BadInput.require(
        rateHz > 2 * HIGHEST_EDGE_HZ,
        "%s has %d samples a second, and so nothing above %s Hz. Save it at 16,000 or more.",
        file,
        rateHz,
        HIGHEST_EDGE_HZ);
    Sound wide =
        new Sound(
            rateHz,
            Arrays.copyOf(
                original.samples(), original.samples().length + (int) (TAIL_MS * rateHz / 1000)));
    double energy = AWeighting.energy(wide);
    List<BandVersion> versions =
        List.of(
            new BandVersion("wideband", wide, 0),
            filtered("low-500", wide, 0, 500, energy),
            filtered("low-1000", wide, 0, 1_000, energy),
            filtered("high-1000", wide, 1_000, rateHz, energy),
            filtered("high-2000", wide, HIGHEST_EDGE_HZ, rateHz, energy));
    double peak =
        versions.stream().mapToDouble(version -> version.sound.peak()).max().orElseThrow();
    BadInput.require(
        Double.isFinite(peak), "%s is too faint to filter. Check that it is the right file.", file);
    double headroom = Math.min(1, BuiltInSound.PEAK / peak);
    return versions.stream()
        .map(
            version -> new BandVersion(version.name, version.sound.times(headroom), version.gainDb))
        .toList();
  }

  private static BandVersion filtered(
      String name, Sound wide, double lowHz, double highHz, double energy) {
    // The filter takes its first sample to have always been there, and before a sound there is
    // silence.
    double[] padded = new double[wide.samples().length + 1];
    System.arraycopy(wide.samples(), 0, padded, 1, wide.samples().length);
    double[] output =
        BandFilter.apply(
            new Band(lowHz, highHz, Band.Filter.BUTTERWORTH, ORDER), wide.sampleRateHz(), padded);
    Sound sound = new Sound(wide.sampleRateHz(), Arrays.copyOfRange(output, 1, output.length));
    double gain = Math.sqrt(energy / AWeighting.energy(sound));
    return new BandVersion(name, sound.times(gain), 20 * Math.log10(gain));
  }
}
