package org.phaselock.modeling;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.Topology;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.contracts.Tracking;
import org.phaselock.streaming.Arrival;
import org.phaselock.streaming.SessionKey;
import org.phaselock.streaming.SiteProcessor;
import org.phaselock.streaming.SiteTopology;

/**
 * Keeps each condition's tracking, and adds it to the results when the session closes. It passes
 * the other steps of a session's life on in their order.
 */
final class PitchModeler extends SiteProcessor<DetectionsMessage> {
  /** Both outlast what detection-service keeps, which may still speak of the session. */
  private static final Duration WHILE_OPEN = DetectionsMessage.RESUMABLE_FOR.plusDays(1);

  private static final Duration ONCE_CLOSED = DetectionsMessage.REPEATED_FOR.plusHours(1);

  private final Timer checkpoints;

  private PitchModeler(MeterRegistry meters) {
    super("modeling", DetectionsMessage.CODEC, meters);
    checkpoints = meters.timer("phaselock.checkpoints");
  }

  static Topology topology(MeterRegistry meters) {
    return SiteTopology.of(Topic.DETECTIONS, () -> new PitchModeler(meters));
  }

  @Override
  protected void handle(DetectionsMessage message, Arrival arrival) {
    SessionKey session = arrival.session();
    if (message instanceof DetectionsMessage.Checkpoint checkpoint) {
      checkpoints.record(() -> measure(checkpoint, session));
    } else if (message instanceof DetectionsMessage.Closed closed) {
      close(closed, session);
    } else if (message instanceof Opened || message instanceof Refused) {
      model((ModelsMessage) message, session);
    }
  }

  /** A checkpoint that comes again is answered again, since its first answer may have been lost. */
  private void measure(DetectionsMessage.Checkpoint checkpoint, SessionKey session) {
    int condition = checkpoint.condition();
    Tracking tracking = stored(session, condition);
    PitchAnalysis pitch =
        PitchAnalysis.of(checkpoint.plan(), tracking == null ? List.of() : tracking.pitch())
            .orElseThrow(() -> new BadInput("Condition %d tracks no pitch.", condition));
    if (pitch.wants(checkpoint.accepted())) {
      pitch.accept(checkpoint.accepted(), checkpoint.average());
      tracking =
          Tracking.of(
              pitch, checkpoint.accepted(), checkpoint.elapsedSeconds(), checkpoint.ageGroup());
      keep(session, condition, tracking, WHILE_OPEN);
    }
    if (tracking == null) {
      throw new BadInput("%d sweeps are no checkpoint.", checkpoint.accepted());
    }
    model(new ModelsMessage.Tracked(condition, tracking), session);
    send(
        Topic.STOPS,
        session,
        StopsMessage.CODEC.encode(new StopsMessage.Tracked(condition, tracking)));
  }

  private void close(DetectionsMessage.Closed closed, SessionKey session) {
    List<ConditionReport> reports = new ArrayList<>();
    for (ConditionResult result : closed.results()) {
      Tracking tracking = stored(session, reports.size());
      if (tracking != null) {
        keep(session, reports.size(), tracking, closed.provisional() ? WHILE_OPEN : ONCE_CLOSED);
      }
      reports.add(new ConditionReport(result, tracking));
    }
    model(new ModelsMessage.Closed(closed.ending(), closed.provisional(), reports), session);
  }

  private @Nullable Tracking stored(SessionKey session, int condition) {
    byte[] bytes = store().get(session + "/" + condition);
    return bytes == null ? null : Tracking.CODEC.decode(bytes);
  }

  private void keep(SessionKey session, int condition, Tracking tracking, Duration lifetime) {
    store().put(session + "/" + condition, Tracking.CODEC.encode(tracking), lifetime);
  }

  @Override
  protected void publish(SetAside notice, SessionKey session) {
    model(notice, session);
  }

  private void model(ModelsMessage message, SessionKey session) {
    send(Topic.MODELS, session, ModelsMessage.CODEC.encode(message));
  }
}
