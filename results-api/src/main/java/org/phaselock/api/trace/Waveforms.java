package org.phaselock.api.trace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.StoredCondition;
import org.phaselock.api.sweep.StoredSweeps;
import org.springframework.stereotype.Service;

/**
 * Averages of stored sweeps. The analysis of a condition that someone is watching stays in memory,
 * so a poll reads only the sweeps that are new.
 */
@Service
public class Waveforms {
  private static final int CACHED_BYTES = 128 << 20;

  /** An analysis is mostly its 64 sub-averages, in doubles. */
  private static final int BYTES_PER_SAMPLE = 80 * Double.BYTES;

  private record Place(long session, int condition) {}

  private final Cache<Place, Watched> watched =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<Place, Watched>weigher((place, entry) -> entry.bytes)
          .expireAfterAccess(Duration.ofMinutes(1))
          .scheduler(Scheduler.systemScheduler())
          .build();
  private final Crowd crowd =
      new Crowd(Runtime.getRuntime().availableProcessors(), Ticker.systemTicker());
  private final Plans plans;
  private final StoredSweeps sweeps;

  Waveforms(Plans plans, StoredSweeps sweeps) {
    this.plans = plans;
    this.sweeps = sweeps;
  }

  /** Null before the first accepted sweep. */
  public @Nullable Waveform of(Session session, int condition) {
    return of(session, condition, session.condition(condition).sweepsReadable());
  }

  /** The latest one, made anew if it holds fewer sweeps than these. */
  @Nullable Waveform of(Session session, int condition, int leastSweeps) {
    if (leastSweeps == 0) {
      return null;
    }
    return watch(session, condition).catchUp(session, condition, leastSweeps);
  }

  /** All that can be read, unless the average still grows and a {@link Crowd} holds it back. */
  int sweepsToPlot(Session session, int condition) {
    StoredCondition stored = session.condition(condition);
    Place place = new Place(session.number(), condition);
    if (session.isFinal() || stored.isDecided()) {
      crowd.leave(place);
      return stored.sweepsReadable();
    }
    Duration lasts = crowd.join(place);
    Watched known = watched.getIfPresent(place);
    return known == null
        ? stored.sweepsReadable()
        : known.sweepsShownWithin(lasts).orElse(stored.sweepsReadable());
  }

  /** The average of a condition's first channel over so many accepted sweeps. */
  public record Mean(int accepted, double[] microvolts) {}

  /** Empty before the first accepted sweep. It spares the bootstrap. */
  public Optional<Mean> averageOf(Session session, int condition) {
    return watch(session, condition).mean(session, condition);
  }

  private Watched watch(Session session, int condition) {
    ConditionPlan plan = plans.of(session).conditions().get(condition);
    return watched.get(new Place(session.number(), condition), place -> new Watched(plan));
  }

  private final class Watched {
    private final ConditionAnalysis analysis;
    private final int bytes;
    private int shownSweeps;
    private long shownAtNanos;
    private @Nullable Waveform waveform;

    Watched(ConditionPlan plan) {
      analysis = new ConditionAnalysis(plan);
      bytes = BYTES_PER_SAMPLE * plan.channelCount() * plan.samplesPerChannel();
    }

    synchronized Optional<Mean> mean(Session session, int condition) {
      sweeps.readAfter(session, condition, analysis.sweepsSeen(), analysis::accept);
      return analysis.accepted() == 0
          ? Optional.empty()
          : Optional.of(new Mean(analysis.accepted(), analysis.average()));
    }

    synchronized OptionalInt sweepsShownWithin(Duration time) {
      return shownSweeps > 0 && System.nanoTime() - shownAtNanos < time.toNanos()
          ? OptionalInt.of(shownSweeps)
          : OptionalInt.empty();
    }

    synchronized @Nullable Waveform catchUp(Session session, int condition, int leastSweeps) {
      if (shownSweeps < leastSweeps) {
        sweeps.readAfter(session, condition, analysis.sweepsSeen(), analysis::accept);
        waveform = analysis.waveform();
        shownSweeps = session.condition(condition).sweepsReadable();
        shownAtNanos = System.nanoTime();
      }
      return waveform;
    }
  }
}
