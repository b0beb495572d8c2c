package org.phaselock.benchmarks.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.analysis.BadInput;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.benchmarks.report.Workbench;
import tools.jackson.databind.json.JsonMapper;

/** {@code analyze} against the same methods in NumPy and SciPy, as whole processes and in turns. */
public final class Offline {
  private static final String TIME = "/usr/bin/time";
  private static final int ROUNDS = 5;
  private static final int FILES = 4;

  private Offline() {}

  public static void run(Workbench bench, Path reference) throws IOException, InterruptedException {
    BadInput.require(Files.isExecutable(Path.of(TIME)), "offline needs GNU time as %s.", TIME);
    String protocol =
        Files.writeString(
                bench.file("offline.yaml"), Workbench.resource(Offline.class, "offline.yaml"))
            .toString();
    String file = bench.file("offline.bdf").toString();
    Workbench.run(
        List.of(
            Workbench.LAUNCHER,
            "simulate",
            file,
            "--protocol",
            protocol,
            "--with",
            "rate=20000,sweeps=8000"));
    List<String> analyze =
        List.of(Workbench.LAUNCHER, "analyze", "--all-sweeps", "--json", "--protocol", protocol);
    Timed ours = new Timed(bench, analyze, List.of(file));
    Timed several = new Timed(bench, analyze, Collections.nCopies(FILES, file));
    // With -B, Python writes nothing beside the script.
    Timed theirs =
        new Timed(
            bench,
            List.of("python3", "-B", reference.toString(), "--protocol", protocol),
            List.of(file));
    boolean compared = Files.exists(reference);
    for (int round = 0; round < ROUNDS; round++) {
      double t2 = ours.run();
      double expected = compared ? theirs.run() : t2;
      if (Math.abs(t2 / expected - 1) > 1e-4) {
        throw new IllegalStateException("T2 is " + t2 + ", but the reference gives " + expected);
      }
      several.run();
    }
    ours.print("analyze");
    several.print("analyze, " + FILES + " files");
    if (compared) {
      theirs.print("reference");
      bench.print(
          "analyze over reference",
          "%.2f of the time, %.2f of the memory",
          ours.seconds.median() / theirs.seconds.median(),
          ours.megabytes.median() / theirs.megabytes.median());
    } else {
      bench.print("reference", "not run, as %s does not exist", reference);
    }
  }

  private static final class Timed {
    private final Workbench bench;
    private final Path figures;
    private final List<String> command;
    private final Samples seconds = new Samples();
    private final Samples cpuSeconds = new Samples();
    private final Samples megabytes = new Samples();

    Timed(Workbench bench, List<String> program, List<String> files) {
      this.bench = bench;
      figures = bench.file("time.txt");
      command =
          Stream.of(List.of(TIME, "-f", "%e %U %S %M", "-o", figures.toString()), program, files)
              .flatMap(List::stream)
              .toList();
    }

    /** Gives Hotelling's T² of the first file. */
    double run() throws IOException, InterruptedException {
      String result = Workbench.run(command).lines().findFirst().orElseThrow();
      double[] used =
          Stream.of(Files.readString(figures).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      seconds.add(used[0]);
      cpuSeconds.add(used[1] + used[2]);
      megabytes.add(used[3] / 1024);
      return JsonMapper.shared().readTree(result).at("/statistics/hotelling/t2").asDouble();
    }

    void print(String name) {
      bench.print(
          name,
          "%.2f s (%.2f to %.2f), %.2f s of CPU, %,.0f MB",
          seconds.median(),
          seconds.quantile(0),
          seconds.quantile(1),
          cpuSeconds.median(),
          megabytes.median());
    }
  }
}
