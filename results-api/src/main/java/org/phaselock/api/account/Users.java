package org.phaselock.api.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Role;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.site.Sites;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Parameters;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.SessionDetails;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes users, and checks who they claim to be. */
@Service
@Transactional
public class Users {
  private static final int LONGEST_PROVIDER_ID = 255;

  public record NewUser(
      String name,
      Role role,
      @Nullable String site,
      @Nullable List<String> sites,
      @Nullable String password,
      @Nullable String providerId) {}

  /** What is null stays as it is. An empty {@code providerId} removes the link. */
  record UserChange(
      @Nullable Role role,
      @Nullable List<String> sites,
      @Nullable String password,
      @Nullable String providerId,
      @Nullable Boolean disabled) {}

  private final Accounts accounts;
  private final SignIns signIns;
  private final Sites sites;
  private final AuditTrail trail;
  private final Clock clock;

  Users(Accounts accounts, SignIns signIns, Sites sites, AuditTrail trail, Clock clock) {
    this.accounts = accounts;
    this.signIns = signIns;
    this.sites = sites;
    this.trail = trail;
    this.clock = clock;
  }

  /** The same for all spellings that name one user. */
  public static String identity(String name) {
    return Account.normalName(name).toLowerCase(Locale.ROOT);
  }

  /** The user with this name and password. Hashing is slow, so it holds no connection. */
  @Transactional(propagation = Propagation.NEVER)
  public Optional<Caller> callerOf(String name, String password) {
    Optional<Account> user = accounts.findUser(Account.normalName(name));
    return Passwords.matches(password, user.map(Account::secretHash).orElse(null))
        ? usable(user)
        : Optional.empty();
  }

  /** The user whom the OpenID Connect provider knows by this id. */
  public Optional<Caller> callerAtProvider(String providerId) {
    return usable(accounts.findByProviderId(providerId));
  }

  /** The stored name of the user whom this spelling names. */
  public Optional<String> nameOf(String name) {
    return accounts.findUser(Account.normalName(name)).map(user -> user.caller().name());
  }

  /** Sets the caller's own password, and signs them out everywhere. */
  public void changeOwnPassword(String password) {
    setPassword(get(requireNonNull(Caller.current().account())), password);
  }

  Page<UserView> page(Paging paging) {
    return accounts.page(Account.Kind.USER, paging).map(Account::asUser);
  }

  public UserView create(NewUser request) {
    Grant grant = Grant.of(request.role(), request.site(), request.sites());
    grant.sites().forEach(sites::requireKnown);
    BadInput.require(
        request.password() != null || Parameters.given(request.providerId()).isPresent(),
        "A user needs a `password` or a `providerId`.");
    Account user = new Account(Account.Kind.USER, request.name(), grant, clock.instant(), null);
    if (nameOf(request.name()).isPresent()) {
      throw Problem.conflict("A user named `%s` exists.", request.name());
    }
    if (request.password() != null) {
      user.protectWith(Passwords.hash(request.password()));
    }
    if (request.providerId() != null) {
      link(user, request.providerId());
    }
    trail.record(Action.USER_CREATED, user.describe());
    return accounts.save(user).asUser();
  }

  UserView change(UUID id, UserChange change) {
    Account user = get(id);
    String before = user.describe();
    Role role = requireNonNullElse(change.role(), user.grant().role());
    Grant grant =
        new Grant(
            role,
            requireNonNullElse(
                change.sites(), role.seesEverySite() ? List.of() : user.grant().sites()));
    if (id.equals(Caller.current().account())
        && (role != Role.ADMIN || Boolean.TRUE.equals(change.disabled()))) {
      throw Problem.conflict("You cannot shut yourself out. Ask another administrator.");
    }
    grant.sites().forEach(sites::requireKnown);
    user.regrant(grant);
    if (change.password() != null) {
      setPassword(user, change.password());
    }
    if (change.providerId() != null) {
      link(user, change.providerId());
      signIns.endAll(id);
    }
    if (change.disabled() != null) {
      user.setDisabled(change.disabled());
      if (change.disabled()) {
        signIns.endAll(id);
      }
    }
    if (!user.describe().equals(before)) {
      trail.record(Action.USER_CHANGED, user.describe());
    }
    return user.asUser();
  }

  private void setPassword(Account user, String password) {
    user.protectWith(Passwords.hash(password));
    signIns.endAll(user.id());
    trail.record(Action.PASSWORD_CHANGED, user.describe());
  }

  private void link(Account user, String providerId) {
    if (providerId.isEmpty()) {
      user.linkTo(null);
      return;
    }
    SessionDetails.requireLine("`providerId`", providerId, LONGEST_PROVIDER_ID);
    if (accounts
        .findByProviderId(providerId.strip())
        .filter(other -> !other.id().equals(user.id()))
        .isPresent()) {
      throw Problem.conflict("Another user has the `providerId` %s.", providerId);
    }
    user.linkTo(providerId.strip());
  }

  private Optional<Caller> usable(Optional<Account> user) {
    return user.filter(account -> account.isUsableAt(clock.instant())).map(Account::caller);
  }

  private Account get(UUID id) {
    return accounts
        .findByKindAndId(Account.Kind.USER, id)
        .orElseThrow(() -> Problem.notFound("There is no user %s.", id));
  }
}
