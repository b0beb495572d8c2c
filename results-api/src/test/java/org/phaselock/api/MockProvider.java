package org.phaselock.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on loopback, which vouches for whomever a test names. */
public final class MockProvider {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final RSAKey key = newKey();
  private final Map<String, String> idTokens = new ConcurrentHashMap<>();

  MockProvider() throws IOException {
    serve(
        "/.well-known/openid-configuration",
        form ->
            Map.of(
                "issuer",
                issuer(),
                "authorization_endpoint",
                issuer() + "/authorize",
                "token_endpoint",
                issuer() + "/token",
                "jwks_uri",
                issuer() + "/keys",
                "subject_types_supported",
                List.of("public"),
                "response_types_supported",
                List.of("code"),
                "id_token_signing_alg_values_supported",
                List.of("RS256")));
    serve("/keys", form -> new JWKSet(key).toJSONObject());
    serve(
        "/token",
        form ->
            Map.of(
                "access_token",
                "unused",
                "token_type",
                "Bearer",
                "id_token",
                idTokens.remove(parameters(form).get("code"))));
    server.start();
  }

  public String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /**
   * Acts as the provider's own sign-in page, and gives the address to which it sends the browser.
   *
   * @param claims set the subject, and may spoil the others
   * @param genuine whether to sign with the provider's key
   */
  public String signIn(
      String authorizationRequest, UnaryOperator<JWTClaimsSet.Builder> claims, boolean genuine)
      throws JOSEException {
    Map<String, String> request = parameters(URI.create(authorizationRequest).getRawQuery());
    Instant now = Instant.now();
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
            claims
                .apply(
                    new JWTClaimsSet.Builder()
                        .issuer(issuer())
                        .audience(request.get("client_id"))
                        .claim("nonce", request.get("nonce"))
                        .claim("iat", now.getEpochSecond())
                        .claim("exp", now.getEpochSecond() + 600))
                .build());
    token.sign(new RSASSASigner(genuine ? key : newKey()));
    String code = UUID.randomUUID().toString();
    idTokens.put(code, token.serialize());
    return request.get("redirect_uri")
        + "?code="
        + code
        + "&state="
        + URLEncoder.encode(request.get("state"), UTF_8);
  }

  private void serve(String path, Function<String, Object> answer) {
    server.createContext(
        path,
        exchange -> {
          byte[] body =
              JsonMapper.shared()
                  .writeValueAsBytes(
                      answer.apply(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
          exchange.getResponseHeaders().set("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
  }

  private static Map<String, String> parameters(String query) {
    return Arrays.stream(query.split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  private static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("key-1").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
