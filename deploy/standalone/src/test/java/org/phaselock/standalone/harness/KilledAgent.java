package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.contracts.Connection;
import tools.jackson.databind.JsonNode;

/** The agent as a process that plays {@link FixedCount}, and is killed at seeded random points. */
public final class KilledAgent {
  /** Short of the whole spool, which has about 1.3 MB, so that each kill is in mid-recording. */
  private static final int LAST_KILL_BYTES = 600_000;

  private final String subject = "killed-" + UUID.randomUUID();
  private final SpoolFolder spools = new SpoolFolder(Scratch.file("spool"));
  private final Connection site;
  private final Random random;

  public KilledAgent(Connection site, long seed) {
    this.site = site;
    this.random = new Random(seed);
  }

  public Object[] command(Object speed) {
    return Server.recordArguments(
        site,
        FixedCount.SOURCE,
        FixedCount.PROTOCOL,
        subject,
        "--spool",
        spools.path(),
        "--speed",
        speed);
  }

  public Path spoolFolder() {
    return spools.path();
  }

  /**
   * Starts the agent, and returns once its spool has grown to a random size in one of some equal
   * parts.
   */
  public Child playInto(int part, int parts) {
    int share = LAST_KILL_BYTES / parts;
    long bytes = Math.max(spoolBytes() + 20_000, (long) part * share + random.nextInt(share));
    Child agent = Child.phaselock(command(12));
    Patience.waiting().until(() -> spoolBytes() >= bytes || !agent.handle().isAlive());
    assertThat(agent.handle().isAlive()).as(agent::err).isTrue();
    return agent;
  }

  private long spoolBytes() {
    try {
      return spools.files().stream().mapToLong(file -> file.toFile().length()).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sweeps in the spool, while no agent runs. */
  public int taken() throws IOException {
    assertThat(spools.files()).hasSize(1);
    try (SpooledSession session =
        SpooledSession.tryOpen(
            spools.files().get(0),
            damage -> {
              throw new AssertionError(damage);
            })) {
      return session.taken();
    }
  }

  /** Resumes a last time. The server must then hold one session, equal to an undisturbed one. */
  public void finishUnharmed(Api api) {
    Run run = Run.of(command("max"));

    List<JsonNode> expected = FixedCount.expected();
    assertThat(run.err()).contains("Resuming session");
    assertThat(Results.of(run.lines())).isEqualTo(expected);
    assertThat(Results.stored(api, run.session())).isEqualTo(expected);
    Results.assertReplays(api, run.session());
    assertThat(api.get("/sessions?subject=" + subject).expect(200).json().get("items")).hasSize(1);
    assertThat(spools.path()).isEmptyDirectory();
  }
}
