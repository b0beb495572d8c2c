package org.phaselock.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.phaselock.analysis.Text;
import org.springframework.util.FileSystemUtils;

/** One benchmark's temporary folder and printed figures. No file or process of it outlives it. */
public final class Workbench implements AutoCloseable {
  /** The source tree, which benchmarks/run names. */
  public static final Path ROOT = Path.of(System.getProperty("phaselock.root", "."));

  public static final String LAUNCHER = ROOT.resolve("phaselock").toString();

  private final Path folder = Files.createTempDirectory("phaselock-benchmark");
  private final Thread onInterrupt = new Thread(this::clear);

  public Workbench(String name) throws IOException {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    System.out.println(
        Text.format(
            "%n%s (%d cores, load average %.1f at its start)",
            name,
            Runtime.getRuntime().availableProcessors(),
            ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public void print(String what, String format, Object... values) {
    System.out.println(
        String.format(Locale.ROOT, "  %-42s %s", what, String.format(Locale.ROOT, format, values)));
  }

  /** A text file that lies beside a class. */
  public static String resource(Class<?> owner, String name) throws IOException {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Runs a command to its end, and gives its standard output. */
  public static String run(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(
          String.join(" ", command) + " ended with status " + process.exitValue());
    }
    return output;
  }

  private synchronized void clear() {
    for (ProcessHandle child : ProcessHandle.current().children().toList()) {
      child.destroy();
      child.onExit().completeOnTimeout(child, 1, TimeUnit.MINUTES).join();
    }
    try {
      FileSystemUtils.deleteRecursively(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    clear();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }
}
