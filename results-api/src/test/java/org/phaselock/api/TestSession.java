package org.phaselock.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.ingest.Ingest;
import org.phaselock.api.ingest.Received;
import org.phaselock.api.session.Review;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.SessionReporter;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.contracts.Tracking;

/** Writes the messages that an agent and the other services send about a session. */
public final class TestSession {
  private static final AtomicLong OFFSETS = new AtomicLong();

  private final SessionKey key;
  private final SweepsMessage.Start start;
  private final SessionReporter reporter;
  private final List<Sweep> sent = new ArrayList<>();
  private final List<Received> messages = new ArrayList<>();
  private final int[] counts;
  private int delivered;

  public TestSession(String site, SweepsMessage.Start start) {
    this(new SessionKey(site, UUID.randomUUID().toString()), start);
  }

  public TestSession(SessionKey key, SweepsMessage.Start start) {
    this.key = key;
    this.start = start;
    this.reporter = new SessionReporter(start.plan(), start.details().ageGroup(), false);
    this.counts = new int[start.plan().conditions().size()];
    open();
  }

  /** The body of a review that reads one condition otherwise. */
  public static Map<String, Object> rejection(String condition, Verdict own) {
    return Map.of(
        "decision",
        Review.Decision.REJECTED,
        "dissents",
        List.of(new Review.Dissent(condition, own)));
  }

  /** Opens the session, or goes on with it after {@link #vanish}. */
  public TestSession open() {
    send(start);
    add(Topic.DETECTIONS, DetectionsMessage.CODEC.encode(new Opened(start)));
    return models(new Opened(start));
  }

  /** The condition's next sweeps, from the contracts' small generator. */
  public TestSession sweeps(int condition, int count, double responseMicrovolts) {
    return sweeps(
        condition,
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> Sessions.sweep(condition, counts[condition] + i, responseMicrovolts))
            .toList());
  }

  /** The condition's next sweeps, and then its progress. */
  public TestSession sweeps(int condition, List<Sweep> sweeps) {
    ConditionAnalysis analysis = reporter.session().condition(condition);
    List<TracePoint> trace = new ArrayList<>();
    for (Sweep sweep : sweeps) {
      boolean traced = sweep.accepted() && !analysis.finished();
      send(new SweepsMessage.Data(sweep));
      sent.add(sweep);
      counts[condition]++;
      reporter.accept(sweep);
      if (traced) {
        trace.add(analysis.tracePoint());
      }
    }
    add(
        Topic.DETECTIONS,
        DetectionsMessage.CODEC.encode(
            new DetectionsMessage.Progress(condition, analysis.result(), trace)));
    Tracking tracking = reports().get(condition).tracking();
    return tracking == null ? this : models(new ModelsMessage.Tracked(condition, tracking));
  }

  public TestSession end(Ending ending) {
    reporter.session().end(ending);
    send(
        new SweepsMessage.End(
            Arrays.stream(counts).boxed().toList(), ending == Ending.INTERRUPTED));
    return models(new ModelsMessage.Closed(ending, false, reports()));
  }

  /** The agent falls silent, and the session is closed for the time being. */
  public TestSession vanish() {
    SessionReporter copy = new SessionReporter(start.plan(), start.details().ageGroup(), false);
    sent.forEach(copy::accept);
    copy.session().end(Ending.INTERRUPTED);
    return models(new ModelsMessage.Closed(Ending.INTERRUPTED, true, copy.reports()));
  }

  public TestSession send(SweepsMessage message) {
    return add(Topic.SWEEPS, SweepsMessage.CODEC.encode(message));
  }

  public TestSession models(ModelsMessage message) {
    return add(Topic.MODELS, ModelsMessage.CODEC.encode(message));
  }

  public TestSession add(Topic topic, byte[] value) {
    messages.add(
        Received.of(
            new ConsumerRecord<>(
                topic.of(key.site()), 0, OFFSETS.incrementAndGet(), key.id(), value)));
    return this;
  }

  /** Stores the messages that are new, in the order of their writing. */
  public TestSession deliver() {
    TestApi.shared().bean(Ingest.class).store(messages.subList(delivered, messages.size()));
    delivered = messages.size();
    return this;
  }

  /** All that was written to a topic, for a test that delivers them itself. */
  public List<Received> messages(Topic topic) {
    return messages.stream().filter(message -> Topic.kindOf(message.topic()) == topic).toList();
  }

  public List<ConditionReport> reports() {
    return reporter.reports();
  }

  public SessionAnalysis analysis() {
    return reporter.session();
  }

  public SessionKey key() {
    return key;
  }

  public String id() {
    return key.id();
  }

  /** Its route. */
  public String path() {
    return "/sessions/" + key.id();
  }
}
