package org.phaselock.analysis.statistics;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.WaveformCache;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * The numbers that stand for a response in one stretch of a sweep.
 *
 * <p>FFR: for each harmonic h, the real and imaginary parts of (2/M) Σ x exp(−ihφ), where φ follows
 * the F0 contour. ABR: the means of slices. They are ordered by harmonic or slice, then by channel,
 * so that the first harmonics of all channels come first.
 */
public final class Features {
  private static final WaveformCache<Harmonic> HARMONICS = new WaveformCache<>();

  private record Harmonic(Phases phases, int number) {}

  private final ConditionPlan plan;
  private final int from;
  private final int length;
  private final double[] cycles;
  private final List<double[]> rows;

  /** For the analysis window or the control window, which is searched for the same contour. */
  public Features(ConditionPlan plan, TimeWindow window) {
    this.plan = plan;
    double rateHz = plan.sampleRateHz();
    from = plan.indexAt(window.fromMs());
    length = window.sampleCount(rateHz);
    cycles = new double[length];
    rows = new ArrayList<>();
    Measurement measurement = plan.condition().measurement();
    if (measurement.target() instanceof Target.Ffr ffr) {
      int first = measurement.window().firstSample(rateHz);
      IntToDoubleFunction hz = k -> ffr.f0().hzAt((first + k) * 1000 / rateHz - ffr.delayMs());
      for (int k = 1; k < length; k++) {
        cycles[k] = cycles[k - 1] + (hz.applyAsDouble(k) + hz.applyAsDouble(k - 1)) / 2 / rateHz;
      }
      for (int h = 1; h <= ffr.harmonics() && h * ffr.f0().highestHz() < rateHz / 2; h++) {
        rows.addAll(sharedAnalyzer(h));
      }
    } else if (measurement.target() instanceof Target.Abr abr) {
      for (int j = 0; j < abr.slices(); j++) {
        int start = j * length / abr.slices();
        int end = (j + 1) * length / abr.slices();
        double[] row = new double[length];
        Arrays.fill(row, start, end, 1.0 / (end - start));
        rows.add(row);
      }
    }
  }

  private Features(Features original, List<double[]> rows) {
    this.plan = original.plan;
    this.from = original.from;
    this.length = original.length;
    this.cycles = original.cycles;
    this.rows = rows;
  }

  /** The weights of the real and the imaginary part at a harmonic of F0 plus an offset. */
  public List<double[]> analyzer(int harmonic, double offsetHz) {
    double[] real = new double[length];
    double[] imaginary = new double[length];
    for (int k = 0; k < length; k++) {
      double angle = 2 * Math.PI * (harmonic * cycles[k] + offsetHz * k / plan.sampleRateHz());
      real[k] = 2 * StrictMath.cos(angle) / length;
      imaginary[k] = -2 * StrictMath.sin(angle) / length;
    }
    return List.of(real, imaginary);
  }

  private List<double[]> sharedAnalyzer(int harmonic) {
    return HARMONICS.get(new Harmonic(phases(), harmonic), () -> analyzer(harmonic, 0));
  }

  /** Equal for all features that have the same {@link #analyzer analyzers}. */
  public record Phases(DoubleBuffer cycles, double sampleRateHz) {}

  public Phases phases() {
    return new Phases(DoubleBuffer.wrap(cycles).asReadOnlyBuffer(), plan.sampleRateHz());
  }

  /** The features of a sweep's channels. */
  public double[] of(double[][] channels) {
    int width = isFfr() ? 2 : 1;
    double[] values = new double[size()];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < channels.length; c++) {
        values[index(r, c, width)] = Vectors.dot(rows.get(r), channels[c], from);
      }
    }
    return values;
  }

  private int index(int row, int channel, int width) {
    return (row / width * plan.channelCount() + channel) * width + row % width;
  }

  /** Where one channel's features are. */
  public int[] ofChannel(int channel) {
    return IntStream.range(0, rows.size()).map(r -> index(r, channel, isFfr() ? 2 : 1)).toArray();
  }

  /** The same features with other weights. */
  public Features withRows(List<double[]> otherRows) {
    return new Features(this, List.copyOf(otherRows));
  }

  /** The weights over the stretch of each feature of one channel. Sessions share them. */
  public List<double[]> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The rms of a waveform whose features on one channel form a vector of this length. */
  public double rms(double vectorLength) {
    return vectorLength / Math.sqrt(isFfr() ? 2 : rows.size());
  }

  public boolean isFfr() {
    return plan.condition().measurement().target() instanceof Target.Ffr;
  }

  /** Those below the Nyquist frequency; 0 for an ABR. */
  public int harmonics() {
    return isFfr() ? rows.size() / 2 : 0;
  }

  /** The number of features over all channels. */
  public int size() {
    return rows.size() * plan.channelCount();
  }

  /** The stretch's first position in a channel. */
  public int from() {
    return from;
  }

  /** The stretch's number of samples. */
  public int length() {
    return length;
  }
}
