package org.phaselock.agent.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.BadInput;
import us.hebi.matlab.mat.format.Mat5;

class MatrixTest {
  @TempDir Path folder;
  private final double[][] sweeps = Sweeps.generated();

  private Path npy(double[][] rows) throws IOException {
    return Writers.npy(
        folder.resolve("a.npy"),
        "<f8",
        false,
        rows.length + ", " + rows[0].length,
        Eeg.bytes(Sweeps.flat(rows), NumberType.FLOAT64, LITTLE_ENDIAN));
  }

  private void assertRefused(Path file, String keys, String... message) {
    assertThatThrownBy(() -> Sweeps.read(file, keys))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(message);
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, FLOAT64, false, '12, 40'",
    ">f4, FLOAT32, false, '12, 1, 40'",
    "<f4, FLOAT32, true, '12L, 40L'"
  })
  void npyFilesOfAnyTypeAndOrderAreRead(String name, NumberType type, boolean fortran, String shape)
      throws IOException {
    byte[] values =
        Eeg.bytes(
            Sweeps.flat(fortran ? Sweeps.transposed(sweeps) : sweeps),
            type,
            name.startsWith(">") ? BIG_ENDIAN : LITTLE_ENDIAN);

    assertThat(Sweeps.read(Writers.npy(folder.resolve("a.npy"), name, fortran, shape, values), ""))
        .isDeepEqualTo(sweeps);
  }

  @ParameterizedTest
  @CsvSource({
    "|O, '12, 40', plain real numbers",
    "<c8, '12, 40', plain real numbers",
    "<f8, '2, 6, 40', two dimensions",
    "<f8, '9999999999, 40', too short"
  })
  void otherNpyFilesAreRefused(String type, String shape, String message) throws IOException {
    assertRefused(
        Writers.npy(folder.resolve("a.npy"), type, false, shape, new byte[8 * 480]), "", message);
  }

  @Test
  void theEpochsLengthSettlesThatSweepsAreInColumns() throws IOException {
    assertThat(Sweeps.read(npy(Sweeps.transposed(sweeps)), "")).isDeepEqualTo(sweeps);
  }

  @Test
  void aSquareMatrixNeedsItsKey() throws IOException {
    double[][] square =
        IntStream.range(0, Sweeps.LENGTH)
            .mapToObj(i -> sweeps[i % Sweeps.COUNT])
            .toArray(double[][]::new);

    assertRefused(npy(square), "", "matrix.sweepsIn");
    assertThat(Sweeps.read(npy(square), "sweepsIn: columns"))
        .isDeepEqualTo(Sweeps.transposed(square));
  }

  @Test
  void aShapeThatFitsNeitherWayNamesTheKeys() throws IOException {
    assertRefused(
        npy(Arrays.copyOf(Sweeps.transposed(sweeps), 30)),
        "",
        "30 rows and 12 columns",
        "epochMs: [0, 30]",
        "matrix.sampleRateHz");
  }

  @Test
  void voltsAreNotTakenForMicrovoltsNorTheReverse() throws IOException {
    Path volts = npy(Sweeps.mapped(sweeps, value -> value / 1e6));

    assertRefused(volts, "", "set `matrix.unit: V`");
    assertThat(Sweeps.flat(Sweeps.read(volts, "unit: V")))
        .containsExactly(Sweeps.flat(sweeps), within(1e-9));
    assertRefused(npy(sweeps), "unit: V", "set `matrix.unit: uV`");
  }

  @Test
  void flatSweepsAndOffsetsDoNotCountAgainstTheUnit() throws IOException {
    double[][] mostlyFlat = Sweeps.mapped(sweeps, value -> value + 20_000);
    IntStream.range(0, 9).forEach(i -> Arrays.fill(mostlyFlat[i], 3.3));

    assertThat(Sweeps.read(npy(mostlyFlat), "")).isDeepEqualTo(mostlyFlat);
    assertThat(Sweeps.read(npy(new double[5][Sweeps.LENGTH]), "")).hasDimensions(5, Sweeps.LENGTH);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOnlyArrayOfAMatFileHoldsTheSweeps(boolean compressed) throws IOException {
    Path file =
        Writers.mat(
            folder.resolve("a.mat"),
            compressed,
            Map.of(
                "ffr",
                Writers.matrix(sweeps),
                "fs",
                Mat5.newScalar(1000),
                "subject",
                Mat5.newString("s07"),
                "kept",
                Mat5.newLogical(1, 12),
                "none",
                Mat5.newMatrix(0, 0)));

    assertThat(Sweeps.read(file, "")).isDeepEqualTo(sweeps);
  }

  /** From h5py on HDF5 2.0.0, with {@code libver='latest'} and {@code compression='gzip'}. */
  @Test
  void aMatFileInANewerLayoutIsNotCalledDamaged() throws IOException {
    Path file = folder.resolve("a.mat");
    try (InputStream in = getClass().getResourceAsStream("hdf5-2.0.mat")) {
      Files.copy(in, file);
    }

    assertRefused(file, "", "a.mat uses a part of HDF5 that cannot be read", "-v7");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMatFileOfLevel4IsRefusedByName(boolean bigEndian) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(24 + 8 * 480).order(bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN);
    IntStream.of(bigEndian ? 1000 : 0, 12, 40, 0, 4).forEach(bytes::putInt);
    bytes.put(new byte[] {'f', 'f', 'r', 0});

    assertRefused(Files.write(folder.resolve("a.mat"), bytes.array()), "", "level 4", "-v7");
  }

  @Test
  void severalArraysNeedTheKey() throws IOException {
    Path file =
        Writers.mat(
            folder.resolve("a.mat"),
            true,
            Map.of("ffr", Writers.matrix(sweeps), "time", Mat5.newMatrix(1, 40)));

    assertRefused(file, "", "matrix.variable", "ffr (12 x 40), time (1 x 40)");
    assertRefused(file, "variable: eeg", "no array of real numbers called \"eeg\"");
    assertThat(Sweeps.read(file, "variable: ffr")).isDeepEqualTo(sweeps);
  }

  @Test
  void sweepsMayLieInAStruct() throws IOException {
    Path file =
        Writers.mat(
            folder.resolve("a.mat"),
            true,
            Map.of(
                "run",
                Mat5.newStruct()
                    .set("fs", Mat5.newScalar(1000))
                    .set("ffr", Writers.matrix(sweeps))));

    assertThat(Sweeps.read(file, "")).isDeepEqualTo(sweeps);
    assertThat(Sweeps.read(file, "variable: run.ffr")).isDeepEqualTo(sweeps);
  }
}
