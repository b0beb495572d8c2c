package org.phaselock.standalone.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phaselock.standalone.Phaselock;

/** A process of the test's own. Closing it kills it. */
public final class Child implements AutoCloseable {
  private final Path out = Scratch.file("out");
  private final Path err = Scratch.file("err");
  private final Process process;

  public Child(ProcessBuilder builder) {
    try {
      process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Scratch.closeAtExit(this);
  }

  /** Any command of {@code phaselock}. */
  public static Child phaselock(Object... arguments) {
    return main(Phaselock.class, arguments);
  }

  public static Child main(Class<?> main, Object... arguments) {
    return new Child(java("-cp", System.getProperty("java.class.path"), main.getName(), arguments));
  }

  /** A Java that starts quickly and stays small. */
  public static ProcessBuilder java(Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return new ProcessBuilder(
        Run.words(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=192m",
            "-XX:+UseSerialGC",
            "-Xmx768m",
            arguments));
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  /** Waits for text on either stream, and fails at once if the process ends without it. */
  public Child awaitOutput(String text) {
    Patience.waiting().until(() -> !process.isAlive() || (out() + err()).contains(text));
    assertThat(out() + err()).contains(text);
    return this;
  }

  public Run awaitEnd() {
    Patience.waiting()
        .alias("the end of a process, whose messages are in " + err)
        .until(() -> !process.isAlive());
    return new Run(process.exitValue(), out(), err());
  }

  /** SIGTERM, which acts like Ctrl-C. */
  public Run stop() {
    process.destroy();
    return awaitEnd();
  }

  /** {@code kill -9}. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
