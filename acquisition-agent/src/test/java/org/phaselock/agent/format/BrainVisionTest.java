package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.agent.cli.Run;
import org.phaselock.analysis.sweep.Trigger;

class BrainVisionTest {
  @TempDir Path folder;
  private final Eeg eeg = Eeg.seconds(2);
  private Path header;

  @BeforeEach
  void write() throws IOException {
    header = Writers.brainVision(folder, eeg);
  }

  private void markers(String text) throws IOException {
    Files.writeString(folder.resolve("a.vmrk"), text);
  }

  @Test
  void renamedFilesAreFoundByTheHeadersNameWithAWarning() throws IOException {
    Writers.replace(header, "$b", "a");
    for (String extension : List.of(".vhdr", ".vmrk", ".eeg")) {
      Files.move(folder.resolve("a" + extension), folder.resolve("subject 7" + extension));
    }

    Reading reading = Reading.of(folder.resolve("subject 7.vhdr"));

    assertThat(reading.microvolts()[0]).isEqualTo(eeg.microvolts()[0]);
    assertThat(reading.triggers()).isEqualTo(eeg.triggers());
    assertThat(reading.warningCodes()).containsExactly("RENAMED_FILE", "RENAMED_FILE");
  }

  @Test
  void aStoredNameMayHaveAFolderAndAnotherLetterCase() throws IOException {
    Writers.replace(header, "DataFile=a.eeg", "DataFile=C:\\Vision\\Raw Files\\A.EEG");

    assertThat(Reading.of(header).microvolts()[0]).isEqualTo(eeg.microvolts()[0]);
  }

  @Test
  void aMissingMarkerFileIsReported() throws IOException {
    Files.delete(folder.resolve("a.vmrk"));

    assertThat(Reading.of(header).warningCodes()).containsExactly("NO_EVENT_FILE");
  }

  @Test
  void markersKeepTheirTextAndALaterSegmentIsABreak() throws IOException {
    markers(
        "Mk1=New Segment,,1,1,0\nMk3=Comment,a\\1b,30,1,0\nMk2=Stimulus,S  1,10,0,-1\nMk4=New Segment,,501,1,0");

    Reading reading = Reading.of(header);

    assertThat(reading.triggers()).containsExactly(new Trigger(9, "S  1"), new Trigger(29, "a,b"));
    assertThat(reading.breaks()).containsExactly(500L);
  }

  @Test
  void aMarkerThatWasCutShortIsNotMisplaced() throws IOException {
    markers("Mk1=Stimulus,S  1,100,1,0\nMk2=Stimulus,S  1,25");

    Reading reading = Reading.of(header);

    assertThat(reading.triggers()).containsExactly(new Trigger(99, "S  1"));
    assertThat(reading.warningCodes()).containsExactly("DAMAGED_EVENTS");
  }

  @Test
  void vectorizedDataThatWasCutShortIsRefused() throws IOException {
    Writers.replace(header, "MULTIPLEXED", "VECTORIZED\nDataPoints=1200");

    assertThat(Run.of("inspect", header).refusal()).contains("3 channels of 1,200 samples");
  }

  @Test
  void aSpectrumIsNotTakenForASignal() throws IOException {
    Writers.replace(header, "DataFormat", "DataType=FREQUENCYDOMAIN\nDataFormat");

    assertThat(Run.of("inspect", header).refusal()).contains("FREQUENCYDOMAIN");
  }
}
