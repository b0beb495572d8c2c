package org.phaselock.api.session;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.audit.SessionKey;

/** How a request names a session: by the {@code {id}} of its path and, if need be, a site. */
public record SessionRef(
    @Parameter(in = ParameterIn.PATH, required = true) String id,
    @Parameter(description = "Needed only if two of the caller's sites used this id")
        @Nullable String site) {
  public static SessionRef to(SessionKey key) {
    return new SessionRef(key.id(), key.site());
  }
}
