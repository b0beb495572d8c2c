package org.phaselock.agent.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.sweep.Trigger;

class TriggerLineTest {
  private static List<Trigger> triggers(double rateHz, int mask, int... values) {
    TriggerLine line = new TriggerLine(rateHz, mask);
    List<Trigger> found = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      line.accept(i, values[i]);
      found.addAll(line.take());
    }
    line.interrupt();
    found.addAll(line.take());
    return found;
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 1200, 20_000})
  void pulsesOfOneOrTwoSamplesAreTriggers(double rateHz) {
    assertThat(triggers(rateHz, -1, 0, 4, 0, 1, 1, 0, 2, 2, 0, 7))
        .containsExactly(
            new Trigger(1, "4"), new Trigger(3, "1"), new Trigger(6, "2"), new Trigger(9, "7"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 2048, 16_384})
  void bitsThatDoNotSwitchTogetherGiveOneTriggerAtTheFirstChange(double rateHz) {
    assertThat(triggers(rateHz, -1, 0, 0, 16, 17, 17, 17, 1, 0, 0, 16, 17, 19, 0))
        .containsExactly(new Trigger(2, "17"), new Trigger(9, "19"));
  }

  @Test
  void aCodeThatLastsIsATriggerEvenIfTheNextOneContainsIt() {
    assertThat(triggers(1000, -1, 0, 1, 1, 3, 3, 0))
        .containsExactly(new Trigger(1, "1"), new Trigger(3, "3"));
  }

  @Test
  void theMaskHidesLinesThatRestHigh() {
    assertThat(triggers(2048, 255, 65280, 65482, 65482, 65280, 32512))
        .containsExactly(new Trigger(1, "202"));
  }

  @Test
  void aCodeThatIsAlreadyOnAfterAGapHasNoOnset() {
    TriggerLine line = new TriggerLine(1000, -1);
    line.accept(0, 0);
    line.interrupt();
    line.accept(50, 3);
    line.interrupt();

    assertThat(line.take()).isEmpty();
  }
}
