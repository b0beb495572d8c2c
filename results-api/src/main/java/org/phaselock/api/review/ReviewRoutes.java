package org.phaselock.api.review;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.api.session.Amendments;
import org.phaselock.api.session.Correction;
import org.phaselock.api.session.Note;
import org.phaselock.api.session.Particulars;
import org.phaselock.api.session.Review;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.web.Parameters;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.SessionDetails;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Adds notes, reviews and corrections. They are read with their session. */
@RestController
@Tag(name = "Sessions")
@Allowed({Role.ADMIN, Role.CLINICIAN})
@Transactional
class ReviewRoutes {
  private static final int LONGEST_TEXT = 10_000;

  record NewNote(String text, @Nullable UUID replaces) {}

  /**
   * A judgement.
   *
   * @param recordHash of the record that the reviewer saw, to be refused if that has changed
   */
  record NewReview(
      Review.Decision decision,
      @Nullable String comment,
      @Nullable List<Review.Dissent> dissents,
      @Nullable String recordHash) {}

  /** What is null stays as it is. */
  record NewCorrection(
      String reason,
      @Nullable String subject,
      @Nullable AgeGroup ageGroup,
      @Nullable Integer ageDays,
      SessionDetails.@Nullable Ear ear,
      @Nullable String operator,
      @Nullable String device) {
    Particulars applyTo(Particulars old) {
      return new Particulars(
          subject == null ? old.subject() : subject.strip(),
          ageGroup == null ? old.ageGroup() : ageGroup,
          ageDays == null ? old.ageDays() : ageDays,
          ear == null ? old.ear() : ear,
          operator == null ? old.operator() : operator.strip(),
          device == null ? old.device() : device.strip());
    }
  }

  private final Sessions sessions;
  private final Amendments amendments;
  private final Clock clock;

  ReviewRoutes(Sessions sessions, Amendments amendments, Clock clock) {
    this.sessions = sessions;
    this.amendments = amendments;
    this.clock = clock;
  }

  @PostMapping("/sessions/{id}/notes")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Add a note, or correct one; the earlier one stays")
  Note addNote(@ParameterObject SessionRef ref, @RequestBody NewNote note) {
    Session session = sessions.lock(ref);
    BadInput.require(
        note.replaces() == null
            || amendments.of(session).notes().stream()
                .anyMatch(earlier -> earlier.id().equals(note.replaces())),
        "`replaces` must be the id of a note of this session.");
    return amendments.add(
        session,
        new Note(
            UUID.randomUUID(),
            clock.instant(),
            Caller.current().name(),
            prose("text", note.text()),
            note.replaces()),
        null);
  }

  @PostMapping("/sessions/{id}/reviews")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Review a session that has ended; earlier reviews stay")
  Review addReview(@ParameterObject SessionRef ref, @RequestBody NewReview review) {
    Session session = sessions.lock(ref);
    String hash = session.recordHash();
    if (hash == null) {
      throw Problem.conflict("The session is still recording. Review it once it has ended.");
    }
    if (review.recordHash() != null && !hash.equals(review.recordHash())) {
      throw Problem.conflict(
          "The session's results have changed since you loaded them. Look at them again.");
    }
    List<Review.Dissent> dissents = requireNonNullElse(review.dissents(), List.of());
    Set<String> unnamed =
        session.reports().stream()
            .map(report -> report.result().condition())
            .collect(Collectors.toCollection(HashSet::new));
    for (Review.Dissent dissent : dissents) {
      BadInput.require(
          unnamed.remove(dissent.condition()),
          "`dissents` may name each condition of the session once, but has `%s`.",
          dissent.condition());
    }
    BadInput.require(
        dissents.isEmpty() || review.decision() == Review.Decision.REJECTED,
        "A review with `dissents` does not accept the results: set `decision` to REJECTED.");
    String comment =
        Parameters.given(review.comment()).map(text -> prose("comment", text)).orElse(null);
    return amendments.add(
        session,
        new Review(
            UUID.randomUUID(),
            clock.instant(),
            Caller.current().name(),
            review.decision(),
            comment,
            dissents,
            hash),
        review.decision().name());
  }

  @PostMapping("/sessions/{id}/corrections")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Correct the subject, age, ear, operator or device; the earlier values stay")
  Correction addCorrection(@ParameterObject SessionRef ref, @RequestBody NewCorrection correction) {
    Session session = sessions.lock(ref);
    Particulars before = Particulars.of(session.details());
    Particulars after = correction.applyTo(before);
    BadInput.require(
        !after.in(session.details()).equals(session.details()), "The correction changes nothing.");
    return amendments.add(
        session,
        new Correction(
            UUID.randomUUID(),
            clock.instant(),
            Caller.current().name(),
            prose("reason", correction.reason()),
            before,
            after),
        null);
  }

  private static String prose(String field, String text) {
    BadInput.require(
        !text.isBlank() && text.length() <= LONGEST_TEXT,
        "`%s` must have 1 to %,d characters.",
        field,
        LONGEST_TEXT);
    BadInput.require(
        text.codePoints()
            .noneMatch(
                c ->
                    (Character.isISOControl(c) && !Character.isWhitespace(c))
                        || Character.getType(c) == Character.SURROGATE),
        "`%s` holds a character that is not text.",
        field);
    return text;
  }
}
