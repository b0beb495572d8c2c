package org.phaselock.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public recordings and vendor files, which are kept beside the project and not in it. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Skips the calling test where the folder is missing, except in CI, where that is a failure. */
  public static Path get(String name) {
    Path folder = Path.of(System.getProperty("phaselock.shared")).normalize();
    String missing = "This test needs the public test data in " + folder;
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertThat(folder).as(missing).isDirectory();
    }
    assumeTrue(Files.isDirectory(folder), missing);
    return folder.resolve(name);
  }
}
