package org.phaselock.standalone.modeling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.Server;
import org.phaselock.standalone.harness.TestPlatform;
import tools.jackson.databind.JsonNode;

/** Two clinics build a norm and a classifier from their sessions, and use both. */
class ModelingIT {
  private static final int SUBJECTS = 20;
  private static final String GLIDE =
      """
      name: short-glide
      kind: ffr
      bandHz: [70, 450]
      epochMs: [0, 170]
      windowMs: [10, 160]
      f0Hz: [[0, 110], [150, 150]]
      durationMs: 150
      harmonics: 2
      stopOn: count
      maxSweeps: 500
      conditions:
        - {name: glide, positive: 1, negative: 2}
      """;
  private static final String SMALL_JOB =
      """
      {"source": "SESSIONS", "protocol": "short-glide", "maxInputs": 1, "maxHidden": 1}""";

  private static Server server;
  private static Api admin;
  private static Api westViewer;
  private static Connection east;
  private static Connection west;
  private static Path protocol;
  private static List<String> reviewed;

  @BeforeAll
  static void recordAndReviewTwentySubjects() {
    server = TestPlatform.shared();
    admin = server.api();
    east = admin.createSite("norms-east");
    west = admin.createSite("norms-west");
    westViewer = admin.as("norms viewer", "VIEWER", "norms-west");
    protocol = Scratch.write("short-glide.yaml", GLIDE);
    // Both sites use the same pseudonyms, for different people.
    reviewed =
        IntStream.range(0, SUBJECTS)
            .parallel()
            .mapToObj(
                i ->
                    record(
                        i % 2 == 0 ? east : west, "adult-" + i / 2, 1.0, i, "--age-group", "adult"))
            .toList();
    reviewed.forEach(session -> review(session, "{\"decision\": \"ACCEPTED\"}"));
  }

  private static String record(
      Connection site, String subject, double microvolts, int seed, Object... more) {
    String source = "simulate:rate=1000,hum=0,response=" + microvolts + ",seed=" + seed;
    return Run.of(Server.recordArguments(site, source, protocol, subject, more)).session();
  }

  private static void review(String session, String body) {
    admin.post("/sessions/" + session + "/reviews", body).expect(201);
  }

  private static JsonNode first(Api api, String path) {
    return api.get(path).expect(200).json().at("/items/0");
  }

  private static int subjectsInTheNorm() {
    return first(westViewer, "/norms?protocol=short-glide").at("/norm/subjects").asInt();
  }

  @Test
  void aWeakResponseIsPlacedAmongTheSubjectsOfAllSites() {
    String weak = record(west, "weak", 0.1, 100);
    String placing = "/sessions/" + weak + "/norms";
    assertThat(first(westViewer, placing).get("message").asString()).contains("no age group");

    admin
        .post(
            "/sessions/" + weak + "/corrections",
            Map.of("reason", "left out", "ageGroup", "NEONATE"))
        .expect(201);
    assertThat(first(westViewer, placing).get("message").asString()).contains("the network has 0");

    admin
        .post(
            "/sessions/" + weak + "/corrections", Map.of("reason", "mistyped", "ageGroup", "ADULT"))
        .expect(201);
    JsonNode placed = first(westViewer, placing);
    assertThat(placed.at("/standing/subjects").asInt()).isEqualTo(SUBJECTS);
    assertThat(placed.at("/standing/sweeps").asInt()).isEqualTo(500);
    assertThat(placed.at("/standing/pitchStrength/unusual").asBoolean()).isTrue();
    assertThat(placed.get("message").asString()).contains("SIMULATED");
    assertThat(placed.hasNonNull("published")).isFalse();
  }

  @Test
  void aNormShowsNoSubjectAndNobodyIsComparedWithThemselves() {
    JsonNode norm = first(westViewer, "/norms?protocol=short-glide");

    assertThat(norm.get("sites").asInt()).isEqualTo(2);
    assertThat(norm.at("/norm/subjects").asInt()).isEqualTo(SUBJECTS);
    assertThat(norm.at("/norm/trend/pitchStrength/tau").asDouble()).isPositive();
    assertThat(norm.toString()).doesNotContain("adult-", "norms-east");
    assertThat(
            first(westViewer, "/sessions/" + reviewed.get(1) + "/norms").get("message").asString())
        .contains("the network has 19");
    westViewer.get("/sessions/" + reviewed.get(0) + "/norms").expect(404);
    assertThat(first(westViewer, "/norms/published").at("/pitchStrength/tau").asInt())
        .isEqualTo(1941);
  }

