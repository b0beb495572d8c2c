package org.phaselock.detection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/**
 * One session's analysis, message by message. Its state and all that it says follow from its
 * messages and their times in the topic, so reading them again rebuilds it.
 */
final class LiveSession {
  /** So many silences in a row mean that the agent has vanished. */
  static final int SILENCES = 6;

  private static final long REPORT_EVERY_MILLIS = 1_000;
  private static final int LONGEST_TRACE = 500;

  private final SweepsMessage.Start start;
  private final SessionAnalysis analysis;
  private final List<List<TracePoint>> traces = new ArrayList<>();
  private final BitSet tracksPitch = new BitSet();
  private final BitSet unreported = new BitSet();
  private final BitSet gapReported = new BitSet();
  private long reportedAtMillis;
  private int silences;
  private Ending ending = Ending.SOURCE_ENDED;

  LiveSession(SweepsMessage.Start start) {
    this.start = start;
    this.analysis = new SessionAnalysis(start.plan());
    for (ConditionPlan plan : start.plan().conditions()) {
      tracksPitch.set(traces.size(), PitchTracker.of(plan).isPresent());
      traces.add(new ArrayList<>());
    }
  }

  SessionPlan plan() {
    return start.plan();
  }

  /** Throws {@link BadInput} for a message that it cannot use; the analysis is unchanged then. */
  void take(SweepsMessage message, long atMillis, Audience audience) {
    if (message instanceof SweepsMessage.Silence) {
      silences++;
    } else if (message instanceof SweepsMessage.StopRequest) {
      end(Ending.STOPPED, audience);
    } else {
      hearAgent(message, audience);
    }
    if (!(message instanceof SweepsMessage.Data)
        || Math.abs(atMillis - reportedAtMillis) >= REPORT_EVERY_MILLIS) {
      reportedAtMillis = atMillis;
      for (int condition : unreported.stream().toArray()) {
        report(condition, audience);
      }
    }
  }

  private void hearAgent(SweepsMessage message, Audience audience) {
    if (vanished()) {
      audience.opened(start);
      unreported.set(0, traces.size());
    }
    silences = 0;
    if (message instanceof SweepsMessage.Data data) {
      analyse(data.sweep(), audience);
    } else if (message instanceof SweepsMessage.Start again) {
      repeatStops(again, audience);
    } else if (message instanceof SweepsMessage.Heartbeat beat && lacks(beat.sweepsSent())) {
      audience.tell(new StopsMessage.Resend());
    } else if (message instanceof SweepsMessage.End end) {
      if (lacks(end.sweepsSent())) {
        audience.tell(new StopsMessage.Resend());
      } else {
        end(end.interrupted() ? Ending.INTERRUPTED : Ending.SOURCE_ENDED, audience);
      }
    }
  }

  private void analyse(Sweep sweep, Audience audience) {
    int index = sweep.condition();
    ConditionAnalysis condition = analysis.condition(index);
    if (condition.finished() || sweep.number() <= condition.sweepsSeen()) {
      return;
    }
    if (sweep.number() > condition.sweepsSeen() + 1) {
      // All that follow a missing sweep are sent again; only the first is worth a notice.
      if (gapReported.get(index)) {
        return;
      }
      gapReported.set(index);
    }
    condition.accept(sweep);
    gapReported.clear(index);
    unreported.set(index);
    audience.analysed(sweep);
    if (condition.finished()) {
      audience.decided(stop(index));
    }
    if (sweep.accepted()) {
      traces.get(index).add(condition.tracePoint());
      if (tracksPitch.get(index) && Checkpoints.includes(condition.accepted())) {
        audience.reachedCheckpoint(index, condition, start);
      }
    }
    if (condition.finished() || traces.get(index).size() >= LONGEST_TRACE) {
      report(index, audience);
    }
  }

  private void repeatStops(SweepsMessage.Start again, Audience audience) {
    BadInput.require(
        Arrays.equals(SweepsMessage.CODEC.encode(again), SweepsMessage.CODEC.encode(start)),
        "The session was started again with another protocol or subject. The first start holds.");
    for (int index = 0; index < traces.size(); index++) {
      if (analysis.condition(index).finished()) {
        audience.tell(stop(index));
      }
    }
  }

  private boolean lacks(List<Integer> sweepsSent) {
    BadInput.require(
        sweepsSent.size() == traces.size(),
        "The agent counts sweeps of %d conditions, but the session has %d.",
        sweepsSent.size(),
        traces.size());
    return IntStream.range(0, traces.size())
        .anyMatch(
            index ->
                !analysis.condition(index).finished()
                    && analysis.condition(index).sweepsSeen() < sweepsSent.get(index));
  }

  private void end(Ending why, Audience audience) {
    ending = why;
    for (int index = 0; index < traces.size(); index++) {
      if (!analysis.condition(index).finished()) {
        analysis.condition(index).end(why);
        unreported.set(index);
        audience.decided(stop(index));
      }
    }
  }

  private StopsMessage.Stop stop(int index) {
    ConditionAnalysis condition = analysis.condition(index);
    return new StopsMessage.Stop(
        index, requireNonNull(condition.verdict()), condition.sweepsSeen());
  }

  private void report(int index, Audience audience) {
    unreported.clear(index);
    audience.progressed(index, analysis.condition(index), traces.set(index, new ArrayList<>()));
  }

  private boolean vanished() {
    return silences >= SILENCES;
  }

  /** Whether it has ended, or its agent has vanished. */
  boolean over() {
    return analysis.finished() || vanished();
  }

  /** The results of a session that is {@link #over}. It takes no message after this. */
  DetectionsMessage.Closed close() {
    boolean provisional = !analysis.finished();
    if (provisional) {
      end(Ending.INTERRUPTED, Audience.NOBODY);
    }
    return new DetectionsMessage.Closed(ending, provisional, analysis.results());
  }
}
