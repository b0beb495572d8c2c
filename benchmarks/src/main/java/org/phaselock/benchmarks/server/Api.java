package org.phaselock.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.phaselock.standalone.host.Ports;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The server's REST API, as its administrator. Any answer but success is a failure. */
public final class Api {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();
  private final String origin;
  private final String token;

  Api(int port, String token) {
    this.origin = "http://" + Ports.LOOPBACK + ":" + port;
    this.token = token;
  }

  /** Gives the answer whatever its status. An empty {@code etag} asks without a condition. */
  public HttpResponse<byte[]> poll(String path, String etag)
      throws IOException, InterruptedException {
    HttpRequest.Builder request = request("/api/v1" + path);
    if (!etag.isEmpty()) {
      request.header("If-None-Match", etag);
    }
    return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
  }

  public JsonNode post(String path, String json) throws IOException, InterruptedException {
    return json(
        http.send(
            request("/api/v1" + path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofByteArray()));
  }

  /** The value of a counter or a gauge. */
  public double metric(String name) throws IOException, InterruptedException {
    return json(http.send(
            request("/actuator/metrics/" + name).build(), HttpResponse.BodyHandlers.ofByteArray()))
        .at("/measurements/0/value")
        .asDouble();
  }

  public static JsonNode json(HttpResponse<byte[]> answer) throws IOException {
    return JsonMapper.shared().readTree(successful(answer).body());
  }

  /** Lets 304 pass too. */
  public static HttpResponse<byte[]> successful(HttpResponse<byte[]> answer) throws IOException {
    if (answer.statusCode() >= 400) {
      throw new IOException(
          answer.uri() + " gave " + answer.statusCode() + ": " + new String(answer.body(), UTF_8));
    }
    return answer;
  }

  public static String etag(HttpResponse<byte[]> answer) {
    return answer.headers().firstValue("ETag").orElse("");
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(origin + path))
        .header("Authorization", "Bearer " + token)
        .timeout(Duration.ofMinutes(1));
  }
}
