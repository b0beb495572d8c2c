package org.phaselock.api.signin;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.phaselock.api.access.Caller;
import org.phaselock.api.account.SignIns;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** The cookie that keeps a browser signed in. Scripts cannot read it. */
@Component
class SignInCookie {
  private static final String NAME = "phaselock-sign-in";

  private final SignIns signIns;

  SignInCookie(SignIns signIns) {
    this.signIns = signIns;
  }

  static Optional<String> secretIn(HttpServletRequest request) {
    return Optional.ofNullable(WebUtils.getCookie(request, NAME)).map(Cookie::getValue);
  }

  void signIn(Caller caller, String how, HttpServletRequest request, HttpServletResponse response) {
    String secret = caller.call(() -> signIns.begin(how + " from " + request.getRemoteAddr()));
    response.addHeader(HttpHeaders.SET_COOKIE, cookie(secret, request).build().toString());
  }

  void signOut(HttpServletRequest request, HttpServletResponse response) {
    secretIn(request).ifPresent(secret -> signIns.end(secret, request.getRemoteAddr()));
    response.addHeader(HttpHeaders.SET_COOKIE, cookie("", request).maxAge(0).build().toString());
  }

  private static ResponseCookie.ResponseCookieBuilder cookie(
      String value, HttpServletRequest request) {
    // Lax and not strict, since the return from a provider is a navigation from another site.
    return ResponseCookie.from(NAME, value)
        .path("/")
        .httpOnly(true)
        .secure(request.isSecure())
        .sameSite("Lax");
  }
}
