package org.phaselock.api.signin;

import com.github.benmanes.caffeine.cache.Ticker;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Caller;
import org.phaselock.api.access.Open;
import org.phaselock.api.account.Tokens;
import org.phaselock.api.account.Users;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.SessionDetails;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Signs browsers in and out. */
@RestController
@Tag(name = "Sign-in")
class SignInRoutes {
  /** A name with its password, or else a token. */
  record Credentials(@Nullable String name, @Nullable String password, @Nullable String token) {}

  /**
   * Who is signed in, and how else one could be.
   *
   * @param caller null when nobody is
   */
  record SignInState(@Nullable Caller caller, ProviderSignIn.@Nullable ProviderLink provider) {}

  record PasswordChange(String current, String password) {}

  private final Throttle throttle = new Throttle(Ticker.systemTicker());
  private final Users users;
  private final Tokens tokens;
  private final SignInCookie cookie;
  private final ProviderSignIn provider;
  private final AuditTrail trail;

  SignInRoutes(
      Users users, Tokens tokens, SignInCookie cookie, ProviderSignIn provider, AuditTrail trail) {
    this.users = users;
    this.tokens = tokens;
    this.cookie = cookie;
    this.provider = provider;
    this.trail = trail;
  }

  @GetMapping("/sign-in")
  @Open
  @Operation(summary = "Who is signed in, if anyone")
  SignInState signInState() {
    return new SignInState(Caller.find().orElse(null), provider.link());
  }

  @PostMapping(path = "/sign-in", consumes = MediaType.APPLICATION_JSON_VALUE)
  @Open
  @Operation(summary = "Sign a browser in, with a name and password or with a token")
  SignInState signIn(
      @RequestBody Credentials given, HttpServletRequest request, HttpServletResponse response) {
    Caller caller;
    if (given.token() != null) {
      caller =
          tokens
              .callerOf(given.token().strip())
              .orElseThrow(
                  () ->
                      Problem.refusal(
                          HttpStatus.UNAUTHORIZED, "This token is unknown, revoked or expired."));
    } else if (given.name() != null && given.password() != null) {
      caller =
          check(given.name(), given.password(), request)
              .orElseThrow(
                  () -> Problem.of(HttpStatus.UNAUTHORIZED, "The name or the password is wrong."));
    } else {
      throw new BadInput("Send `name` and `password`, or `token`.");
    }
    cookie.signIn(
        caller, given.token() == null ? "with a password" : "with a token", request, response);
    return new SignInState(caller, provider.link());
  }

  @DeleteMapping("/sign-in")
  @Open
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Sign this browser out")
  void signOut(HttpServletRequest request, HttpServletResponse response) {
    cookie.signOut(request, response);
  }

  @PutMapping("/password")
  @Allowed
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Change one's own password, which signs all other browsers out")
  void changePassword(
      @RequestBody PasswordChange change,
      HttpServletRequest request,
      HttpServletResponse response) {
    Caller caller = Caller.current();
    BadInput.require(
        check(caller.name(), change.current(), request).filter(caller::equals).isPresent(),
        "`current` is not your password.");
    users.changeOwnPassword(change.password());
    cookie.signIn(caller, "with a new password", request, response);
  }

  private Optional<Caller> check(String name, String password, HttpServletRequest request) {
    SessionDetails.requireLine("`name`", name, Limits.NAME_LENGTH);
    String address = request.getRemoteAddr();
    Optional<Caller> caller =
        throttle.attempt(Users.identity(name), address, () -> users.callerOf(name, password));
    if (caller.isEmpty()) {
      // An unknown name may be a password typed into the wrong field.
      trail.record(
          Action.SIGN_IN_FAILED,
          Text.format("as %s from %s", users.nameOf(name).orElse("an unknown user"), address));
    }
    return caller;
  }
}
