package org.phaselock.api.session;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Tracking;

/**
 * One run of a protocol on one subject. It is RECORDING until its results have come and all their
 * sweeps are stored, and is then sealed with a hash. Only a provisional seal, set when its agent
 * vanished, can be broken again.
 */
@Entity
@Table(name = "sessions")
public class Session {
  @Id
  @GeneratedValue(generator = "sessions_seq")
  @SequenceGenerator(name = "sessions_seq", allocationSize = 1)
  private long number;

  private String site;
  private String id;

  /** Counts the changes that a reader can see. It is the ETag. */
  private long version;

  private int partition;

  /** Erased with the session, after which its hash says nothing about it. */
  private UUID salt;

  private String protocol;
  private Particulars particulars;
  private String source;
  private boolean simulated;
  private String softwareVersion;
  private Instant startedAt;

  @Enumerated(EnumType.STRING)
  private SessionState state;

  @Enumerated(EnumType.STRING)
  private @Nullable Ending ending;

  private boolean provisional;
  private @Nullable String refusal;
  private @Nullable Instant stopRequestedAt;
  private @Nullable Instant closedAt;
  private @Nullable String recordHash;

  @Enumerated(EnumType.STRING)
  private Review.@Nullable Decision review;

  @ElementCollection(fetch = FetchType.EAGER)
  @CollectionTable(name = "conditions", joinColumns = @JoinColumn(name = "session"))
  @OrderColumn(name = "position")
  private List<StoredCondition> conditions;

  protected Session() {}

  public Session(SessionKey key, int partition, SweepsMessage.Start start) {
    SessionDetails details = start.details();
    this.site = key.site();
    this.id = key.id();
    this.partition = partition;
    this.salt = UUID.randomUUID();
    this.protocol = start.plan().protocol();
    this.particulars = Particulars.of(details);
    this.source = details.source();
    this.simulated = details.simulated();
    this.softwareVersion = details.softwareVersion();
    this.startedAt = details.startedAt();
    this.state = SessionState.RECORDING;
    this.conditions = new ArrayList<>();
    start.plan().conditions().forEach(plan -> conditions.add(new StoredCondition(site, plan)));
  }

  public void receivedOn(int sweepsPartition) {
    partition = sweepsPartition;
  }

  /** Shows a condition's progress, unless the results have overtaken it. */
  public void advance(int condition, ConditionResult result) {
    // Progress past a provisional end comes ahead of the news that the session goes on.
    if (result.accepted() + result.rejected() > conditions.get(condition).sweepsAnalysed()) {
      resume();
    }
    if (ending == null) {
      conditions.get(condition).advance(result);
      version++;
    }
  }

  /** Shows a condition's pitch tracking, unless the results have overtaken it. */
  public void advance(int condition, Tracking tracking) {
    if (ending == null) {
      conditions.get(condition).advance(tracking);
      version++;
    }
  }

  /** Takes the results. The first that are not provisional stand for ever. */
  public void conclude(ModelsMessage.Closed closed) {
    BadInput.require(
        closed.conditions().size() == conditions.size(),
        "Results came for %d conditions, but the session has %d.",
        closed.conditions().size(),
        conditions.size());
    boolean repeated =
        ending == closed.ending() && closed.provisional() && reports().equals(closed.conditions());
    if (!isConcluded() && !repeated) {
      unseal();
      ending = closed.ending();
      provisional = closed.provisional();
      for (int i = 0; i < conditions.size(); i++) {
        conditions.get(i).conclude(closed.conditions().get(i));
      }
    }
  }

  /** Notes that detection would not take the session. It may do so later. */
  public void refuse(String reason) {
    if (ending == null) {
      ending = Ending.INTERRUPTED;
      provisional = true;
      refusal = reason;
      version++;
    }
  }

  /** Goes on recording after a provisional end, and ignores the call otherwise. */
  public void resume() {
    if (provisional) {
      unseal();
      ending = null;
      provisional = false;
    }
  }

