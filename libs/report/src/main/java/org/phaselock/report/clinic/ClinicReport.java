package org.phaselock.report.clinic;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.report.pdf.Ink;
import org.phaselock.report.pdf.Pages;
import org.phaselock.report.pdf.Span;
import org.phaselock.report.pdf.Style;

/**
 * Writes a session's report as PDF: the verdicts first, then what each rests on, then the protocol.
 */
public final class ClinicReport {
  private static final float[] FACTS = {0.13f, 0.41f, 0.13f, 0.33f};
  private static final float[] ENTRY = {0.3f, 0.7f};

  private final ReportedSession session;
  private final Pages pages;
  private final ZoneId zone;

  private ClinicReport(ReportedSession session, Pages pages, ZoneId zone) {
    this.session = session;
    this.pages = pages;
    this.zone = zone;
  }

  /** Times are given in the clock's zone. */
  public static void write(ReportedSession session, Clock clock, OutputStream out)
      throws IOException {
    try (var pages = new Pages()) {
      new ClinicReport(session, pages, clock.getZone()).write(clock.instant(), out);
    }
  }

  private void write(Instant now, OutputStream out) throws IOException {
    Origin.Stored stored = session.origin() instanceof Origin.Stored s ? s : null;
    pages.paragraph(Style.TITLE.of("Auditory response report"));
    if (session.origin().simulated()) {
      pages.paragraph(
          Style.STRONG.in(Ink.RED).of("This EEG was simulated. It is not a patient's."));
    }
    String name = stored == null ? describe((Origin.Analysed) session.origin()) : describe(stored);
    if (stored != null) {
      entries("Review", stored.reviews(), "No clinician has reviewed this session.");
    }
    Overview.write(session, pages);
    if (stored != null && !stored.notes().isEmpty()) {
      entries("Notes", stored.notes(), "");
    }
    for (ReportedCondition condition : session.conditions()) {
      ConditionSection.write(
          condition, session.origin().ageGroup(), session.conditions().size() <= 2, pages);
    }
    ProtocolSection.write(session.plan(), pages);
    pages.save(
        "Phaselock report · " + name,
        stamp(stored),
        "Printed "
            + Words.time(now, zone)
            + ". A verdict supports a clinician's judgement and is not a diagnosis.",
        out);
  }

  private Span stamp(Origin.@Nullable Stored stored) {
    String simulated = session.origin().simulated() ? "SIMULATED · " : "";

    String unfinished =
        stored == null || stored.state() == SessionState.FINISHED ? "" : stored.state() + " · ";
    Origin.Standing standing = stored == null ? Origin.Standing.UNREVIEWED : stored.standing();
    String words =
        standing == Origin.Standing.UNREVIEWED ? "UNREVIEWED" : "REVIEWED AND " + standing;
    return Style.STRONG
        .in(standing == Origin.Standing.ACCEPTED ? Ink.BLACK : Ink.RED)
        .of(simulated + unfinished + words);
  }

  private String describe(Origin.Analysed file) throws IOException {
    facts("Source", file.source(), "Protocol", session.plan().protocol());
    fact("Software", file.software() + ", with no server");
    if (file.sha256() != null) {
      fact("File hash", "SHA-256 " + file.sha256());
    }
    for (Origin.Part part : file.parts()) {
      fact("File hash", "SHA-256 " + part.sha256() + " of " + part.name());
    }
    return file.source();
  }

  private String describe(Origin.Stored stored) throws IOException {
    SessionDetails details = stored.details();
    String age =
        Stream.of(
                details.ageGroup() == null ? null : Words.name(details.ageGroup()),
                details.ageDays() == null ? null : Words.count(details.ageDays()) + " days")
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    pages.row(
        FACTS,
        List.of(
            Style.LABEL.of("Subject"),
            Style.STRONG.of(details.subject()),
            Style.LABEL.of("Ear"),
            Style.STRONG.of(Words.name(details.ear()))));
    facts("Age", age.isEmpty() ? null : age, "Started", Words.time(details.startedAt(), zone));
    facts("Protocol", session.plan().protocol(), "Site", stored.site());
    facts("Operator", details.operator(), "Device", details.device());
    facts("Source", details.source(), "Software", "Phaselock " + details.softwareVersion());
    facts("Session", stored.id(), "State", Words.name(stored.state()));
    fact(
        "Record hash", requireNonNullElse(stored.recordHash(), "none until the session has ended"));
    return details.subject();
  }

  private void facts(
      String left, @Nullable String leftValue, String right, @Nullable String rightValue)
      throws IOException {
    pages.row(
        FACTS,
        List.of(
            Style.LABEL.of(left),
            Style.BODY.of(requireNonNullElse(leftValue, Words.NONE)),
            Style.LABEL.of(right),
            Style.BODY.of(requireNonNullElse(rightValue, Words.NONE))));
  }

  private void fact(String name, String value) throws IOException {
    pages.row(
        new float[] {FACTS[0], 1 - FACTS[0]}, List.of(Style.LABEL.of(name), Style.BODY.of(value)));
  }

  private void entries(String heading, List<Origin.Entry> entries, String none) throws IOException {
    pages.heading(Style.HEADING.of(heading), 30);
    if (entries.isEmpty()) {
      pages.paragraph(Style.BODY.of(none));
    }
    for (Origin.Entry entry : entries) {
      pages.row(
          ENTRY,
          List.of(
              Style.LABEL.of(entry.author() + "\n" + Words.time(entry.at(), zone)),
              Style.BODY.of(entry.text())));
    }
  }
}
