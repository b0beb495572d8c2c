package org.phaselock.standalone.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * On a small computer, keeps Java's optimising compiler to arithmetic and cryptography. Left alone,
 * it spends minutes of a core on the broker and the frameworks just when load first comes, and stop
 * signals wait for it.
 */
public final class Compilers {
  private static final Logger LOG = LoggerFactory.getLogger(Compilers.class);
  private static final int MOST_CORES_OF_A_SMALL_COMPUTER = 3;

  private Compilers() {}

  /** A Java that cannot do so is only slower. */
  public static void fitToComputer() {
    if (Runtime.getRuntime().availableProcessors() > MOST_CORES_OF_A_SMALL_COMPUTER) {
      return;
    }
    try (InputStream directives =
        requireNonNull(Compilers.class.getResourceAsStream("small-computer.json"))) {
      Path file = Files.createTempFile("phaselock-compilers", ".json");
      try {
        Files.write(file, directives.readAllBytes());
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {'"' + file.toString() + '"'}},
                new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | RuntimeException unsupported) {
      LOG.info("Java's compilers keep their own settings: {}", unsupported.toString());
    }
  }
}
