package org.phaselock.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.BadInput;

class ConnectionTest {
  private static final Connection NORTH =
      new Connection(
          "north",
          new BrokerAccess(
              "127.0.0.1:9092",
              "north.1",
              "secret==",
              true,
              "-----BEGIN CERTIFICATE-----\nAA==\n-----END CERTIFICATE-----\n"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileThatWindowsSaved(String charset) throws IOException {
    Path file = folder.resolve("north.connection");
    Files.write(
        file, ("\uFEFF" + NORTH.text().replaceFirst("\nsite=", "\r\n site = ")).getBytes(charset));

    assertThat(Connection.read(file)).isEqualTo(NORTH);
  }

  @Test
  void namesWhatIsMissing() throws IOException {
    Path file = Files.writeString(folder.resolve("cut"), NORTH.text().replace("password=", "#"));

    assertThatThrownBy(() -> Connection.read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("cut", "`password=`");
  }

  @Test
  void aMisspeltTlsLineNeverTurnsTlsOff() {
    assertThatThrownBy(() -> Connection.parse(NORTH.text().replace("tls=true", "tls=yes")))
        .hasMessageContaining("true or false");
  }

  @Test
  void keepsThePasswordOutOfLogs() {
    assertThat(NORTH.toString()).doesNotContain("secret");
  }
}
