package org.phaselock.api.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Searches and exports the trail. */
@RestController
@Tag(name = "Audit")
@Allowed({Role.ADMIN, Role.AUDITOR})
class AuditRoutes {
  private final AuditEntries entries;
  private final AuditTrail trail;
  private final JsonMapper json;

  AuditRoutes(AuditEntries entries, AuditTrail trail, JsonMapper json) {
    this.entries = entries;
    this.trail = trail;
    this.json = json;
  }

  @GetMapping("/audit")
  @Operation(summary = "Search the audit trail, newest first")
  Page<AuditEntry> searchAudit(
      @ParameterObject AuditFilter filter, @ParameterObject Paging paging) {
    return entries.search(filter, paging);
  }

  @GetMapping("/audit/head")
  @Operation(summary = "The chain's latest entry, to keep elsewhere and check later")
  ChainHead auditHead() {
    return entries.head();
  }

  @GetMapping("/audit.jsonl")
  @Operation(summary = "Export the audit trail as JSON lines, oldest first")
  @ApiResponse(
      responseCode = "200",
      description = "One entry a line",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_NDJSON_VALUE,
              schema = @Schema(implementation = AuditEntry.class)))
  void exportAudit(@ParameterObject AuditFilter filter, HttpServletResponse response)
      throws IOException {
    // A bad filter is refused here, before it can count as an export.
    var unused = filter.where();
    trail.record(Action.EXPORTED, "audit.jsonl");
    response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
    OutputStream out = response.getOutputStream();
    entries.forEach(
        filter,
        entry -> {
          try {
            out.write(json.writeValueAsBytes(entry));
            out.write('\n');
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
