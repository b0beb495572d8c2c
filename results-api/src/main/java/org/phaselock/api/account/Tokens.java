package org.phaselock.api.account;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.api.access.Secrets;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.site.Sites;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Issues, finds and revokes tokens. Only their hashes are stored. */
@Service
@Transactional
public class Tokens {
  private static final String PREFIX = "plk_";

  /** A new token, whose secret is shown only once. */
  record IssuedToken(@JsonUnwrapped TokenView view, String token) {}

  private final Accounts accounts;
  private final Sites sites;
  private final AuditTrail trail;
  private final Clock clock;

  Tokens(Accounts accounts, Sites sites, AuditTrail trail, Clock clock) {
    this.accounts = accounts;
    this.sites = sites;
    this.trail = trail;
    this.clock = clock;
  }

  /** Whose token this is; empty if it is unknown, revoked or expired. */
  @Transactional(propagation = Propagation.SUPPORTS)
  public Optional<Caller> callerOf(String token) {
    return find(token).filter(account -> account.isUsableAt(clock.instant())).map(Account::caller);
  }

  IssuedToken issue(String name, Grant grant, @Nullable Instant expiresAt) {
    BadInput.require(
        expiresAt == null
            || (expiresAt.isAfter(clock.instant())
                && expiresAt.isBefore(clock.instant().plus(Duration.ofDays(36_525)))),
        "`expiresAt` must lie within the next 100 years.");
    String token = PREFIX + Secrets.next();
    return new IssuedToken(store(name, grant, expiresAt, token).asToken(), token);
  }

  /** Makes this an administrator's token, unless it is known: a revoked one stays revoked. */
  void adopt(String name, String token) {
    if (find(token).isEmpty()) {
      store(name, new Grant(Role.ADMIN, List.of()), null, token);
    }
  }

  Page<TokenView> page(Paging paging) {
    return accounts.page(Account.Kind.TOKEN, paging).map(Account::asToken);
  }

  void revoke(UUID id) {
    Account token =
        accounts
            .findByKindAndId(Account.Kind.TOKEN, id)
            .orElseThrow(() -> Problem.notFound("There is no token %s.", id));
    trail.record(Action.TOKEN_REVOKED, token.describe());
    token.setDisabled(true);
  }

  private Account store(String name, Grant grant, @Nullable Instant expiresAt, String token) {
    grant.sites().forEach(sites::requireKnown);
    Account account = new Account(Account.Kind.TOKEN, name, grant, clock.instant(), expiresAt);
    account.protectWith(new Digest().add(token).hex());
    trail.record(Action.TOKEN_CREATED, account.describe());
    return accounts.save(account);
  }

  private Optional<Account> find(String token) {
    return accounts.findByKindAndSecretHash(Account.Kind.TOKEN, new Digest().add(token).hex());
  }
}
