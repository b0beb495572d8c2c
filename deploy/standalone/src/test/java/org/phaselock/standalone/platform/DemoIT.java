package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.standalone.harness.Child;
import org.springframework.util.FileSystemUtils;

/** The launcher and {@code demo}, for a normal user who cannot write to the tree or to a home. */
class DemoIT {
  private static final Path MODULE = Path.of("deploy", "standalone", "target");

  @Test
  void oneSubjectHearsAndTheOtherDoesNot(@TempDir Path temporary) throws IOException {
    Path tree = temporary.resolve("a clone");
    FileSystemUtils.copyRecursively(Path.of("target", "lib"), tree.resolve(MODULE).resolve("lib"));
    Files.copy(
        Path.of("target", "phaselock-server.jar"),
        tree.resolve(MODULE).resolve("phaselock-server.jar"));
    Files.copy(Path.of("../../phaselock"), tree.resolve("phaselock"));
    FileSystemUtils.copyRecursively(Path.of("../package"), tree.resolve("deploy/package"));
    Path link =
        Files.createSymbolicLink(temporary.resolve("link"), Path.of("a clone", "phaselock"));
    new Child(new ProcessBuilder("chmod", "-R", "a+rX", temporary.toString())).awaitEnd().expect(0);

    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.addAll(List.of(link.toString(), "demo", "--exit"));
    ProcessBuilder launcher = new ProcessBuilder(command).directory(new File("/"));
    launcher.environment().put("HOME", "/nonexistent");
    launcher
        .environment()
        .put("PHASELOCK_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=192m");
    Child demo = new Child(launcher);
    try {
      String[] subjects = demo.awaitEnd().expect(0).out().split("who does not hear", 2);

      assertThat(subjects[0]).contains("PRESENT");
      assertThat(subjects[1]).containsAnyOf("ABSENT", "INCONCLUSIVE").doesNotContain("PRESENT");
    } finally {
      demo.stop();
    }
  }
}
