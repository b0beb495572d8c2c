package org.phaselock.benchmarks.storage;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.phaselock.benchmarks.load.Agents;
import org.phaselock.benchmarks.load.Script;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.benchmarks.server.Api;
import org.phaselock.benchmarks.server.Server;

/** The everyday queries with 1,000 stored sessions and with many more, one request at a time. */
public final class Growth {
  private static final int FEW = 1000;
  private static final int WARM_UP_ROUNDS = 500;
  private static final int ROUNDS = 200;

  /** In its path, # stands for the number of a session. */
  private record Query(String name, String path, boolean unchanged) {}

  private static final List<Query> QUERIES =
      List.of(
          new Query("list", "/sessions", false),
          new Query("list by subject", "/sessions?subject=subject-#", false),
          new Query("list by state and verdict", "/sessions?state=FINISHED&verdict=PRESENT", false),
          new Query("list by a verdict that none has", "/sessions?verdict=ABSENT", false),
          new Query("list by part of a subject", "/sessions?q=ject-#", false),
          new Query("poll", "/sessions/copy-#", false),
          new Query("poll, unchanged", "/sessions/copy-2", true),
          new Query("audit, latest", "/audit", false),
          new Query("audit by session", "/audit?session=copy-#", false),
          new Query("audit by action", "/audit?action=SESSION_FINISHED", false));

  private Growth() {}

  public static void run(Workbench bench, int many)
      throws IOException, InterruptedException, SQLException {
    try (Server server = new Server(bench)) {
      Agents.record(
          server.localSite(), Script.simulate(Script.protocol("detection", 500), 0.5, 1), 1);
      fill(server, FEW);
      measure(server.api(), FEW, WARM_UP_ROUNDS);
      List<Samples> few = measure(server.api(), FEW, ROUNDS);
      fill(server, many);
      List<Samples> all = measure(server.api(), many, ROUNDS);
      for (int i = 0; i < QUERIES.size(); i++) {
        double before = few.get(i).median();
        double after = all.get(i).median();
        bench.print(
            QUERIES.get(i).name,
            "%.2f ms with %,d, %.2f ms with %,d: %.1f times",
            before,
            FEW,
            after,
            many,
            after / before);
      }
    }
  }

  private static void fill(Server server, int sessions) throws IOException, SQLException {
    try (java.sql.Connection database = server.database();
        Statement statement = database.createStatement()) {
      statement.execute("set bench.sessions = " + sessions);
      database.setAutoCommit(false);
      statement.execute(Workbench.resource(Growth.class, "copy-sessions.sql"));
      database.commit();
    }
  }

  private static List<Samples> measure(Api api, int sessions, int rounds)
      throws IOException, InterruptedException {
    List<Samples> times = QUERIES.stream().map(query -> new Samples()).toList();
    String etag = Api.etag(api.poll("/sessions/copy-2", ""));
    for (int round = 0; round < rounds; round++) {
      // From all over the table, and few enough to repeat: only a first reading is audited.
      String number = Integer.toString(2 + round % 20 * (sessions / 40));
      for (int i = 0; i < QUERIES.size(); i++) {
        Query query = QUERIES.get(i);
        long start = System.nanoTime();
        Api.successful(api.poll(query.path.replace("#", number), query.unchanged ? etag : ""));
        times.get(i).addMillisSince(start);
      }
    }
    return times;
  }
}
