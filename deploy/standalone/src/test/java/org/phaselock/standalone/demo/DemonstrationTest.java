package org.phaselock.standalone.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DemonstrationTest {
  @Test
  void afterCtrlCNoFurtherStepIsAnnounced() throws IOException {
    var text = new StringWriter();
    var out = new PrintWriter(text, true);
    // Ctrl-C comes with the first line, so the platform is never reached.
    var demonstration = new Demonstration(null, () -> !text.toString().isEmpty(), out, out);

    demonstration.compareTwoSubjects();
    demonstration.stayOpen();

    assertThat(text.toString().strip().lines())
        .singleElement()
        .asString()
        .startsWith("A simulated subject who hears");
  }
}
