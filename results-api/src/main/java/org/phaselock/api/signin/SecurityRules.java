package org.phaselock.api.signin;

import org.phaselock.analysis.BadInput;
import org.phaselock.api.account.SignIns;
import org.phaselock.api.account.Tokens;
import org.phaselock.api.web.FilterProblems;
import org.phaselock.api.web.Problem;
import org.phaselock.api.web.Routes;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;

/** What needs credentials, and what browsers are told. Roles are on the routes themselves. */
@Configuration(proxyBeanMethods = false)
class SecurityRules {
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
  private static final String[] OPEN_PATHS = {
    "/",
    "/index.html",
    "/favicon.ico",
    "/assets/**",
    "/webjars/**",
    "/v3/api-docs",
    "/actuator/health/**",
    Routes.PREFIX + "/sign-in"
  };

  @Bean
  SecurityFilterChain securityFilters(
      HttpSecurity http,
      Tokens tokens,
      SignIns signIns,
      ProviderSignIn provider,
      FilterProblems problems) {
    provider.addTo(http);
    return http.addFilterBefore(new CredentialsFilter(tokens, signIns, problems), CsrfFilter.class)
        .securityContext(
            context ->
                context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
        .sessionManagement(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        // Signing in needs no CSRF token: it takes only JSON, which no other site can send.
        .csrf(
            csrf ->
                csrf.spa()
                    .ignoringRequestMatchers(request -> !CredentialsFilter.restsOnCookie(request)))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                    .referrerPolicy(
                        policy ->
                            policy.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.NO_REFERRER)))
        .authorizeHttpRequests(
            requests ->
                requests.requestMatchers(OPEN_PATHS).permitAll().anyRequest().authenticated())
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(
                        (request, response, cause) ->
                            problems.answer(
                                request,
                                response,
                                Problem.refusal(
                                    HttpStatus.UNAUTHORIZED,
                                    "Sign in, or send a valid token as `Authorization: Bearer TOKEN`.")))
                    .accessDeniedHandler(
                        (request, response, cause) ->
                            problems.answer(
                                request,
                                response,
                                Problem.refusal(
                                    HttpStatus.FORBIDDEN,
                                    "Repeat the cookie XSRF-TOKEN in the header X-XSRF-TOKEN, or reload the page."))))
        .build();
  }

  @Bean
  RequestRejectedHandler malformedRequests(FilterProblems problems) {
    return (request, response, cause) ->
        problems.answer(
            request,
            response,
            new BadInput("The request's path or headers hold characters that are not allowed."));
  }
}
