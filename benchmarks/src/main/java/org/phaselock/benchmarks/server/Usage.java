package org.phaselock.benchmarks.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phaselock.analysis.Text;
import org.phaselock.benchmarks.report.Workbench;

/**
 * The memory that a server uses, and its processor time since this was made, from Linux's /proc.
 */
public final class Usage {
  private static final double TICKS_PER_SECOND = 100;

  /** By the start of a thread's name, which Linux cuts to 15 characters. */
  private static final Map<String, String> JOBS =
      Map.ofEntries(
          Map.entry("data-plane", "broker"),
          Map.entry("kafka-scheduler", "broker"),
          Map.entry("phaselock-detec", "detection"),
          Map.entry("phaselock-model", "modeling"),
          Map.entry("kafka-producer", "services' producers"),
          Map.entry("ingest", "ingest"),
          Map.entry("http-nio", "REST"),
          Map.entry("C1 Compiler", "JIT"),
          Map.entry("C2 Compiler", "JIT"),
          Map.entry("G1 ", "collector"),
          Map.entry("GC Thread", "collector"));

  private record Worker(Path thread, String job) {}

  /** It remembers threads that have ended, whose later time counts as other. */
  private final Map<Worker, Long> threadTicks = new HashMap<>();

  private final long java;
  private final long postmaster;
  private final long sinceNanos = System.nanoTime();
  private final Map<String, Long> ticksBefore;

  Usage(long java, long postmaster) throws IOException {
    this.java = java;
    this.postmaster = postmaster;
    ticksBefore = ticks();
  }

  /**
   * Java's highest resident memory so far, and PostgreSQL's now, with shared pages counted once.
   */
  public void printMemory(Workbench bench, String what) throws IOException {
    long javaKb = kilobytes(java, "status", "VmHWM:");
    long postgresKb = 0;
    for (long pid : postgres()) {
      postgresKb += kilobytes(pid, "smaps_rollup", "Pss:");
    }
    bench.print(
        what,
        "%,d MB (Java %,d, PostgreSQL %,d)",
        (javaKb + postgresKb) >> 10,
        javaKb >> 10,
        postgresKb >> 10);
  }

  /** The cores that each job has kept busy, the busiest first. */
  public String cores() throws IOException {
    double ticksPerCore = (System.nanoTime() - sinceNanos) / 1e9 * TICKS_PER_SECOND;
    Map<String, Long> used = ticks();
    ticksBefore.forEach((job, before) -> used.merge(job, -before, Long::sum));
    return Text.format(
            "%.2f: ", used.values().stream().mapToLong(ticks -> ticks).sum() / ticksPerCore)
        + used.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(job -> Text.format("%s %.2f", job.getKey(), job.getValue() / ticksPerCore))
            .collect(Collectors.joining(", "));
  }

  private Map<String, Long> ticks() throws IOException {
    try (Stream<Path> threads = Files.list(proc(java, "task"))) {
      for (Path thread : threads.toList()) {
        String name = read(thread.resolve("comm"));
        long used = ticks(thread.resolve("stat"));
        JOBS.forEach(
            (start, job) -> {
              if (name.startsWith(start)) {
                threadTicks.merge(new Worker(thread, job), used, Math::max);
              }
            });
      }
    }
    Map<String, Long> ticks = new HashMap<>();
    threadTicks.forEach((worker, used) -> ticks.merge(worker.job, used, Long::sum));
    ticks.put(
        "other", ticks(proc(java, "stat")) - ticks.values().stream().mapToLong(used -> used).sum());
    ticks.put("PostgreSQL", postgres().stream().mapToLong(pid -> ticks(proc(pid, "stat"))).sum());
    ticks.put("load generator", ticks(proc(ProcessHandle.current().pid(), "stat")));
    return ticks;
  }

  /** In user and in kernel mode: the 12th and 13th fields after the name. */
  private static long ticks(Path stat) {
    String line = read(stat);
    return Stream.of(line.substring(line.lastIndexOf(')') + 1).strip().split(" "))
        .skip(11)
        .limit(2)
        .mapToLong(Long::parseLong)
        .sum();
  }

  private List<Long> postgres() {
    ProcessHandle parent = ProcessHandle.of(postmaster).orElseThrow();
    return Stream.concat(Stream.of(parent), parent.children()).map(ProcessHandle::pid).toList();
  }

  private static long kilobytes(long pid, String file, String key) {
    return read(proc(pid, file))
        .lines()
        .filter(line -> line.startsWith(key))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static Path proc(long pid, String file) {
    return Path.of("/proc", Long.toString(pid), file);
  }

  /** Empty for a thread or process that has just ended. */
  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException ended) {
      return "";
    }
  }
}
