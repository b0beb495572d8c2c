package org.phaselock.api.setaside;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows the messages that were set aside. */
@RestController
@Tag(name = "Audit")
@Allowed({Role.ADMIN, Role.AUDITOR})
class SetAsideRoutes {
  private final SetAsideMessages messages;

  SetAsideRoutes(SetAsideMessages messages) {
    this.messages = messages;
  }

  @GetMapping("/set-aside")
  @Operation(summary = "List the messages that a service could not use, newest first")
  Page<SetAsideMessages.SetAsideMessage> listSetAside(
      @RequestParam(required = false) @Nullable String site,
      @RequestParam(required = false) @Nullable String session,
      @ParameterObject Paging paging) {
    return messages.page(site, session, paging);
  }
}
