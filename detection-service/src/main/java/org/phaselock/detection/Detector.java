package org.phaselock.detection;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.streaming.Arrival;
import org.phaselock.streaming.Outgoing;
import org.phaselock.streaming.SessionKey;
import org.phaselock.streaming.SiteProcessor;
import org.phaselock.streaming.SiteTopology;

/** Leads each message of one partition to its session, and sessions through their lives. */
final class Detector extends SiteProcessor<SweepsMessage> {
  private static final String FORGOTTEN =
      "The server no longer holds this session's messages. Its agent can send them again with `phaselock flush`.";

  /** Each agent reads its whole partition of stops, so progress for all grows with their square. */
  private static final int SESSIONS_WITH_FULL_PROGRESS = 50;

  private static final int REMEMBERED_STRAYS = 10_000;

  private final SweepLog log;
  private final Capacity capacity;
  private final DetectionMeters meters;
  private final SilenceWatch watch;
  private final Set<SessionKey> strays = new HashSet<>();
  private @Nullable OpenSessions sessions;

  Detector(
      SweepLog log,
      SessionLimits limits,
      Capacity capacity,
      DetectionMeters meters,
      MeterRegistry registry) {
    super("detection", SweepsMessage.CODEC, registry);
    this.log = log;
    this.capacity = capacity;
    this.meters = meters;
    this.watch = new SilenceWatch(limits.silence());
  }

  static Topology topology(SweepLog log, SessionLimits limits, MeterRegistry registry) {
    Capacity capacity = new Capacity(limits);
    DetectionMeters meters = new DetectionMeters(registry, capacity);
    return SiteTopology.of(
        Topic.SWEEPS, () -> new Detector(log, limits, capacity, meters, registry));
  }

  @Override
  public void init(ProcessorContext<Outgoing, byte[]> context) {
    super.init(context);
    sessions = new OpenSessions(store(), log, capacity, meters.rebuilds());
    watch.clear();
    sessions.inherited().forEach(key -> watch.heard(key, context.currentSystemTimeMs()));
    byte[] silence = SweepsMessage.CODEC.encode(new SweepsMessage.Silence());
    context.schedule(
        watch.step().dividedBy(10),
        PunctuationType.WALL_CLOCK_TIME,
        now -> watch.forEachQuiet(now, key -> send(Topic.SWEEPS, key, silence)));
  }

  @Override
  protected void handle(SweepsMessage message, Arrival arrival) {
    SessionKey key = arrival.session();
    Publisher publisher = publisher(arrival);
    LiveSession session = sessions().inMemory(key);
    if (session == null) {
      watch.forget(key);
      session = find(message, arrival, publisher);
    }
    if (session == null) {
      return;
    }
    watch.heard(key, context().currentSystemTimeMs());
    session.take(message, arrival.atMillis(), publisher);
    if (session.over()) {
      DetectionsMessage.Closed results = session.close();
      publisher.publish(results);
      sessions().close(results, arrival);
      watch.forget(key);
      if (results.provisional()) {
        meters.vanished();
      }
    }
  }

  /** The restored session that should take the message; null if it has been dealt with. */
  private @Nullable LiveSession find(SweepsMessage message, Arrival arrival, Publisher publisher) {
    Bookmark bookmark = sessions().bookmark(arrival.session(), arrival.offset());
    if (bookmark != null && bookmark.closed() != null) {
      if (message instanceof SweepsMessage.Start || message instanceof SweepsMessage.End) {
        publisher.publish(bookmark.closed());
      }
      return null;
    }
    if (message instanceof SweepsMessage.Silence && bookmark != null && !bookmark.open()) {
      return null;
    }
    LiveSession session = bookmark == null ? null : sessions().restore(bookmark, arrival);
    if (session == null) {
      meetStranger(message, arrival, publisher);
    }
    return session;
  }

  private void meetStranger(SweepsMessage message, Arrival arrival, Publisher publisher) {
    if (message instanceof SweepsMessage.Start start) {
      admit(start, arrival, publisher);
    } else if (message instanceof SweepsMessage.Heartbeat || message instanceof SweepsMessage.End) {
      publisher.tell(new StopsMessage.Resend());
    } else if (message instanceof SweepsMessage.Data) {
      if (strays.size() >= REMEMBERED_STRAYS) {
        strays.clear();
      }
      BadInput.require(
          !strays.add(arrival.session()),
          "A sweep came for a session that is not open. Until it starts, its sweeps are left out.");
    } else {
      publisher.publish(new Refused(FORGOTTEN));
    }
  }

  private void admit(SweepsMessage.Start start, Arrival arrival, Publisher publisher) {
    Optional<String> refusal = capacity.refusal(arrival.session().site(), start.plan());
    if (refusal.isPresent()) {
      meters.refused();
      publisher.tell(new StopsMessage.Refusal(refusal.get()));
      publisher.publish(new Refused(refusal.get()));
      return;
    }
    sessions().begin(start, arrival);
    watch.heard(arrival.session(), context().currentSystemTimeMs());
    publisher.opened(start);
  }

  private Publisher publisher(Arrival arrival) {
    int everySeconds = 1 + capacity.open() / SESSIONS_WITH_FULL_PROGRESS;
    long second = arrival.atMillis() / 1000 + arrival.session().hashCode();
    return new Publisher(
        arrival,
        (topic, bytes) -> send(topic, arrival.session(), bytes),
        meters,
        second % everySeconds == 0);
  }

  @Override
  protected void publish(SetAside notice, SessionKey session) {
    send(Topic.DETECTIONS, session, DetectionsMessage.CODEC.encode(notice));
    if (sessions().inMemory(session) != null) {
      StopsMessage told =
          new StopsMessage.Notice("The server set a message aside. " + notice.reason());
      send(Topic.STOPS, session, StopsMessage.CODEC.encode(told));
    }
  }

  @Override
  public void close() {
    if (sessions != null) {
      sessions.releaseAll();
    }
  }

  private OpenSessions sessions() {
    return requireNonNull(sessions);
  }
}