  @Test
  void aNormFollowsReviewsAndErasuresAndCountsASubjectOnce() {
    String visit = record(east, "twice", 1.0, 101, "--age-group", "adult");
    assertThat(subjectsInTheNorm()).isEqualTo(SUBJECTS);
    review(visit, "{\"decision\": \"ACCEPTED\"}");
    assertThat(subjectsInTheNorm()).isEqualTo(SUBJECTS + 1);
    review(
        visit,
        """
        {"decision": "REJECTED", "comment": "noise"}""");
    assertThat(subjectsInTheNorm()).isEqualTo(SUBJECTS);

    review(visit, "{\"decision\": \"ACCEPTED\"}");
    review(record(east, "twice", 1.0, 102, "--age-group", "adult"), "{\"decision\": \"ACCEPTED\"}");
    assertThat(subjectsInTheNorm()).isEqualTo(SUBJECTS + 1);

    admin.post("/erasures", Map.of("site", "norms-east", "subject", "twice")).expect(200);
    assertThat(subjectsInTheNorm()).isEqualTo(SUBJECTS);
  }

  @Test
  void aClassifierTrainedOnSessionsScoresLiveOnesOnceActivated() throws IOException {
    Path file = Scratch.file("model.json");
    JsonNode trained =
        Run.of(
                "train",
                "--sessions",
                "--protocol",
                "short-glide",
                "--max-inputs",
                2,
                "--max-hidden",
                6,
                "--out",
                file,
                "--json",
                "--server",
                server.url(),
                "--token-file",
                server.folder().adminToken())
            .lines()
            .get(0);
    int version = trained.get("version").asInt();
    String activation = "/classifiers/" + version + "/activation";
    assertThat(trained.get("statement").asString()).contains("sessions of", "SIMULATED");
    assertThat(first(admin, "/sessions/" + reviewed.get(0) + "/opinions").isMissingNode()).isTrue();
    assertThat(admin.get("/classifiers/" + version).text()).contains(reviewed.get(0));
    assertThat(westViewer.get("/classifiers/" + version + "/model").expect(200).text())
        .doesNotContain(reviewed.get(0));
    westViewer.send("PUT", activation, null).expect(403);

    admin.send("PUT", activation, null).expect(200);

    String live = scoredWhileRecording();
    String silent = record(west, "silent", 0, 104);
    assertThat(
            first(westViewer, "/sessions/" + silent + "/opinions")
                .at("/opinion/response")
                .asBoolean())
        .isFalse();

    int copy =
        admin
            .post("/classifiers", Files.readString(file))
            .expect(201)
            .json()
            .get("version")
            .asInt();
    admin.send("PUT", "/classifiers/" + copy + "/activation", null).expect(200);
    assertThat(admin.get("/classifiers/" + version).json().get("active").asBoolean()).isFalse();
    JsonNode kept = first(westViewer, "/sessions/" + live + "/opinions");
    JsonNode asked = first(westViewer, "/sessions/" + live + "/opinions?version=" + copy);
    assertThat(kept.get("version").asInt()).isEqualTo(version);
    assertThat(asked.get("version").asInt()).isEqualTo(copy);
    assertThat(asked.get("opinion")).isEqualTo(kept.get("opinion"));

    admin.delete("/classifiers/" + copy + "/activation").expect(204);
    assertThat(admin.get("/audit?action=CLASSIFIER_ACTIVATED").text())
        .contains("Version " + version + ", for short-glide", "SIMULATED");
    assertThat(admin.post("/sessions/" + live + "/replay", null).json().get("matches").asBoolean())
        .isTrue();
  }

