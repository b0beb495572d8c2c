package org.phaselock.api.export;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionFilter;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.SessionScan;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.sweep.StoredSweeps;
import org.phaselock.api.trace.Traces;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.report.bids.BidsExport;
import org.phaselock.report.table.ResultRow;
import org.phaselock.report.table.TraceRow;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves reports, tables and sweeps as files. */
@RestController
@Tag(name = "Exports")
@Allowed
class ExportRoutes {
  private static final String ZIP = "application/zip";

  /** A download of sweeps holds a database connection for as long as its client takes. */
  private final Semaphore sweepDownloads = new Semaphore(2);

  private final Sessions sessions;
  private final SessionScan scan;
  private final Plans plans;
  private final Traces traces;
  private final StoredSweeps sweeps;
  private final Reports reports;
  private final AuditTrail trail;

  ExportRoutes(
      Sessions sessions,
      SessionScan scan,
      Plans plans,
      Traces traces,
      StoredSweeps sweeps,
      Reports reports,
      AuditTrail trail) {
    this.sessions = sessions;
    this.scan = scan;
    this.plans = plans;
    this.traces = traces;
    this.sweeps = sweeps;
    this.reports = reports;
    this.trail = trail;
  }

  @GetMapping("/sessions/{id}/report.pdf")
  @Operation(summary = "The clinic's report, marked unreviewed until it is reviewed")
  @ApiResponse(
      responseCode = "200",
      description = "The report",
      content = @Content(mediaType = MediaType.APPLICATION_PDF_VALUE))
  void exportReport(
      @ParameterObject SessionRef ref,
      @Parameter(description = "For its times, such as Europe/Paris; the server's by default")
          @RequestParam(required = false)
          @Nullable String zone,
      HttpServletResponse response)
      throws IOException {
    Session session = sessions.get(ref);
    byte[] pdf = reports.pdf(session, zone);
    trail.record(Action.EXPORTED, session.key(), "report.pdf");
    response.setContentLength(pdf.length);
    Downloads.start(response, MediaType.APPLICATION_PDF_VALUE, session.key().id() + ".pdf")
        .write(pdf);
  }

  @GetMapping("/sessions.csv")
  @Operation(summary = "One row for each condition of the sessions that pass the filters")
  @ApiResponse(
      responseCode = "200",
      description = "The table",
      content = @Content(mediaType = Downloads.CSV))
  void exportSessions(
      @ParameterObject SessionFilter filter,
      @Parameter(description = Downloads.EXCEL) @RequestParam(defaultValue = "false") boolean excel,
      HttpServletResponse response)
      throws IOException {
    Stream<Session> found = scan.of(filter);
    trail.record(Action.EXPORTED, "sessions.csv" + filter.audited());
    try (var table = Downloads.csv(response, "sessions.csv", ResultRow.COLUMNS, excel)) {
      found.forEach(session -> rowsOf(session).forEach(table::write));
    }
  }

  private Stream<ResultRow> rowsOf(Session session) {
    List<ConditionPlan> conditions = plans.of(session).conditions();
    List<ConditionReport> results = session.reports();
    String review = session.review() == null ? null : session.review().name();
    return IntStream.range(0, results.size())
        .mapToObj(
            i ->
                new ResultRow(
                    Downloads.labelOf(session),
                    session.state(),
                    review,
                    conditions.get(i).condition().placement(),
                    results.get(i)));
  }

  @GetMapping("/sessions/{id}/traces.csv")
  @Operation(summary = "Every condition's statistics after each accepted sweep")
  @ApiResponse(
      responseCode = "200",
      description = "The table",
      content = @Content(mediaType = Downloads.CSV))
  void exportTraces(
      @ParameterObject SessionRef ref,
      @Parameter(description = Downloads.EXCEL) @RequestParam(defaultValue = "false") boolean excel,
      HttpServletResponse response)
      throws IOException {
    Session session = sessions.get(ref);
    List<ConditionPlan> conditions = plans.of(session).conditions();
    trail.record(Action.EXPORTED, session.key(), "traces.csv");
    try (var table =
        Downloads.csv(response, session.key().id() + "-traces.csv", TraceRow.COLUMNS, excel)) {
      for (int i = 0; i < conditions.size(); i++) {
        String name = conditions.get(i).condition().name();
        traces.all(session, i).forEach(point -> table.write(new TraceRow(name, point)));
      }
    }
  }

  @GetMapping("/sessions/{id}/bids.zip")
  @Operation(summary = "The sweeps as a zipped BIDS-EEG folder in BrainVision format")
  @ApiResponse(
      responseCode = "200",
      description = "The folder",
      content = @Content(mediaType = ZIP))
  void exportSweeps(@ParameterObject SessionRef ref, HttpServletResponse response)
      throws IOException {
    Session session = sessions.get(ref);
    if (session.conditions().stream().allMatch(condition -> condition.sweepsReadable() == 0)) {
      throw Problem.conflict("The session has no sweeps to export.");
    }
    if (!sweepDownloads.tryAcquire()) {
      throw Problem.of(
          HttpStatus.TOO_MANY_REQUESTS,
          "Other downloads of sweeps are running. Try again when they are done.");
    }
    try {
      trail.record(Action.EXPORTED, session.key(), "bids.zip");
      BidsExport.write(
          Downloads.labelOf(session),
          plans.of(session),
          (condition, each) -> sweeps.read(session, condition, each),
          Downloads.start(response, ZIP, session.key().id() + "-bids.zip"));
    } finally {
      sweepDownloads.release();
    }
  }
}
