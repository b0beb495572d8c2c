package org.phaselock.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class NetworkFlagsTest {
  private final List<String> warnings = new ArrayList<>();

  private boolean encrypts(String... arguments) {
    return CommandLine.populateCommand(new NetworkFlags(), arguments).network(warnings::add).tls();
  }

  @Test
  void aCertificateWithoutTlsIsTakenWithAWarning() {
    assertThat(encrypts("--no-tls", "--certificate=c.pem", "--key=k.pem")).isFalse();

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("--certificate is unused", "plain text");
  }

  @Test
  void eitherAloneNeedsNoWarning() {
    assertThat(encrypts("--certificate=c.pem", "--key=k.pem")).isTrue();
    assertThat(encrypts("--no-tls")).isFalse();

    assertThat(warnings).isEmpty();
  }
}