  /** Records until the classifier finds the response, and then stops the session. */
  private static String scoredWhileRecording() {
    Path endless =
        Scratch.write(
            "endless.yaml",
            GLIDE
                .replace("maxSweeps: 500", "maxSweeps: 100000")
                .replace("short-glide", "long-glide"));
    var recording =
        CompletableFuture.supplyAsync(
            () ->
                Run.of(
                    Server.recordArguments(
                        west,
                        "simulate:rate=1000,hum=0,response=1,seed=103",
                        endless,
                        "live",
                        "--speed",
                        40)));
    String id =
        admin
            .await("/sessions?site=norms-west&subject=live", page -> !page.get("items").isEmpty())
            .at("/items/0/id")
            .asString();

    JsonNode opinion =
        westViewer
            .await(
                "/sessions/" + id + "/opinions",
                page -> page.at("/items/0/opinion/sweeps").asInt(0) >= 200)
            .at("/items/0/opinion");

    assertThat(opinion.get("response").asBoolean()).isTrue();
    assertThat(opinion.get("message").asString()).contains("SIMULATED");
    assertThat(admin.get("/sessions/" + id).json().get("state").asString()).isEqualTo("RECORDING");
    admin.post("/sessions/" + id + "/stop", null).expect(202);
    return recording.join().session();
  }

  @Test
  void verdictsComeWhileAJobRunsAndCancellingItFreesTheQueue() {
    String large =
        "/training-jobs/"
            + start("{\"source\": \"ADULTS\", \"protocol\": \"i-rising-150\", \"subjects\": 1000}");
    String waiting = "/training-jobs/" + start(SMALL_JOB);
    admin.await(large, job -> state(job).equals("RUNNING"));

    String session = record(east, "meanwhile", 1.0, 105);

    assertThat(admin.get("/sessions/" + session).json().at("/conditions/0/verdict").asString())
        .isEqualTo("PRESENT");
    assertThat(state(admin.get(large).json())).isEqualTo("RUNNING");
    assertThat(state(admin.get(waiting).json())).isEqualTo("QUEUED");
    assertThat(state(admin.post(large + "/cancel", null).expect(200).json()))
        .isEqualTo("CANCELLED");
    assertThat(admin.await(waiting, job -> state(job).equals("SUCCEEDED")).get("percent").asInt())
        .isEqualTo(100);
    assertThat(admin.get(large).json().hasNonNull("version")).isFalse();
    admin.post(waiting + "/cancel", null).expect(409);
  }

  @Test
  void aJobLeftRunningByADeadServerIsRunAgainButNotForEver() throws IOException, SQLException {
    String once = "/training-jobs/" + abandoned(1);
    String thrice = "/training-jobs/" + abandoned(3);

    assertThat(admin.await(once, job -> state(job).equals("SUCCEEDED")).get("attempts").asInt())
        .isEqualTo(2);
    assertThat(admin.await(thrice, job -> state(job).equals("FAILED")).get("error").asString())
        .contains("went down");
  }

  private static long abandoned(int attempts) throws IOException, SQLException {
    try (var database = server.database();
        var insert =
            database.prepareStatement(
                "insert into training_jobs (request, created_by, state, attempts, alive_at) values (?, 'admin', 'RUNNING', ?, now() - interval '1 minute') returning id")) {
      insert.setString(1, SMALL_JOB);
      insert.setInt(2, attempts);
      try (var row = insert.executeQuery()) {
        row.next();
        return row.getLong(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /training-jobs | {"protocol": "i-rising-150"}                                        | source
      /training-jobs | {"source": "ADULTS"}                                                | protocol
      /training-jobs | {"source": "ADULTS", "protocol": "da-170"}                          | i-rising-150
      /training-jobs | {"source": "ADULTS", "protocol": "i-rising-150", "subjects": 5000}  | 8 to 1,000
      /training-jobs | {"source": "SESSIONS", "protocol": "short-glide", "maxHidden": 0}   | 1 to 16
      /training-jobs | {"source": "SESSIONS", "protocol": "short-glide", "condition": "x"} | glide
      /training-jobs | {"source": "SESSIONS", "protocol": "never-used"}                    | never-used
      /classifiers   | {"format": 2, "seed": 1}                                            | format 2
      /classifiers   | {"format": 1, "seed": 1, "stages": []}                              | stages
      """)
  void refusesWhatCannotBeTrainedOrStored(String path, String body, String detail) {
    assertThat(admin.post(path, body).expect(400).json().get("detail").asString()).contains(detail);
  }

  private static long start(String request) {
    return admin.post("/training-jobs", request).expect(202).json().get("id").asLong();
  }

  private static String state(JsonNode job) {
    return job.get("state").asString();
  }
}
