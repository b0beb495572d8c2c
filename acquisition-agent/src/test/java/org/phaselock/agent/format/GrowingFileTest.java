package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;

/** A recorder appends pieces of random size whenever the reader has taken a block. */
@Timeout(120)
class GrowingFileTest {
  private static final FileOptions FOLLOW =
      new FileOptions(null, new Following(Following.When.ALWAYS, Duration.ofMillis(500)));

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(4);

  /** Cuts a finished file back, and writes it again. */
  private static final class Recorder {
    private final Path file;
    private final byte[] content;
    private int written;

    Recorder(Path file, int kept) throws IOException {
      this.file = file;
      this.content = Files.readAllBytes(file);
      Files.write(file, new byte[0]);
      append(kept);
    }

    void writeTo(double share) {
      append((int) (Math.max(0, Math.min(1, share)) * content.length) - written);
    }

    private void append(int bytes) {
      if (bytes > 0) {
        try {
          Files.write(
              file,
              Arrays.copyOfRange(content, written, written + bytes),
              StandardOpenOption.APPEND);
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
        written += bytes;
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BDF", "EDF_PLUS", "BRAINVISION"})
  void aGrowingFileReadsLikeTheFinishedOne(Layout layout) throws IOException {
    Path file = layout.write(folder, Eeg.seconds(20));
    Reading finished = Reading.of(file);
    boolean apart = layout == Layout.BRAINVISION;
    Recorder data = apart ? new Recorder(folder.resolve("a.eeg"), 0) : new Recorder(file, 5 * 256);
    Recorder markers = apart ? new Recorder(folder.resolve("a.vmrk"), 0) : data;
    double[] share = {0};

    try (Recording recording = (Recording) FileFormats.open(file, FOLLOW)) {
      Reading followed =
          Reading.of(
              recording,
              Recording.ALL_BITS,
              block -> {
                share[0] += random.nextDouble(0.1);
                data.writeTo(share[0]);
                // Five seconds behind the data.
                markers.writeTo(share[0] - 0.25);
              });

      assertThat(recording.live()).isTrue();
      assertThat(followed.microvolts()).isDeepEqualTo(finished.microvolts());
      assertThat(followed.triggers()).isEqualTo(finished.triggers());
      assertThat(followed.warnings()).isEmpty();
    }
  }

  @Test
  void aFileThatIsSeenToGrowIsFollowedUnasked() throws Exception {
    EdfWriter writer = EdfWriter.bdf().with(Eeg.seconds(1));
    Path file = Files.write(folder.resolve("a.bdf"), writer.bytes(-1));
    FileOptions unasked =
        new FileOptions(null, new Following(Following.When.IF_GROWING, Duration.ofSeconds(1)));
    AtomicBoolean recording = new AtomicBoolean(true);
    ExecutorService thread = Executors.newSingleThreadExecutor();
    Future<?> recorder =
        thread.submit(
            () -> {
              while (recording.get()) {
                Files.write(file, writer.record(0), StandardOpenOption.APPEND);
                Thread.sleep(20);
              }
              return null;
            });
    try (Recording growing = (Recording) FileFormats.open(file, unasked)) {
      assertThat(growing.live()).isTrue();
    } finally {
      recording.set(false);
      recorder.get();
      thread.shutdown();
    }
    try (Recording closed = (Recording) FileFormats.open(writer.write(folder), unasked)) {
      assertThat(closed.live()).isFalse();
    }
  }

  @Test
  void aFileThatIsReplacedEndsTheReading() throws IOException {
    Path header = Writers.brainVision(folder, Eeg.seconds(1));

    try (Recording recording = (Recording) FileFormats.open(header, FOLLOW);
        Blocks blocks = recording.read(List.of(0), Recording.ALL_BITS)) {
      assertThat(blocks.next().sampleCount()).isEqualTo(500);
      Files.write(folder.resolve("a.eeg"), new byte[6]);

      assertThatThrownBy(blocks::next)
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("became shorter");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CNT_16", "BRAINVISION_TEXT"})
  void otherFilesCannotBeFollowed(Layout layout) throws IOException {
    Path file = layout.write(folder, Eeg.seconds(1));

    assertThatThrownBy(() -> FileFormats.open(file, FOLLOW))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("cannot be followed");
  }
}