  private void unseal() {
    state = SessionState.RECORDING;
    refusal = null;
    closedAt = null;
    recordHash = null;
    review = null;
    version++;
  }

  public boolean isReadyToSeal() {
    return ending != null
        && recordHash == null
        && (refusal != null
            || conditions.stream()
                .allMatch(condition -> condition.sweepsStored() >= condition.sweepsAnalysed()));
  }

  /** Closes the session, and gives its record hash as {@code hashing} computes it. */
  public String seal(Instant now, Function<Session, String> hashing) {
    if (!isReadyToSeal()) {
      throw new IllegalStateException("A session is sealed once, when all of it is stored.");
    }
    state = ending == Ending.INTERRUPTED ? SessionState.INTERRUPTED : SessionState.FINISHED;
    closedAt = now;
    conditions.forEach(StoredCondition::sealSweeps);
    version++;
    String hash = hashing.apply(this);
    recordHash = hash;
    return hash;
  }

  /** Adds all that the seal fixes, but for the start and the sweeps. */
  public void addTo(Digest digest) {
    digest.add(salt, site, id, state, ending, provisional, refusal, closedAt);
    conditions.forEach(condition -> condition.addTo(digest));
  }

  public void requestStop(Instant now) {
    if (state != SessionState.RECORDING) {
      throw Problem.conflict("The session is %s, so there is nothing to stop.", state);
    }
    stopRequestedAt = requireNonNullElse(stopRequestedAt, now);
    version++;
  }

  void apply(Amendment amendment) {
    if (amendment instanceof Review given) {
      review = given.decision();
    } else if (amendment instanceof Correction correction) {
      particulars = correction.after();
    }
    version++;
  }

  /** Whether its final results have come. Their sweeps may still be on the way. */
  public boolean isConcluded() {
    return ending != null && !provisional;
  }

  /** Whether its sweeps and results will never change again. */
  public boolean isFinal() {
    return isConcluded() && recordHash != null;
  }

  /** Unique over all sites; what other tables refer to. */
  public long number() {
    return number;
  }

  public SessionKey key() {
    return new SessionKey(site, id);
  }

  public long version() {
    return version;
  }

  /** Of the sweeps topic. */
  public int partition() {
    return partition;
  }

  public String protocol() {
    return protocol;
  }

  /** With all corrections. */
  public SessionDetails details() {
    return particulars.details(source, simulated, softwareVersion, startedAt);
  }

  public SessionState state() {
    return state;
  }

  /** Of the conditions that did not finish by themselves; null until the results come. */
  public @Nullable Ending ending() {
    return ending;
  }

  /** Why the server did not take the session. */
  public @Nullable String refusal() {
    return refusal;
  }

  public @Nullable Instant stopRequestedAt() {
    return stopRequestedAt;
  }

  public @Nullable Instant closedAt() {
    return closedAt;
  }

  /** Null while it is RECORDING. */
  public @Nullable String recordHash() {
    return recordHash;
  }

  /** Of the latest review of the present record; null without one. */
  public Review.@Nullable Decision review() {
    return review;
  }

  public List<StoredCondition> conditions() {
    return Collections.unmodifiableList(conditions);
  }

  /** By its position in the plan, which a request may have given. */
  public StoredCondition condition(int index) {
    if (index < 0 || index >= conditions.size()) {
      throw Problem.notFound(
          "The session has the conditions 0 to %d, and none with the index %d.",
          conditions.size() - 1, index);
    }
    return conditions.get(index);
  }

  /** Where the conditions with this verdict are in the plan. */
  public List<Integer> positionsWith(Verdict verdict) {
    return IntStream.range(0, conditions.size())
        .filter(i -> conditions.get(i).result().verdict() == verdict)
        .boxed()
        .toList();
  }

  public List<ConditionReport> reports() {
    return conditions.stream().map(StoredCondition::report).toList();
  }
}
