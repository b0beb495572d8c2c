package org.phaselock.benchmarks.load;

import java.io.IOException;
import java.util.List;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.benchmarks.server.Server;

/**
 * The server's heap with sessions open and after their end. A leak would add up over the rounds.
 */
public final class Memory {
  private static final int ROUNDS = 3;
  private static final int SWEEPS = 100;
  private static final int PATIENCE_SECONDS = 50;

  private Memory() {}

  public static void run(Workbench bench, LoadFlags flags)
      throws IOException, InterruptedException {
    Script script = Script.simulate(Script.protocol("count", SWEEPS), 0, 1);
    int allButOne = script.sweeps().size() - 1;
    try (Server server = new Server(bench);
        Agents agents = new Agents(server.localSite(), Clients.Pace.BULK)) {
      agents.finish(agents.start(script, 10));
      bench.print("live heap before", "%.0f MB", server.liveHeapMegabytes());
      for (int round = 1; round <= ROUNDS; round++) {
        double before = analysed(server);
        List<Agents.Session> sessions = agents.start(script, flags.rooms);
        for (int i = 0; i < allButOne; i++) {
          sessions.forEach(Agents.Session::sendSweep);
        }
        for (int second = 0;
            analysed(server) < before + (double) flags.rooms * (SWEEPS - 1);
            second++) {
          if (second == PATIENCE_SECONDS) {
            throw new IOException("The server did not analyse the sweeps in time.");
          }
          Thread.sleep(1000);
        }
        double open = server.liveHeapMegabytes();
        agents.finish(sessions);
        bench.print(
            "round " + round,
            "%.0f MB with %,d sessions open, %.0f MB after their end",
            open,
            flags.rooms,
            server.liveHeapMegabytes());
      }
    }
  }

  private static double analysed(Server server) throws IOException, InterruptedException {
    return server.api().metric("phaselock.sweeps.accepted");
  }
}
