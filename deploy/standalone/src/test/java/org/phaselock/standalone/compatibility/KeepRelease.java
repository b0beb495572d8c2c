package org.phaselock.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionState;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.Server;
import org.phaselock.standalone.harness.TestPlatform;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.PrivateFiles;
import org.phaselock.standalone.server.Network;
import org.phaselock.standalone.server.Platform;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes a {@link Release} with this version. Only {@code deploy/keep-release} runs it. */
class KeepRelease {
  /** Set up as i-rising-150, so that a model of the simulated cohort has an opinion on it. */
  private static final Path FFR =
      protocol(
          """
          name: kept-ffr
          kind: ffr
          bandHz: [85, 1500]
          filter: fir
          resampleHz: 4000
          epochMs: [0, 160]
          windowMs: [10, 150]
          f0Hz: [[0, 102], [150, 140]]
          durationMs: 150
          periodMs: 311
          conditions:
            - {name: rising, positive: 1, negative: 2}
          """);

  private static final Path ABR =
      protocol(
          """
          name: kept-abr
          kind: abr
          bandHz: [100, 3000]
          resampleHz: 10000
          epochMs: [0, 12]
          windowMs: [1, 11]
          periodMs: 29.674
          conditions:
            - {name: 60 dB, level: 60, positive: 1}
            - {name: 80 dB, level: 80, positive: 2}
          """);

  /** Far above the noise, so that any sound method finds it in the fixed count of sweeps. */
  private static final String SOURCE = "simulate:response=4,seed=1,sweeps=120";

  private final Release release =
      new Release(Release.ALL.resolve(Objects.requireNonNull(System.getProperty("release"))));

  private static Path protocol(String text) {
    return Scratch.write(
        "kept.yaml", text + "stopOn: count\nmaxSweeps: " + Release.ACCEPTED_SWEEPS + "\n");
  }

  @Test
  void keep() throws Exception {
    Files.createDirectories(release.folder());
    Files.write(release.descriptors(), Messages.current().toByteArray());
    Object[] smallest = {"--subjects", 8, "--max-inputs", 1, "--max-hidden", 2};
    Run.of("train", "--cohort", "adults", smallest, "--out", release.model(), "--overwrite")
        .expect(0);

    DataFolder folder = new DataFolder(Scratch.file("release"));
    PrivateFiles.folder(folder.root());
    PrivateFiles.write(folder.adminToken(), Release.TOKEN);
    Connection site;
    try (Platform platform = new Platform(folder, Network.loopback(0))) {
      Server server = new TestPlatform(platform);
      site = server.connection();
      new JsonMapper().writerWithDefaultPrettyPrinter().writeValue(release.answers(), fill(server));
      try (var database = server.database()) {
        Dump.write(database, release.database());
      }
    }

    Path spools = Scratch.file("spool");
    Run.of(Server.recordArguments(site, SOURCE, FFR, "spooled", "--spool", spools, "--wait", 0))
        .expect(1);
    Files.copy(
        new SpoolFolder(spools).files().get(0),
        release.spool(),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private Map<String, JsonNode> fill(Server server) throws Exception {
    Api admin = server.api();
    admin
        .post(
            "/users",
            Release.SIGN_IN.replace("}", ", \"role\": \"CLINICIAN\", \"sites\": [\"local\"]}"))
        .expect(201);
    admin.post("/classifiers", Files.readString(release.model())).expect(201);
    admin.send("PUT", "/classifiers/1/activation", null).expect(200);
    String ffr = record(server, FFR, "--age-group", "adult");
    String abr = record(server, ABR, "--age-group", "neonate", "--age-days", 2, "--ear", "left");
    admin.post(ffr + "/notes", Map.of("text", "Asleep; noise under 5 µV.")).expect(201);
    admin.post(ffr + "/reviews", Map.of("decision", "ACCEPTED")).expect(201);
    admin.post(abr + "/corrections", Map.of("reason", "mistyped", "ear", "RIGHT")).expect(201);

    Map<String, JsonNode> answers = new TreeMap<>();
    for (String path : List.of(ffr, abr, ffr + "/opinions", abr + "/conditions/1/trace?points=5")) {
      answers.put(path, admin.get(path).expect(200).json());
    }
    assertThat(answers.get(ffr + "/opinions").at("/items/0/opinion").isObject()).isTrue();
    return answers;
  }

  private static String record(Server server, Path protocol, Object... details) {
    String session = server.record(SOURCE, protocol, "kept", details).session();
    server.api().awaitState(session, SessionState.FINISHED);
    return "/sessions/" + session;
  }
}
