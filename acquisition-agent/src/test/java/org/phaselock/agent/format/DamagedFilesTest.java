package org.phaselock.agent.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.inspection.Inspection;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.analysis.protocol.MatrixLayout;
import us.hebi.matlab.mat.format.Mat5;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  @TempDir Path folder;
  @TempDir Path protocols;

  private void check(Path file) throws IOException {
    MatrixLayout layout = Sweeps.layout(protocols, "");
    boolean[] intact = {true};
    try (Stream<Path> files = Files.list(folder)) {
      Damage.check(
          files.sorted().toList(),
          () -> {
            try (Source source = FileFormats.open(file)) {
              assertThat(Inspection.of(source, null).format()).isNotEmpty();
              if (source instanceof SweepMatrix matrix && !intact[0]) {
                assertThat(Sweeps.read(matrix, layout)[0]).hasSize(Sweeps.LENGTH);
              }
              intact[0] = false;
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void recordings(Layout layout) throws IOException {
    check(layout.write(folder, Eeg.seconds(2)));
  }

  @Test
  void npy() throws IOException {
    check(
        Writers.npy(
            folder.resolve("a.npy"),
            "<f4",
            false,
            "12, 40",
            Eeg.bytes(Sweeps.flat(Sweeps.generated()), NumberType.FLOAT32, LITTLE_ENDIAN)));
  }

  @Test
  void csv() throws IOException {
    check(
        Files.writeString(
            folder.resolve("a.csv"),
            "A title\n" + Writers.text(Sweeps.flat(Sweeps.generated()), Sweeps.LENGTH, "sweep\t")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void level5(boolean compressed) throws IOException {
    check(
        Writers.mat(
            folder.resolve("a.mat"),
            compressed,
            Map.of(
                "name",
                Mat5.newString("s07"),
                "run",
                Mat5.newStruct().set("ffr", Writers.matrix(Sweeps.generated())))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mat/array_v7.3.mat", "eeglab/test_raw_hdf5.set", "edf/edfPlusD.edf"})
  void publicFiles(String name) throws IOException {
    check(
        Files.write(
            folder.resolve("copy"), Files.readAllBytes(SharedFiles.get("formats/" + name))));
  }
}
