package org.phaselock.api.cohort;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.comparison.CohortStatistics;
import org.phaselock.analysis.comparison.Method;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.export.Downloads;
import org.phaselock.report.table.OutcomeRow;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves a cohort's statistics, and the outcomes that they rest on. */
@RestController
@Tag(name = "Cohorts")
@Allowed
class CohortRoutes {
  /**
   * A cohort.
   *
   * @param variants how many different settings its sessions used under the protocol's name
   */
  record CohortView(boolean simulated, long variants, CohortStatistics statistics) {}

  private final Cohorts cohorts;
  private final AuditTrail trail;

  CohortRoutes(Cohorts cohorts, AuditTrail trail) {
    this.cohorts = cohorts;
    this.trail = trail;
  }

  @GetMapping("/cohort")
  @Operation(
      summary =
          "Detection rates and times to detect by condition and method, with tests of their differences")
  CohortView getCohort(
      @ParameterObject CohortFilter filter,
      @Parameter(description = "The methods to compare; all by default")
          @RequestParam(required = false)
          @Nullable List<Method> methods) {
    List<Cohorts.Member> members = cohorts.members(filter);
    trail.recordOnce(Action.SESSIONS_LISTED, "cohort", "as a cohort");
    List<Method> compared =
        Stream.of(Method.values())
            .filter(method -> methods == null || methods.isEmpty() || methods.contains(method))
            .toList();
    return new CohortView(
        filter.wantsSimulated(),
        members.stream().mapToInt(Cohorts.Member::settings).distinct().count(),
        CohortStatistics.of(members.stream().map(Cohorts.Member::participant).toList(), compared));
  }

  @GetMapping("/cohort.csv")
  @Operation(summary = "One row for each subject, condition and method of a cohort")
  @ApiResponse(
      responseCode = "200",
      description = "The table",
      content = @Content(mediaType = Downloads.CSV))
  void exportCohort(
      @ParameterObject CohortFilter filter,
      @Parameter(description = Downloads.EXCEL) @RequestParam(defaultValue = "false") boolean excel,
      HttpServletResponse response)
      throws IOException {
    List<Cohorts.Member> members = cohorts.members(filter);
    trail.record(Action.EXPORTED, "cohort.csv" + filter.sessions().audited());
    try (var table = Downloads.csv(response, "cohort.csv", OutcomeRow.COLUMNS, excel)) {
      for (Cohorts.Member member : members) {
        member
            .participant()
            .outcomes()
            .forEach(
                (condition, outcomes) ->
                    outcomes.forEach(
                        (method, outcome) ->
                            table.write(
                                new OutcomeRow(
                                    member.label(),
                                    member.participant().fixedCount(),
                                    condition,
                                    method,
                                    outcome))));
      }
    }
  }
}
