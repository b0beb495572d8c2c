package org.phaselock.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the REST API over HTTP, as a script or a browser does. It keeps cookies. */
public final class Client {
  /** A response. */
  public record Answer(int status, java.net.http.HttpHeaders headers, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    public JsonNode json() {
      return JsonMapper.shared().readTree(bytes);
    }

    /** The body, after asserting the status. */
    public JsonNode expect(int expected) {
      assertThat(status).as(text()).isEqualTo(expected);
      return json();
    }

    /** The detail, after asserting that this is a problem with the status. */
    public String problem(int expected) {
      JsonNode problem = expect(expected);
      assertThat(header("Content-Type")).startsWith("application/problem+json");
      assertThat(problem.path("status").asInt()).isEqualTo(expected);
      return problem.path("detail").asString();
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }
  }

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI server;
  private final Map<String, String> headers;
  private final Map<String, String> cookies;

  public Client(URI server) {
    this(server, Map.of(), new ConcurrentHashMap<>());
  }

  private Client(URI server, Map<String, String> headers, Map<String, String> cookies) {
    this.server = server;
    this.headers = headers;
    this.cookies = cookies;
  }

  /** A client that also sends this header, and shares this one's cookies. */
  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(server, more, cookies);
  }

  public Client withToken(String token) {
    return with("Authorization", "Bearer " + token);
  }

  public Map<String, String> cookies() {
    return cookies;
  }

  /** A path is below {@code /api/v1} unless it begins with {@code ~}, which stands for the root. */
  public Answer get(String path) {
    return send("GET", path, null);
  }

  /** The body is JSON text, or an object to write as JSON. */
  public Answer post(String path, Object body) {
    return send("POST", path, body);
  }

  public Answer send(String method, String path, Object body) {
    return sendRaw(
        method,
        path,
        body == null
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofString(
                body instanceof String text ? text : JsonMapper.shared().writeValueAsString(body)));
  }

  public Answer sendRaw(String method, String path, HttpRequest.BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                server.resolve(path.startsWith("~") ? path.substring(1) : "/api/v1" + path))
            .timeout(Duration.ofMinutes(3))
            .method(method, body)
            .header("Content-Type", "application/json");
    headers.forEach(request::setHeader);
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie",
          cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      response
          .headers()
          .allValues("Set-Cookie")
          .forEach(
              header ->
                  HttpCookie.parse(header)
                      .forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue())));
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** One field of each item on the first page of a list. */
  public List<String> list(String path, String field) {
    return get(path)
        .expect(200)
        .path("items")
        .valueStream()
        .map(item -> item.path(field).asString())
        .toList();
  }
}
