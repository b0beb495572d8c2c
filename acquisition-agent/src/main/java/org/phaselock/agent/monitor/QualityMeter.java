package org.phaselock.agent.monitor;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** Measures a source's quality from its sweeps and its unfiltered signal. One thread uses it. */
public final class QualityMeter {
  private static final int SWEEPS_KEPT = 50;

  /** The alert comes at one count of rejections and goes at a lower one, so it does not flicker. */
  private static final int MANY_REJECTED = 25;

  private static final int FEW_REJECTED = 12;

  private final Map<Rejection, Integer> rejections = new EnumMap<>(Rejection.class);
  private final Recent noise = new Recent(SWEEPS_KEPT);
  private final Recent rejected = new Recent(SWEEPS_KEPT);
  private final JitterMeter jitter = new JitterMeter();
  private List<HumMeter> hums = List.of();
  private @Nullable Warning manyRejected;
  private int sweeps;

  /** The same source, whose signal passes this meter as it is read. */
  public Source tap(Source source, Protocol protocol) {
    return source instanceof Recording recording && !protocol.conditions().isEmpty()
        ? new TappedRecording(recording, protocol.conditions().get(0), meters -> hums = meters)
        : source;
  }

  public void accept(Sweep sweep) {
    sweeps++;
    jitter.accept(sweep);
    float[] microvolts = sweep.microvolts();
    if (microvolts.length > 0) {
      noise.add(
          Vectors.rms(
              IntStream.range(0, microvolts.length).mapToDouble(k -> microvolts[k]).toArray()));
    }
    Rejection reason = sweep.rejection();
    rejected.add(reason == null ? 0 : 1);
    double lately = rejected.stream().sum();
    if (reason != null) {
      rejections.merge(reason, 1, Integer::sum);
      if (manyRejected == null && lately >= MANY_REJECTED) {
        manyRejected =
            Warning.of(
                "MANY_REJECTED",
                "Most sweeps are being rejected (%s). Check the electrodes, and let the subject settle.",
                Quality.words(reason));
      }
    } else if (lately <= FEW_REJECTED) {
      manyRejected = null;
    }
  }

  /** The quality now, with the source's own alerts first. */
  public Quality quality(List<Warning> sourceAlerts) {
    return new Quality(
        sweeps,
        new EnumMap<>(rejections),
        noise.median(),
        hums.stream()
            .map(HumMeter::hum)
            .filter(Objects::nonNull)
            .max(Comparator.comparingDouble(Quality.Hum::microvolts))
            .orElse(null),
        jitter.spreadMs(),
        Stream.concat(sourceAlerts.stream(), Stream.ofNullable(manyRejected)).toList());
  }
}
