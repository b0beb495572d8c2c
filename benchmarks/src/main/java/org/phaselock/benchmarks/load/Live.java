package org.phaselock.benchmarks.load;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.benchmarks.server.Server;
import org.phaselock.benchmarks.server.Usage;

/**
 * The time from a deciding sweep to its stop signal at the agent, on a server that has just
 * started.
 */
public final class Live {
  private static final int SUBJECTS = 40;
  private static final String TRAINING =
      "{\"source\": \"ADULTS\", \"protocol\": \"i-rising-150\", \"subjects\": 1000}";

  private Live() {}

  /** Its sessions take only four sweeps, so that one room gives enough stops. */
  public static void oneRoom(Workbench bench, LoadFlags flags)
      throws IOException, InterruptedException {
    Script script = Script.simulate(Script.protocol("detection", 4), 0.2, 1);
    try (Server server = start(bench, flags);
        Agents site = new Agents(server.localSite(), Clients.Pace.LIVE)) {
      Rooms room = new Rooms(1, List.of(site), List.of(script), Duration.ZERO);
      Rooms.Delays delays = room.play(Duration.ofSeconds(flags.seconds).dividedBy(2));
      room.finish();
      bench.print("deciding sweep to stop", "%s", delays.stops().summary());
    }
  }

  public static void network(Workbench bench, LoadFlags flags)
      throws IOException, InterruptedException, SQLException {
    Protocol protocol = Script.protocol("detection", 500);
    List<Script> scripts = new ArrayList<>();
    for (int seed = 0; seed < SUBJECTS; seed++) {
      scripts.add(Script.simulate(protocol, 0.1 * (seed % 5), seed));
    }
    List<Agents> sites = new ArrayList<>();
    try (Server server = start(bench, flags)) {
      try {
        while (sites.size() < flags.sites) {
          sites.add(new Agents(server.newSite("site-" + sites.size()), Clients.Pace.LIVE));
        }
        awaitService(bench, sites);
        measure(bench, flags, server, sites, scripts);
      } finally {
        sites.forEach(Agents::close);
      }
    }
  }

  private static Server start(Workbench bench, LoadFlags flags)
      throws IOException, InterruptedException {
    Server server = new Server(bench);
    if (flags.training) {
      server.api().post("/training-jobs", TRAINING);
    }
    return server;
  }

  /** The services take a while to find a new site, which is no part of a running network's load. */
  private static void awaitService(Workbench bench, List<Agents> sites)
      throws IOException, InterruptedException {
    Script script = Script.simulate(Script.protocol("detection", 4), 0.2, 1);
    long start = System.nanoTime();
    for (Agents site : sites) {
      site.finish(site.start(script, 1));
    }
    bench.print("a first session at each new site", "%.1f s", (System.nanoTime() - start) / 1e9);
  }

  private static void measure(
      Workbench bench, LoadFlags flags, Server server, List<Agents> sites, List<Script> scripts)
      throws IOException, InterruptedException, SQLException {
    double sweepsBefore = server.api().metric("phaselock.sweeps.stored");
    long databaseBytes = server.databaseBytes();
    long brokerBytes = server.brokerBytes();
    Duration warmUp = Duration.ofSeconds(flags.warmUpSeconds);
    Rooms rooms = new Rooms(flags.rooms, sites, scripts, warmUp.dividedBy(2));
    Rooms.Delays cold;
    Rooms.Delays warm;
    try (Dashboards dashboards =
        new Dashboards(server.api(), rooms, flags.dashboards, !flags.withoutPlots)) {
      cold = rooms.play(warmUp);
      Usage usage = server.usage();
      Samples polls = dashboards.measure();
      warm = rooms.play(Duration.ofSeconds(flags.seconds));
      bench.print("busy cores", "%s", usage.cores());
      bench.print("a dashboard's poll", "%s", polls.summary());
      usage.printMemory(bench, "memory");
    }
    long ended = System.nanoTime();
    rooms.finish();
    bench.print("all stored", "%.1f s after the last sweep", (System.nanoTime() - ended) / 1e9);
    bench.print("deciding sweep to stop", "%s", warm.stops().summary());
    bench.print("  of which the generator was late", "%s", warm.lateness().summary());
    bench.print("  during the warm-up", "%s", cold.stops().summary());
    bench.print("    of which the generator was late", "%s", cold.lateness().summary());
    double sweeps = server.api().metric("phaselock.sweeps.stored") - sweepsBefore;
    bench.print(
        "sweeps stored",
        "%,.0f of %,d, in %,d sessions",
        sweeps,
        rooms.sweepsSent(),
        rooms.sessionsStarted());
    bench.print(
        "bytes for each sweep",
        "%,.0f in the database, %,.0f on the broker",
        (server.databaseBytes() - databaseBytes) / sweeps,
        (server.brokerBytes() - brokerBytes) / sweeps);
  }
}
