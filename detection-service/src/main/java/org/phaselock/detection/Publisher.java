package org.phaselock.detection;

import java.util.List;
import java.util.function.BiConsumer;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.streaming.Arrival;

/** Turns what a session says of one message into messages of its site, and into metrics. */
final class Publisher implements Audience {
  private final Arrival cause;
  private final BiConsumer<Topic, byte[]> send;
  private final DetectionMeters meters;
  private final boolean showsProgress;

  /** Without {@code showsProgress}, the agent hears of progress only at a verdict. */
  Publisher(
      Arrival cause,
      BiConsumer<Topic, byte[]> send,
      DetectionMeters meters,
      boolean showsProgress) {
    this.cause = cause;
    this.send = send;
    this.meters = meters;
    this.showsProgress = showsProgress;
  }

  @Override
  public void opened(SweepsMessage.Start start) {
    publish(new Opened(start));
  }

  @Override
  public void analysed(Sweep sweep) {
    meters.analysed(sweep);
  }

  @Override
  public void progressed(int condition, ConditionAnalysis analysis, List<TracePoint> trace) {
    ConditionResult result = analysis.result();
    publish(new DetectionsMessage.Progress(condition, result, trace));
    if (showsProgress || analysis.finished()) {
      tell(new StopsMessage.Progress(condition, result));
    }
  }

  @Override
  public void reachedCheckpoint(
      int condition, ConditionAnalysis analysis, SweepsMessage.Start start) {
    publish(
        new DetectionsMessage.Checkpoint(
            condition,
            start.plan().conditions().get(condition),
            start.details().ageGroup(),
            analysis.accepted(),
            analysis.elapsedSeconds(),
            analysis.average()));
  }

  @Override
  public void decided(StopsMessage.Stop stop) {
    tell(stop);
    meters.decided(stop.verdict(), cause.atMillis());
  }

  @Override
  public void tell(StopsMessage answer) {
    send.accept(Topic.STOPS, StopsMessage.CODEC.encode(answer));
  }

  void publish(DetectionsMessage message) {
    send.accept(Topic.DETECTIONS, DetectionsMessage.CODEC.encode(message));
  }
}
