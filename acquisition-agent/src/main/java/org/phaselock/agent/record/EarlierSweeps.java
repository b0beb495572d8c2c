package org.phaselock.agent.record;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.analysis.sweep.Sweep;

/**
 * What a session held when this run began, so that a resumed one counts no sweep twice.
 *
 * <p>A file is read again from its start, and its sweeps keep their numbers. An amplifier's sweeps
 * are numbered on from the last one taken. They are also compared by content, since a stream may be
 * a file in disguise.
 */
final class EarlierSweeps {
  private final boolean repeats;
  private final List<List<Long>> prints = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();
  private final int[] lastNumbers;
  private double offsetSeconds;

  EarlierSweeps(SpooledSession session, boolean repeats, Instant now) throws IOException {
    this.repeats = repeats;
    session.start().plan().conditions().forEach(condition -> prints.add(new ArrayList<>()));
    lastNumbers = new int[prints.size()];
    SpooledSession.Sweeps sweeps = session.sweeps();
    for (Sweep sweep; (sweep = sweeps.next()) != null; ) {
      long print = fingerprint(sweep);
      prints.get(sweep.condition()).add(print);
      known.add(print);
      lastNumbers[sweep.condition()] = sweep.number();
      offsetSeconds = Math.max(offsetSeconds, requireNonNullElse(sweep.onsetSeconds(), 0.0));
    }
    if (!known.isEmpty()) {
      Duration passed = Duration.between(session.start().details().startedAt(), now);
      offsetSeconds = Math.max(offsetSeconds, passed.toMillis() / 1e3);
    }
  }

  /** Whether the input begins with these very sweeps. */
  boolean begin(Input input) throws IOException {
    int left = Arrays.stream(lastNumbers).sum();
    while (left > 0 && !input.ended()) {
      if (input.peek() != null) {
        Sweep sweep = input.remove();
        if (contains(sweep)) {
          if (prints.get(sweep.condition()).get(sweep.number() - 1) != fingerprint(sweep)) {
            return false;
          }
          left--;
        }
      }
    }
    return left == 0;
  }

  boolean contains(Sweep sweep) {
    return repeats
        ? sweep.number() <= prints.get(sweep.condition()).size()
        : sweep.microvolts().length > 0 && known.contains(fingerprint(sweep));
  }

  /** A new sweep with the number and the time that it has in the session. */
  Sweep place(Sweep sweep) {
    Double onsetSeconds = sweep.onsetSeconds();
    return repeats
        ? sweep
        : new Sweep(
            sweep.condition(),
            ++lastNumbers[sweep.condition()],
            sweep.polarity(),
            onsetSeconds == null ? null : onsetSeconds + offsetSeconds,
            sweep.microvolts(),
            sweep.rejection());
  }

  /** A multiplicative hash of the samples, with a rotation so that sign bits do not cancel. */
  private static long fingerprint(Sweep sweep) {
    long hash = sweep.condition();
    for (float sample : sweep.microvolts()) {
      hash = Long.rotateLeft((hash ^ Float.floatToIntBits(sample)) * 0x9E3779B97F4A7C15L, 29);
    }
    return hash;
  }
}
