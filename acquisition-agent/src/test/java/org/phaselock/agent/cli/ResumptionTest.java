package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionState;

class ResumptionTest extends RecordingLab {
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.999})
  void aKilledRunIsResumed(double share) throws IOException {
    killedAt(share, SUBJECT + 1);

    Run resumed = record(SUBJECT + 1);

    assertThat(resumed.err()).contains("Resuming session");
    assertThat(results(resumed)).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(server.sessions()).hasSize(1);
  }

  @Test
  void aKilledRunThatIsFlushedIsInterrupted() throws IOException {
    killedAt(0.5, SUBJECT + 1);

    assertThat(flush().status()).isZero();
    assertThat(server.sessions())
        .singleElement()
        .matches(session -> session.state == SessionState.INTERRUPTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--new", "--ear=right", "--age-group=adult"})
  void anotherTestIsNotJoinedToAKilledOne(String option) throws IOException {
    killedAt(0.5, SUBJECT + 1);

    assertThat(record(SUBJECT + 1, option).err()).doesNotContain("Resuming");
  }

  @Test
  void aFileThatWasReplacedStartsANewSession() throws IOException {
    Path file = folder.resolve("subject.bdf");
    simulate(file, 1);
    killedAt(0.5, file.toString());
    simulate(file, 2);

    assertThat(results(record(file.toString()))).isEqualTo(analyzed(file.toString()));
    assertThat(server.sessions())
        .map(session -> session.state)
        .containsExactly(SessionState.FINISHED, SessionState.INTERRUPTED);
  }

  @Test
  void aLiveTestGoesOnWhereItWasKilled() throws IOException {
    standardInput = card(1, 40);
    killedAt(0.999, "-", RAW);
    standardInput = card(2, 30);

    assertThat(record("-", RAW).err()).contains("Resuming session");
    List<Sweep> sweeps = server.sessions().get(0).sweeps;
    assertThat(sweeps).hasSize(70);
    assertThat(sweeps.stream().map(Sweep::onsetSeconds).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"1000,2000", "0.01,0.02"})
  void aLiveTestIsNotResumedOnceItsDescriptionIsCorrected(String mistyped, String right)
      throws IOException {
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL + "resampleHz: 1000\n");
    standardInput = card(1, 40);
    killedAt(0.5, "-", RAW);
    standardInput = card(2, 30);

    Run next =
        record(
            "-",
            Stream.of(RAW).map(option -> option.replace(mistyped, right)).toArray(String[]::new));

    assertThat(next.status()).as(next.err()).isZero();
    assertThat(next.err()).doesNotContain("Resuming").contains("An unfinished session");
  }

  @Test
  void aStreamThatIsPlayedAgainCountsNoSweepTwice() throws IOException {
    standardInput = card(1, 40);
    killedAt(0.5, "-", RAW);
    standardInput = card(1, 40);

    assertThat(record("-", RAW).err()).contains("Resuming session");
    assertThat(server.sessions().get(0).sweeps).hasSize(40);
  }

  @Test
  void aLiveTestIsNotResumedAfterALongPause() throws IOException {
    standardInput = card(1, 40);
    Path killed = killedAt(0.5, "-", RAW);
    Files.setLastModifiedTime(killed, FileTime.from(Instant.now().minus(Duration.ofHours(1))));
    standardInput = card(2, 30);

    record("-", RAW);

    assertThat(server.sessions())
        .map(session -> session.state)
        .containsExactly(SessionState.FINISHED, SessionState.INTERRUPTED);
  }

  /** Leaves a spool as a kill would: cut anywhere, and without an end. */
  private Path killedAt(double share, String source, String... options) throws IOException {
    withoutServer(
        () ->
            record(
                source,
                Stream.concat(Stream.of("--wait=0"), Stream.of(options)).toArray(String[]::new)));
    Path file = new SpoolFolder(spool).files().get(0);
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      bytes.setLength((long) (bytes.length() * share));
    }
    return file;
  }

  private void simulate(Path file, int seed) {
    String settings = "--with=" + SUBJECT.substring("simulate:".length()) + seed;
    Run run =
        run(
            List.of(
                "simulate",
                file.toString(),
                settings,
                "--overwrite",
                "--protocol=" + folder.resolve("p.yaml")));
    assertThat(run.status()).as(run.err()).isZero();
  }
}
