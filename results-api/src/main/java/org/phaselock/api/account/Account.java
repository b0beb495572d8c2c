package org.phaselock.api.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.SessionDetails;

/** A user or a token. Accounts are disabled and never deleted, since the audit trail names them. */
@Entity
@Table(name = "accounts")
@DynamicUpdate
class Account {
  enum Kind {
    USER,
    TOKEN
  }

  @Id private UUID id;

  @Column(insertable = false, updatable = false)
  private long number;

  @Enumerated(EnumType.STRING)
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private Kind kind;

  private String name;

  @Enumerated(EnumType.STRING)
  private Role role;

  private List<String> sites;
  private @Nullable String secretHash;
  private @Nullable String providerId;
  private Instant createdAt;
  private @Nullable Instant expiresAt;
  private boolean disabled;

  protected Account() {}

  Account(Kind kind, String name, Grant grant, Instant createdAt, @Nullable Instant expiresAt) {
    SessionDetails.requireLine("`name`", name, Limits.NAME_LENGTH);
    this.id = UUID.randomUUID();
    this.kind = kind;
    this.name = normalName(name);
    this.role = grant.role();
    this.sites = grant.sites();
    this.createdAt = createdAt;
    this.expiresAt = expiresAt;
    BadInput.require(
        !Set.of("system", "anonymous").contains(this.name.toLowerCase(Locale.ROOT)),
        "The audit trail uses the name `%s` itself. Choose another.",
        name);
  }

  /** The same for the ways in which keyboards write one name. */
  static String normalName(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
  }

  boolean isUsableAt(Instant now) {
    return !disabled && (expiresAt == null || now.isBefore(expiresAt));
  }

  void regrant(Grant grant) {
    role = grant.role();
    sites = grant.sites();
  }

  void protectWith(String secretHash) {
    this.secretHash = secretHash;
  }

  void linkTo(@Nullable String providerId) {
    this.providerId = providerId;
  }

  void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  UUID id() {
    return id;
  }

  long number() {
    return number;
  }

  Grant grant() {
    return new Grant(role, sites);
  }

  @Nullable String secretHash() {
    return secretHash;
  }

  Caller caller() {
    return new Caller(id, name, role, List.copyOf(sites));
  }

  UserView asUser() {
    return new UserView(id, name, role, sites, secretHash != null, providerId, disabled, createdAt);
  }

  TokenView asToken() {
    return new TokenView(id, name, role, sites, createdAt, expiresAt, disabled);
  }

  /** For the audit trail. */
  String describe() {
    return Text.format(
        "%s (%s): %s%s%s",
        name,
        id,
        grant(),
        providerId == null ? "" : ", at the provider " + providerId,
        disabled ? ", disabled" : "");
  }
}
