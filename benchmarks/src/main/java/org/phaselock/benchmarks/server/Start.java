package org.phaselock.benchmarks.server;

import java.io.IOException;
import java.util.List;
import org.phaselock.benchmarks.report.Workbench;

/** From the launcher's start to the line that says {@code ready}. */
public final class Start {
  private Start() {}

  public static void run(Workbench bench) throws IOException, InterruptedException {
    for (String start : List.of("first start, in a new folder", "second start")) {
      try (Server server = new Server(bench)) {
        bench.print(start, "%.1f s", server.startedIn().toMillis() / 1e3);
        server.usage().printMemory(bench, "  memory when ready");
      }
    }
  }
}
