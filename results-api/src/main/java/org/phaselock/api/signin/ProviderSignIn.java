package org.phaselock.api.signin;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.api.access.Caller;
import org.phaselock.api.account.Users;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.web.Parameters;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * Signs users in through an OpenID Connect provider. The provider says only who someone is: an
 * administrator must have created the user, and sets their role and sites here.
 */
@Component
class ProviderSignIn {
  private static final Logger LOG = LoggerFactory.getLogger(ProviderSignIn.class);
  private static final String REGISTRATION = "provider";

  /** Where to send a browser to sign in. */
  record ProviderLink(String name, String url) {}

  private final ProviderSettings settings;
  private final Users users;
  private final SignInCookie cookie;
  private final AuditTrail trail;

  ProviderSignIn(ProviderSettings settings, Users users, SignInCookie cookie, AuditTrail trail) {
    this.settings = settings;
    this.users = users;
    this.cookie = cookie;
    this.trail = trail;
  }

  @Nullable ProviderLink link() {
    return Parameters.given(settings.issuer())
        .map(issuer -> new ProviderLink(settings.name(), "/oauth2/authorization/" + REGISTRATION))
        .orElse(null);
  }

  void addTo(HttpSecurity http) {
    Parameters.given(settings.issuer())
        .ifPresent(
            issuer -> {
              // Asked at the first sign-in, so that a provider that is down cannot stop the
              // service.
              Supplier<ClientRegistration> registration =
                  SingletonSupplier.of(() -> discover(issuer))::obtain;
              http.oauth2Login(
                  login ->
                      login
                          .loginPage("/")
                          .clientRegistrationRepository(
                              id -> id.equals(REGISTRATION) ? registration.get() : null)
                          .authorizedClientRepository(
                              new HttpSessionOAuth2AuthorizedClientRepository())
                          .successHandler(this::returned)
                          .failureHandler(
                              (request, response, cause) ->
                                  refuse("failed", cause.getMessage(), request, response)));
            });
  }

  private ClientRegistration discover(String issuer) {
    return ClientRegistrations.fromOidcIssuerLocation(issuer)
        .registrationId(REGISTRATION)
        .clientId(settings.clientId())
        .clientSecret(settings.clientSecret())
        .scope("openid", "email")
        .build();
  }

  private void returned(
      HttpServletRequest request, HttpServletResponse response, Authentication proof)
      throws IOException {
    OidcUser person = (OidcUser) requireNonNull(proof.getPrincipal());
    Optional<String> email =
        Optional.ofNullable(person.getEmail())
            .filter(address -> Boolean.TRUE.equals(person.getEmailVerified()));
    Optional<Caller> caller =
        users.callerAtProvider(person.getName()).or(() -> email.flatMap(users::callerAtProvider));
    if (caller.isPresent()) {
      cookie.signIn(caller.get(), "through the provider", request, response);
      leave("/", request, response);
    } else {
      refuse(
          "unknown", "no enabled user has the providerId " + person.getName(), request, response);
    }
  }

  private void refuse(
      String outcome,
      @Nullable String reason,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    String address = request.getRemoteAddr();
    String cause = String.valueOf(reason).replaceAll("\\p{Cntrl}", " ");
    LOG.warn("A sign-in through the provider failed: {}", cause);
    trail.recordOnce(
        Action.SIGN_IN_FAILED,
        List.of(address, outcome),
        Text.format("through the provider from %s: %s", address, cause));
    leave("/?signIn=" + outcome, request, response);
  }

  /** The servlet session only carried the state and nonce to the provider and back. */
  private static void leave(String path, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    response.sendRedirect(path);
  }
}
