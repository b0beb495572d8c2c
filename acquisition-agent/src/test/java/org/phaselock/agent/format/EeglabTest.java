package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Trigger;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Struct;

class EeglabTest {
  @TempDir Path folder;
  private final Struct dataset = Writers.eeglab(Eeg.seconds(2));

  /** Each event is a type, a colon and a latency. */
  private Reading with(String... events) throws IOException {
    Struct list = Mat5.newStruct(1, events.length);
    for (int i = 0; i < events.length; i++) {
      String[] parts = events[i].split(":", -1);
      list.set("type", i, Mat5.newString(parts[0]));
      list.set(
          "latency",
          i,
          parts[1].isEmpty() ? Mat5.EMPTY_MATRIX : Mat5.newScalar(Double.parseDouble(parts[1])));
    }
    return Reading.of(
        Writers.mat(folder.resolve("a.set"), true, Map.of("EEG", dataset.set("event", list))));
  }

  private void cutIntoFourTrials() {
    dataset
        .set("trials", Mat5.newScalar(4))
        .set("pnts", Mat5.newScalar(250))
        .set("xmin", Mat5.newScalar(-0.04));
  }

  @Test
  void latenciesAreOneBasedAndRounded() throws IOException {
    assertThat(with("a:1", "b:10.4", "c:20.6", "none:", "before:-3", "after:5000").triggers())
        .containsExactly(new Trigger(0, "a"), new Trigger(9, "b"), new Trigger(20, "c"));
  }

  @Test
  void aBoundaryIsABreakAndNoTrigger() throws IOException {
    Reading reading = with("boundary:0.5", "boundary:100.5");

    assertThat(reading.breaks()).containsExactly(100L);
    assertThat(reading.triggers()).isEmpty();
  }

  @Test
  void aStimulusThatShowsInTwoTrialsStartsOneSweep() throws IOException {
    cutIntoFourTrials();

    Reading reading = with("1:21", "2:171", "2:271.7", "1:421", "1:521", "2:671", "2:771");

    assertThat(reading.triggers())
        .containsExactly(
            new Trigger(20, "1"),
            new Trigger(270, "2"),
            new Trigger(520, "1"),
            new Trigger(770, "2"));
    assertThat(reading.breaks()).containsExactly(250L, 500L, 750L);
  }

  @Test
  void trialsWithoutEventsStillStartSweeps() throws IOException {
    cutIntoFourTrials();

    assertThat(with().triggers()).hasSize(4).startsWith(new Trigger(20, "trial"));
  }

  @Test
  void dataOfAnotherShapeIsRefused() {
    dataset.set("nbchan", Mat5.newScalar(2)).set("pnts", Mat5.newScalar(1500));

    assertThatThrownBy(this::with)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("not 2 channels of 1,500 samples");
  }
}
