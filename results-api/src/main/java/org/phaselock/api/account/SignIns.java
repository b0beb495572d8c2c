package org.phaselock.api.account;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Secrets;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.Digest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Browsers that are signed in. They are kept in the database, so they survive a restart and hold on
 * every instance, and a change to the account applies at the next request.
 */
@Repository
@Transactional
public class SignIns {
  private static final Duration LIFETIME = Duration.ofHours(12);

  private final JdbcClient database;
  private final Accounts accounts;
  private final AuditTrail trail;
  private final Clock clock;

  SignIns(JdbcClient database, Accounts accounts, AuditTrail trail, Clock clock) {
    this.database = database;
    this.accounts = accounts;
    this.trail = trail;
    this.clock = clock;
  }

  /** Signs the current caller in, and gives the secret for their cookie. */
  public String begin(String how) {
    OffsetDateTime now = OffsetDateTime.now(clock);
    String secret = Secrets.next();
    database.sql("delete from sign_ins where expires_at < ?").param(now).update();
    database
        .sql("insert into sign_ins (hash, account, expires_at) values (?, ?, ?)")
        .params(hash(secret), requireNonNull(Caller.current().account()), now.plus(LIFETIME))
        .update();
    trail.record(Action.SIGNED_IN, how);
    return secret;
  }

  @Transactional(propagation = Propagation.SUPPORTS)
  public Optional<Caller> callerOf(String secret) {
    return database
        .sql("select account from sign_ins where hash = ? and expires_at > ?")
        .params(hash(secret), OffsetDateTime.now(clock))
        .query(UUID.class)
        .optional()
        .flatMap(accounts::findById)
        .filter(account -> account.isUsableAt(clock.instant()))
        .map(Account::caller);
  }

  public void end(String secret, String address) {
    if (database.sql("delete from sign_ins where hash = ?").param(hash(secret)).update() > 0) {
      trail.record(Action.SIGNED_OUT, "from " + address);
    }
  }

  void endAll(UUID account) {
    database.sql("delete from sign_ins where account = ?").param(account).update();
  }

  private static String hash(String secret) {
    return new Digest().add(secret).hex();
  }
}
