package org.phaselock.agent.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;

class CaveatsTest {
  @Test
  void aWrongRateStaysInTheResultsAfterAReconnectionHasClearedItsAlert() {
    SweepsMessage.Start start = Sessions.start(100, "quiet");
    var report = new ConditionReport(new SessionAnalysis(start.plan()).results().get(0), null);
    Warning wrongRate = Warning.of("WRONG_RATE", "About 4096 samples arrive each second.");
    Warning gap = Warning.of("DATA_LOST", "The data has a gap.");
    Caveats caveats = new Caveats();

    caveats.note(List.of(wrongRate));
    caveats.note(List.of(wrongRate, gap));
    caveats.note(List.of(gap));

    assertThat(caveats.addTo(List.of(report)).get(0).result().warnings())
        .containsOnlyOnce(wrongRate)
        .doesNotContain(gap);
  }
}
