package org.phaselock.api.signin;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jwt.JWTClaimsSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;

class ProviderSignInTest {
  private final TestApi api = TestApi.shared();
  private final Client browser = api.anonymous();
  private final String id = UUID.randomUUID() + "@clinic.example";

  @BeforeEach
  void createUser() {
    api.admin().post("/users", Map.of("name", id, "role", "AUDITOR", "providerId", id)).expect(201);
  }

  @Test
  void aKnownSubjectIsSignedInWithTheRoleThatIsSetHere() throws JOSEException {
    assertThat(signIn(claims -> claims.subject(id).claim("role", "ADMIN"), true)).endsWith("/");

    assertThat(browser.get("/sign-in").expect(200).at("/caller/role").asString())
        .isEqualTo("AUDITOR");
    assertThat(browser.list("/audit?actor=" + id, "detail"))
        .containsExactly("through the provider from 127.0.0.1");
  }

  @Test
  void anEmailAddressCountsOnlyIfItIsVerified() throws JOSEException {
    assertThat(signIn(claims -> claims.subject("7").claim("email", id), true))
        .endsWith("/?signIn=unknown");
    browser.get("/sessions").problem(401);

    assertThat(
            signIn(
                claims -> claims.subject("7").claim("email", id).claim("email_verified", true),
                true))
        .endsWith("/");
    browser.get("/sessions").expect(200);
  }

  @Test
  void aTokenThatIsNotTheProvidersAnswerToThisRequestIsRefused() throws JOSEException {
    assertThat(
            List.of(
                signIn(claims -> claims.subject(id), false),
                signIn(claims -> claims.subject(id).audience("another-client"), true),
                signIn(claims -> claims.subject(id).claim("nonce", "stale"), true),
                signIn(claims -> claims.subject(id).claim("iat", 1).claim("exp", 2), true)))
        .allMatch(page -> page.endsWith("/?signIn=failed"));
    browser.get("/sessions").problem(401);
  }

  /** Goes to the provider and back, and gives the page that the browser is sent to. */
  private String signIn(UnaryOperator<JWTClaimsSet.Builder> claims, boolean genuine)
      throws JOSEException {
    String start = browser.get("/sign-in").expect(200).at("/provider/url").asString();
    String request = browser.get("~" + start).header("Location");
    assertThat(request).startsWith(api.provider().issuer()).contains("code_challenge=");
    return browser.get("~" + api.provider().signIn(request, claims, genuine)).header("Location");
  }
}
