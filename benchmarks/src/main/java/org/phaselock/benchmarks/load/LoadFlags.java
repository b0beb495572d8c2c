package org.phaselock.benchmarks.load;

import org.phaselock.analysis.protocol.Limits;
import picocli.CommandLine.Option;

/** The size of the load. Each value has a limit, so that every run ends by itself. */
public final class LoadFlags {
  @Option(
      names = "--rooms",
      paramLabel = "N",
      description = "Simultaneous sessions of live and memory.")
  int rooms = 500;

  @Option(names = "--sites", paramLabel = "N", description = "Sites that share the rooms of live.")
  int sites = 10;

  @Option(names = "--dashboards", paramLabel = "N", description = "Open session pages of live.")
  int dashboards = 100;

  @Option(
      names = "--without-plots",
      description = "Dashboards poll the session, but no trace, waveform or spectrogram.")
  boolean withoutPlots;

  @Option(
      names = "--training",
      description = "The server trains a classifier during live and single.")
  boolean training;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Of live. The rooms begin during its first half.")
  int warmUpSeconds = 240;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "How long live measures. single takes half as long.")
  int seconds = 60;

  public void check() {
    Limits.requireBetween("--rooms", rooms, 1, 5000);
    Limits.requireBetween("--sites", sites, 1, 100);
    Limits.requireBetween("--dashboards", dashboards, 0, 1000);
    Limits.requireBetween("--warm-up", warmUpSeconds, 0, 600);
    Limits.requireBetween("--seconds", seconds, 1, 1800);
  }
}
