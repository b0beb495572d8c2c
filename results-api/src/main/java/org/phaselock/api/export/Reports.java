package org.phaselock.api.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.api.classifier.Opinions;
import org.phaselock.api.norm.Norms;
import org.phaselock.api.session.History;
import org.phaselock.api.session.Note;
import org.phaselock.api.session.Review;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionView;
import org.phaselock.api.session.SessionViews;
import org.phaselock.api.trace.Traces;
import org.phaselock.api.trace.Waveforms;
import org.phaselock.api.web.Parameters;
import org.phaselock.report.clinic.ClinicReport;
import org.phaselock.report.clinic.Origin;
import org.phaselock.report.clinic.ReportedCondition;
import org.phaselock.report.clinic.ReportedSession;
import org.springframework.stereotype.Service;

/** Gathers what the report of a stored session shows. */
@Service
class Reports {
  private static final int PLOTTED_POINTS = 600;

  private final SessionViews views;
  private final Waveforms waveforms;
  private final Traces traces;
  private final Norms norms;
  private final Opinions opinions;
  private final Clock clock;

  Reports(
      SessionViews views,
      Waveforms waveforms,
      Traces traces,
      Norms norms,
      Opinions opinions,
      Clock clock) {
    this.views = views;
    this.waveforms = waveforms;
    this.traces = traces;
    this.norms = norms;
    this.opinions = opinions;
    this.clock = clock;
  }

  byte[] pdf(Session session, @Nullable String zone) throws IOException {
    Clock local =
        clock.withZone(Parameters.given(zone).map(Reports::zone).orElseGet(ZoneId::systemDefault));
    SessionView view = views.of(session);
    Map<String, List<String>> remarks = remarks(session);
    List<ReportedCondition> conditions = new ArrayList<>();
    for (int i = 0; i < view.conditions().size(); i++) {
      SessionView.ConditionView condition = view.conditions().get(i);
      conditions.add(
          new ReportedCondition(
              view.plan().conditions().get(i),
              condition.result(),
              condition.tracking(),
              waveforms.of(session, i),
              Traces.thinned(traces.all(session, i), PLOTTED_POINTS),
              remarks.getOrDefault(condition.result().condition(), List.of())));
    }
    var pdf = new ByteArrayOutputStream();
    ClinicReport.write(new ReportedSession(origin(view), view.plan(), conditions), local, pdf);
    return pdf.toByteArray();
  }

  /** By condition. */
  private Map<String, List<String>> remarks(Session session) {
    Map<String, List<String>> remarks = new HashMap<>();
    norms.place(session).stream()
        .filter(placed -> placed.standing() != null)
        .forEach(
            placed ->
                remarks
                    .computeIfAbsent(placed.condition(), name -> new ArrayList<>())
                    .add(placed.message()));
    opinions
        .of(session)
        .forEach(
            given ->
                remarks
                    .computeIfAbsent(given.condition(), name -> new ArrayList<>())
                    .add(given.opinion().message()));
    return remarks;
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new BadInput("`zone` must be a time zone such as Europe/Paris or UTC.");
    }
  }

  private static Origin origin(SessionView view) {
    History history = view.history();
    Review review = view.review();
    Stream<Origin.Entry> notes = history.notes().stream().map(note -> entry(note, history));
    Stream<Origin.Entry> corrections =
        history.corrections().stream()
            .map(
                correction ->
                    new Origin.Entry(
                        correction.author(),
                        correction.at(),
                        "Corrected the session's details: " + correction.reason()));
    return new Origin.Stored(
        view.id(),
        view.site(),
        view.details(),
        view.state(),
        view.recordHash(),
        review == null
            ? Origin.Standing.UNREVIEWED
            : Origin.Standing.valueOf(review.decision().name()),
        history.reviews().stream().map(one -> entry(one, one.equals(review))).toList(),
        Stream.concat(notes, corrections).sorted(Comparator.comparing(Origin.Entry::at)).toList());
  }

  private static Origin.Entry entry(Note note, History history) {
    boolean replaced =
        history.notes().stream().anyMatch(later -> note.id().equals(later.replaces()));
    return new Origin.Entry(
        note.author(), note.at(), (replaced ? "Superseded: " : "") + note.text());
  }

  private static Origin.Entry entry(Review review, boolean holds) {
    var text = new StringJoiner("\n", holds ? "" : "Superseded: ", "");
    text.add(
        review.decision() == Review.Decision.ACCEPTED
            ? "Accepted the results."
            : "Rejected the results.");
    review
        .dissents()
        .forEach(
            dissent ->
                text.add(Text.format("Reads %s as %s.", dissent.condition(), dissent.verdict())));
    Optional.ofNullable(review.comment()).ifPresent(text::add);
    return new Origin.Entry(review.author(), review.at(), text.toString());
  }
}
