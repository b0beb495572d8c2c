package org.phaselock.api.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.phaselock.api.access.Caller;
import org.phaselock.api.account.SignIns;
import org.phaselock.api.account.Tokens;
import org.phaselock.api.web.FilterProblems;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds the caller from a bearer token, or else from the sign-in cookie. */
final class CredentialsFilter extends OncePerRequestFilter {
  private static final String BEARER = "Bearer ";

  private final SecurityContextRepository contexts =
      new RequestAttributeSecurityContextRepository();
  private final Tokens tokens;
  private final SignIns signIns;
  private final FilterProblems problems;

  CredentialsFilter(Tokens tokens, SignIns signIns, FilterProblems problems) {
    this.tokens = tokens;
    this.signIns = signIns;
    this.problems = problems;
  }

  /** Whether the browser supplied the credentials by itself, so that another site could have. */
  static boolean restsOnCookie(HttpServletRequest request) {
    return tokenIn(request).isEmpty() && Caller.find().isPresent();
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      Optional<String> token = tokenIn(request);
      Optional<Caller> caller =
          token.isPresent()
              ? token.flatMap(tokens::callerOf)
              : SignInCookie.secretIn(request).flatMap(signIns::callerOf);
      caller
          .map(Caller::securityContext)
          .ifPresent(
              context -> {
                SecurityContextHolder.setContext(context);
                contexts.saveContext(context, request, response);
              });
    } catch (RuntimeException e) {
      problems.answer(request, response, e);
      return;
    }
    chain.doFilter(request, response);
  }

  private static Optional<String> tokenIn(HttpServletRequest request) {
    return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
        .filter(header -> StringUtils.startsWithIgnoreCase(header, BEARER))
        .map(header -> header.substring(BEARER.length()).strip());
  }
}
