package org.phaselock.api.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/**
 * On whose behalf a thread works. A transaction sees the rows of the caller who began it, and none
 * without a caller.
 *
 * @param account tells callers of the same name apart; null for the service itself
 * @param sites empty for a role that sees every site
 */
public record Caller(@Nullable UUID account, String name, Role role, List<String> sites) {
  /** The service itself, for work that no request asked for. */
  public static final Caller SYSTEM = new Caller(null, "system", Role.ADMIN, List.of());

  public static Caller current() {
    return find().orElseThrow(() -> new IllegalStateException("This thread has no caller."));
  }

  public static Optional<Caller> find() {
    Authentication signedIn = SecurityContextHolder.getContext().getAuthentication();
    return signedIn != null && signedIn.getPrincipal() instanceof Caller caller
        ? Optional.of(caller)
        : Optional.empty();
  }

  public boolean sees(String site) {
    return role.seesEverySite() || sites.contains(site);
  }

  /** Works as this caller. Begin transactions inside the work, not around it. */
  public <T> T call(Supplier<T> work) {
    SecurityContext before = SecurityContextHolder.getContext();
    SecurityContextHolder.setContext(securityContext());
    try {
      return work.get();
    } finally {
      SecurityContextHolder.setContext(before);
    }
  }

  /** Like {@link #call}, for work without a result. */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return this;
        });
  }

  public SecurityContext securityContext() {
    return new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(this, null, List.of()));
  }
}
