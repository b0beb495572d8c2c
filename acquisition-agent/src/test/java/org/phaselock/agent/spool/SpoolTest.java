package org.phaselock.agent.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;

class SpoolTest {
  private static final Address ADDRESS = new Address("localhost:1", "north", "s1");
  private static final SweepsMessage.Start START = Sessions.start(100, "quiet");
  private static final List<Sweep> SWEEPS =
      IntStream.rangeClosed(1, 5).mapToObj(number -> Sessions.sweep(0, number, 0)).toList();

  private final List<String> notices = new ArrayList<>();

  /** The file's size after its start, and after each sweep. */
  private final List<Long> sizes = new ArrayList<>();

  @TempDir private Path folder;
  private Path file;
  private byte[] whole;

  @BeforeEach
  void spoolFiveSweeps() throws IOException {
    try (SpooledSession session = new SpoolFolder(folder).create("test", ADDRESS, START)) {
      file = session.path();
      sizes.add(Files.size(file));
      for (Sweep sweep : SWEEPS) {
        session.take(List.of(sweep));
        sizes.add(Files.size(file));
      }
    }
    whole = Files.readAllBytes(file);
  }

  @Test
  void aSessionComesBackAsItWasLeft() throws IOException {
    try (SpooledSession session = open()) {
      assertThat(session.end()).isNull();
      session.finish(true);
    }

    try (SpooledSession session = open()) {
      assertThat(session.address()).isEqualTo(ADDRESS);
      assertThat(session.start()).isEqualTo(START);
      assertThat(sweepsOf(session)).isEqualTo(SWEEPS);
      assertThat(session.end()).isEqualTo(new SweepsMessage.End(List.of(5), true));
    }
  }

  @Test
  void aWriteCutAnywhereLosesNoSweepThatWasTaken() throws IOException {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 60; attempt++) {
      int taken = random.nextInt(SWEEPS.size());
      long extra =
          attempt < 20 ? attempt : random.nextLong(sizes.get(taken + 1) - sizes.get(taken));
      Files.write(file, Arrays.copyOf(whole, (int) (sizes.get(taken) + extra)));

      try (SpooledSession session = open()) {
        assertThat(session.taken()).isEqualTo(taken);
        session.take(SWEEPS.subList(taken, SWEEPS.size()));
      }
      assertThat(file).hasBinaryContent(whole);
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void zerosLeftByAPowerCutAreCutOff() throws IOException {
    Files.write(file, Arrays.copyOf(whole, whole.length + 4_096));

    try (SpooledSession session = open()) {
      assertThat(sweepsOf(session)).isEqualTo(SWEEPS);
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void aSpoolCutBeforeItsStartIsRemoved() throws IOException {
    Files.write(file, Arrays.copyOf(whole, (int) (sizes.get(0) - 1)));

    assertThat(open()).isNull();
    assertThat(file).doesNotExist();
  }

  @Test
  void aFlippedBitNeverChangesASweepAndTheFileIsKept() throws IOException {
    Random random = new Random(2);
    for (int attempt = 0; attempt < 60; attempt++) {
      byte[] damaged = whole.clone();
      int at = random.nextInt(whole.length);
      damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
      Files.write(file, damaged);
      int sound = (int) sizes.stream().filter(size -> size <= at).count() - 1;

      if (sound < 0) {
        assertThatThrownBy(this::open)
            .isInstanceOf(BadInput.class)
            .hasMessageContaining(file.toString());
        assertThat(file).hasBinaryContent(damaged);
      } else {
        try (SpooledSession session = open()) {
          assertThat(sweepsOf(session)).isEqualTo(SWEEPS.subList(0, sound));
        }
        String notice = notices.remove(0);
        assertThat(Path.of(notice.substring(notice.indexOf("kept as ") + 8, notice.length() - 1)))
            .hasBinaryContent(damaged);
      }
    }
  }

  @Test
  void aSpoolInUseIsLeftAlone() throws IOException {
    try (SpooledSession holder = open()) {
      assertThat(open()).isNull();
      assertThat(sweepsOf(holder)).isEqualTo(SWEEPS);
    }
  }

  @Test
  void aSweepThatCannotBeWrittenIsNotTaken() throws IOException {
    SpooledSession session = open();
    session.close();

    assertThatThrownBy(() -> session.take(List.of(Sessions.sweep(0, 6, 0))))
        .isInstanceOf(DiskFull.class)
        .hasMessageContainingAll("full or failing", "--spool");
    session.finish(true);
    assertThat(session.end()).isEqualTo(new SweepsMessage.End(List.of(5), true));
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() {
    assertThatThrownBy(() -> new SpoolFolder(file).create("test", ADDRESS, START))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("--spool");
  }

  private SpooledSession open() throws IOException {
    return SpooledSession.tryOpen(file, notices::add);
  }

  private static List<Sweep> sweepsOf(SpooledSession session) throws IOException {
    List<Sweep> found = new ArrayList<>();
    SpooledSession.Sweeps sweeps = session.sweeps();
    for (Sweep sweep; (sweep = sweeps.next()) != null; ) {
      found.add(sweep);
    }
    return found;
  }
}
