package org.phaselock.api.trace;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Versioned;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;

/** Serves what a condition's plots are drawn from. */
@RestController
@Tag(name = "Sessions")
@Allowed
class TraceRoutes {
  /**
   * The average of a condition's first sweeps.
   *
   * @param sweeps accepted and rejected
   * @param waveform null before the first accepted sweep
   */
  record Average(int sweeps, @Nullable Waveform waveform) {}

  private final Sessions sessions;
  private final Plans plans;
  private final Traces traces;
  private final Waveforms waveforms;
  private final AuditTrail trail;

  TraceRoutes(
      Sessions sessions, Plans plans, Traces traces, Waveforms waveforms, AuditTrail trail) {
    this.sessions = sessions;
    this.plans = plans;
    this.traces = traces;
    this.waveforms = waveforms;
    this.trail = trail;
  }

  @GetMapping("/sessions/{id}/conditions/{index}/trace")
  @Operation(
      summary = "The statistics after each accepted sweep",
      description = "`next` is the cursor to poll with, and null once no more points can come.")
  Page<TracePoint> getTrace(
      @ParameterObject SessionRef ref,
      @PathVariable int index,
      @Parameter(description = "Gives only the points after this sweep")
          @RequestParam(defaultValue = "0")
          int cursor,
      @Parameter(description = "Thins the answer evenly to this many points")
          @RequestParam(required = false)
          @Nullable Integer points) {
    Session session = sessions.get(ref);
    trail.recordRead(session.key());
    List<TracePoint> trace = traces.after(session, index, cursor);
    int last = trace.isEmpty() ? cursor : trace.get(trace.size() - 1).sweep();
    return new Page<>(
        points == null ? trace : Traces.thinned(trace, points),
        session.isFinal() ? null : Integer.toString(last));
  }

  @GetMapping("/sessions/{id}/conditions/{index}/waveform")
  @Operation(
      summary =
          "The average with its halves, bootstrap band and spectrum; 304 if If-None-Match holds its ETag")
  ResponseEntity<Average> getWaveform(
      @ParameterObject SessionRef ref, @PathVariable int index, WebRequest request) {
    return ofAverage(
        ref,
        index,
        request,
        (session, sweeps) -> new Average(sweeps, waveforms.of(session, index, sweeps)));
  }

  @GetMapping("/sessions/{id}/conditions/{index}/pitch")
  @Operation(
      summary = "The average's spectrogram and both F0 tracks; 304 if If-None-Match holds its ETag")
  ResponseEntity<PitchView> getPitch(
      @ParameterObject SessionRef ref, @PathVariable int index, WebRequest request) {
    return ofAverage(
        ref,
        index,
        request,
        (session, sweeps) ->
            PitchView.of(
                sweeps,
                plans.of(session).conditions().get(index),
                waveforms.of(session, index, sweeps)));
  }

  private <T> ResponseEntity<T> ofAverage(
      SessionRef ref, int index, WebRequest request, BiFunction<Session, Integer, T> body) {
    Session session = sessions.get(ref);
    trail.recordRead(session.key());
    int sweeps = waveforms.sweepsToPlot(session, index);
    return Versioned.answer(
        request, session.number() + "." + sweeps, () -> body.apply(session, sweeps));
  }
}
