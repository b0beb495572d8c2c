package org.phaselock.api.site;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.broker.Broker;
import org.phaselock.contracts.Topic;

/** A clinic or lab. Sites are never deleted, since the audit trail names them. */
@Entity
@Table(name = "sites")
class Site {
  @Id private String name;
  private Instant createdAt;
  private int credentials;
  private @Nullable Instant credentialIssuedAt;

  protected Site() {}

  Site(String name, Instant now) {
    Topic.requireSiteName(name);
    this.name = name;
    this.createdAt = now;
  }

  /** Gives the user of a new credential. Each has its own, so that the old one can be shut out. */
  String issueCredential(Instant now) {
    credentials++;
    credentialIssuedAt = now;
    return requireNonNull(username());
  }

  void revokeCredential() {
    credentialIssuedAt = null;
  }

  /** On the broker; null while the credential is revoked. */
  @Nullable String username() {
    return credentialIssuedAt == null ? null : Broker.usernamePrefix(name) + credentials;
  }

  String name() {
    return name;
  }

  SiteView view() {
    return new SiteView(name, createdAt, credentialIssuedAt);
  }
}
