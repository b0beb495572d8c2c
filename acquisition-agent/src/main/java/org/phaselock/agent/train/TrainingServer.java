package org.phaselock.agent.train;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.contracts.TrainingJob;
import org.phaselock.contracts.TrainingRequest;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The server's training jobs and classifiers, over REST. */
final class TrainingServer {
  private static final JsonMapper JSON = JsonMapper.builder().build();
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  private static final Duration POLL = Duration.ofMillis(500);

  /** Long enough for the server to restart, after which it runs the job again. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final int LARGEST_TOKEN_BYTES = 4096;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final String url;
  private final String token;

  record Stored(int version) {}

  record Problem(@Nullable String detail) {}

  private TrainingServer(String url, String token) {
    this.url = url;
    this.token = token;
  }

  static TrainingServer at(String url, Path tokenFile) throws IOException {
    BadInput.require(
        isWebAddress(url),
        "--server must be an address such as http://localhost:8080, but is `%s`.",
        url);
    String token = TextFiles.read(tokenFile, LARGEST_TOKEN_BYTES).strip();
    BadInput.require(
        token.matches("\\p{Graph}+"),
        "%s must hold a token and nothing else, as admin.token does.",
        tokenFile);
    return new TrainingServer(url.replaceFirst("(/api/v1)?/*$", ""), token);
  }

  private static boolean isWebAddress(String url) {
    try {
      URI uri = new URI(url);
      return url.matches("(?i)https?://[^?#]+") && uri.getHost() != null && uri.getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Starts a job, waits for it, and gives its classifier's version. */
  int train(TrainingRequest request, Percentages progress)
      throws IOException, InterruptedException {
    TrainingJob job = post("/training-jobs", request, TrainingJob.class);
    progress.say(
        Text.format(
            "Started job %d. It goes on if you stop this command; POST /api/v1/training-jobs/%d/cancel ends it.",
            job.id(), job.id()));
    long heard = System.nanoTime();
    while (!job.state().ended()) {
      Thread.sleep(POLL.toMillis());
      try {
        job = send(to("/training-jobs/" + job.id()), TrainingJob.class);
        heard = System.nanoTime();
        progress.reached(job.percent());
      } catch (IOException e) {
        if (System.nanoTime() - heard > PATIENCE.toNanos()) {
          throw e;
        }
      }
    }
    if (job.version() == null) {
      throw new IOException(
          job.error() == null
              ? Text.format("Job %d was cancelled.", job.id())
              : Text.format("Job %d failed. %s", job.id(), job.error()));
    }
    return job.version();
  }

  Classifier model(int version) throws IOException, InterruptedException {
    return send(to("/classifiers/" + version + "/model"), Classifier.class);
  }

  int upload(Classifier model) throws IOException, InterruptedException {
    return post("/classifiers", model, Stored.class).version();
  }

  private <T> T post(String path, Record body, Class<T> answer)
      throws IOException, InterruptedException {
    return send(
        to(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))),
        answer);
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
        .timeout(TIMEOUT)
        .header("Authorization", "Bearer " + token);
  }

  private <T> T send(HttpRequest.Builder request, Class<T> answer)
      throws IOException, InterruptedException {
    HttpResponse<byte[]> response;
    try {
      response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new IOException(
          Text.format(
              "The server at %s does not answer (%s).",
              url, requireNonNullElse(e.getMessage(), "no connection")),
          e);
    }
    int status = response.statusCode();
    try {
      if (status / 100 == 2) {
        return JSON.readValue(response.body(), answer);
      }
      String refusal =
          Text.format(
              "The server refused (%d). %s",
              status,
              requireNonNullElse(JSON.readValue(response.body(), Problem.class).detail(), ""));
      BadInput.require(status / 100 != 4, "%s", refusal);
      throw new IOException(refusal);
    } catch (JacksonException e) {
      throw new IOException(
          Text.format(
              "%s answered with status %d, and not as Phaselock does. Check --server.",
              url, status),
          e);
    }
  }
}
