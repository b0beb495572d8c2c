package org.phaselock.standalone.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionReporter;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.SweepsMessage.End;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Metrics;
import org.phaselock.standalone.harness.RawAgent;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.TestPlatform;

/** What agents may do to a real broker: repeat themselves, send rubbish, or vanish. */
class UnrulyAgentsIT {
  private static final SweepsMessage.Start START =
      Sessions.start("unruly", new StopRule(0.01, 120, StopRule.StopOn.COUNT, null, 0.8), "glide");
  private static final int SWEEPS = 124;

  private final TestPlatform platform = TestPlatform.shared();
  private final Api api = platform.api();
  private final String session = RawAgent.newSession();

  private void assertEndsUndisturbed(RawAgent agent) {
    SessionReporter offline = new SessionReporter(START.plan(), START.details().ageGroup(), false);
    IntStream.rangeClosed(1, SWEEPS)
        .forEach(number -> offline.accept(Sessions.sweep(0, number, 1)));
    agent.send(session, new End(List.of(SWEEPS), false));

    assertThat(agent.await(session, StopsMessage.Results.class))
        .isEqualTo(new StopsMessage.Results(SessionState.FINISHED, offline.reports()));
    api.awaitState(session, SessionState.FINISHED);
    Results.assertReplays(api, session);
  }

  @Test
  void aNewSitesDuplicatedAndResentSweepsCountOnce() {
    try (RawAgent agent = new RawAgent(api.createSite("repeats"))) {
      agent.send(session, START);
      agent.sendSweeps(session, 0, 1, 60, 1);
      agent.sendSweeps(session, 0, 55, 70, 1);
      agent.sendSweeps(session, 0, 80, 90, 1);
      agent.send(session, new SweepsMessage.Heartbeat(List.of(90)));
      agent.await(session, StopsMessage.Resend.class);
      agent.send(session, START);
      agent.sendSweeps(session, 0, 1, SWEEPS, 1);

      assertEndsUndisturbed(agent);
    }
  }

  @Test
  void rubbishIsCountedAndTheSessionGoesOn() {
    double before = Metrics.sum(api, "phaselock_messages_set_aside_total");
    try (RawAgent agent = new RawAgent(platform.connection())) {
      agent.send(session, START);
      agent.sendSweeps(session, 0, 1, 10, 1);
      agent.sendBytes(session, "no message".getBytes(UTF_8));
      agent.sendBytes(session, null);
      agent.send(
          session,
          new SweepsMessage.Data(new Sweep(0, 11, Polarity.POSITIVE, null, new float[5], null)));
      agent.sendSweeps(session, 0, 11, SWEEPS, 1);

      assertEndsUndisturbed(agent);
      assertThat(agent.await(session, StopsMessage.Notice.class).message())
          .contains("set a message aside");
    }
    assertThat(Metrics.sum(api, "phaselock_messages_set_aside_total"))
        .isGreaterThanOrEqualTo(before + 3);
  }

  @Test
  void aVanishedAgentsSessionIsInterruptedUntilTheRestComes() {
    try (RawAgent agent = new RawAgent(platform.connection())) {
      agent.send(session, START);
      agent.sendSweeps(session, 0, 1, 60, 1);

      assertThat(
              api.awaitState(session, SessionState.INTERRUPTED)
                  .at("/conditions/0/accepted")
                  .asInt())
          .isEqualTo(58);

      agent.sendSweeps(session, 0, 61, SWEEPS, 1);
      assertEndsUndisturbed(agent);
    }
  }
}
