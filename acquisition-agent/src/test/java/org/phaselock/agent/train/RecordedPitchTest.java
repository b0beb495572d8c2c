package org.phaselock.agent.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.phaselock.agent.analyze.FileAnalysis;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.trend.Trends;
import org.phaselock.contracts.Tracking;

/** Pitch tracking in real EEG, with and without a chinchilla's response added. */
class RecordedPitchTest {
  private static Tracking tracking(String recording) throws IOException {
    Protocol protocol = Protocols.load(SharedFiles.get("recordings/speech-ffr.yaml").toString());
    try (Source source = FileFormats.open(SharedFiles.get("recordings/" + recording))) {
      return FileAnalysis.of(source, protocol, AgeGroup.ADULT, true)
          .reporter()
          .reports()
          .get(0)
          .tracking();
    }
  }

  @Test
  void theResponseFollowsThePitchBy800Sweeps() throws IOException {
    PitchPoint last = tracking("speech-ffr.bdf").pitch().get(7);

    assertThat(last.sweeps()).isEqualTo(800);
    assertThat(last.trackingAccuracy()).isGreaterThan(0.85);
  }

  @Test
  void noiseGivesNoAdviceFromItsOwnFitAtAnyCheckpoint() throws IOException {
    Tracking noise = tracking("no-response.bdf");

    assertThat(noise.advice()).isNull();
    assertThat(noise.pitch()).hasSizeGreaterThanOrEqualTo(8);
    for (int count = 5; count <= noise.pitch().size(); count++) {
      Trends trends = Trends.fit(noise.pitch().subList(0, count)).orElseThrow();
      assertThat(PitchIndex.values()).noneMatch(index -> trends.of(index).reliable());
    }
  }
}
