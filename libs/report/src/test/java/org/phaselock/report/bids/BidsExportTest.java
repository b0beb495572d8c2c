package org.phaselock.report.bids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.Sessions;
import org.phaselock.report.table.SessionLabel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BidsExportTest {
  private static final String RUN = "sub-s1/eeg/sub-s1_task-clicks_run-01_";

  /** Two channels at 1 kHz, and a second condition that got no sweeps. */
  private static Map<String, byte[]> export(TimeWindow epoch, Sweep... sweeps) throws IOException {
    return export(epoch, List.of(), sweeps);
  }

  private static Map<String, byte[]> export(
      TimeWindow epoch, List<Warning> warnings, Sweep... sweeps) throws IOException {
    List<ConditionPlan> plans =
        Stream.of("heard", "unplayed")
            .map(
                name ->
                    new ConditionPlan(
                        new Condition(
                            name,
                            Placement.NONE,
                            new Triggers("1", "2", null, 0, null),
                            new Preparation(
                                List.of("Cz", "A,1"),
                                List.of(),
                                new Band(70, 400, Band.Filter.FIR, 4),
                                null,
                                epoch,
                                null),
                            new Measurement(
                                new Target.Abr(2),
                                epoch,
                                null,
                                Measurement.Response.ADDED,
                                null,
                                null),
                            new StopRule(0.01, 10, StopRule.StopOn.DETECTION, null, 0.8)),
                        1000,
                        warnings))
            .toList();
    var out = new ByteArrayOutputStream();
    BidsExport.write(
        new SessionLabel("id", "north", "clicks", Sessions.start(1, "any").details()),
        new SessionPlan("clicks", plans),
        (condition, each) ->
            Stream.of(sweeps).filter(sweep -> sweep.condition() == condition).forEach(each),
        out);
    Map<String, byte[]> files = new HashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }

  private static Sweep[] acceptedThenGap() {
    return new Sweep[] {
      new Sweep(0, 1, Polarity.POSITIVE, 7.5, new float[] {1, 2, 3, 4, 5, 6, 7, 8}, null),
      new Sweep(0, 2, Polarity.NEGATIVE, null, new float[0], Rejection.GAP)
    };
  }

  private static String text(Map<String, byte[]> files, String suffix) {
    return new String(files.get(RUN + suffix), StandardCharsets.UTF_8);
  }

  @Test
  void anEpochThatStartsLateIsPaddedBackToItsOnset() throws IOException {
    Map<String, byte[]> files = export(new TimeWindow(1, 5), acceptedThenGap());

    float[] samples = new float[files.get(RUN + "eeg.eeg").length / Float.BYTES];
    ByteBuffer.wrap(files.get(RUN + "eeg.eeg"))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(samples);
    assertThat(samples).containsExactly(0, 0, 1, 5, 2, 6, 3, 7, 4, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(text(files, "eeg.vmrk"))
        .endsWith("Mk1=Stimulus,S  1,1,1,0\nMk2=Stimulus,S 12,6,1,0\n");
    assertThat(text(files, "eeg.vhdr")).contains("SamplingInterval=1000\n", "Ch2=A\\11,,1,µV\n");
  }

  @Test
  void eventsStandAtTheOnsetInsideAnEpochThatStartsEarly() throws IOException {
    assertThat(text(export(new TimeWindow(-2, 2), acceptedThenGap()), "events.tsv").lines())
        .containsExactly(
            "onset\tduration\ttrial_type\tvalue\tsample\tcondition\tsweep\trejection\trecorded_onset",
            "0.002\t0\tpositive\t1\t2\theard\t1\tn/a\t7.5",
            "0.006\t0\trejected\t12\t6\theard\t2\tGAP\tn/a");
  }

  @Test
  void aConditionWithoutSweepsHasNoRun() throws IOException {
    assertThat(export(new TimeWindow(0, 4), acceptedThenGap()).keySet())
        .contains(
            "dataset_description.json", "participants.tsv", RUN + "eeg.json", RUN + "channels.tsv")
        .noneMatch(path -> path.contains("run-02"));
  }

  @Test
  void labelsAreAlphanumericAndKeepNamesApart() {
    assertThat(Stream.of("王", "李", "Zoë", "Zoe", "../..", "x".repeat(100)).map(BidsExport::label))
        .doesNotHaveDuplicates()
        .allMatch(label -> label.matches("[A-Za-z0-9]{1,32}"));
  }

  @ParameterizedTest
  @CsvSource({"FILE_LENGTH, 70.0, true", "BAND_ABOVE_NYQUIST, 70.0, false", "NOT_FILTERED, '', ''"})
  void theSidecarStatesOnlyTheFilterThatWasApplied(String warning, String lowHz, String upperEdge)
      throws IOException {
    Map<String, byte[]> files =
        export(new TimeWindow(0, 4), List.of(new Warning(warning, "")), acceptedThenGap());

    JsonNode filter =
        JsonMapper.shared().readTree(text(files, "eeg.json")).at("/SoftwareFilters/Band-pass");
    assertThat(filter.path("LowHz").asString("")).isEqualTo(lowHz);
    assertThat(filter.path("UpperEdgeApplied").asString("")).isEqualTo(upperEdge);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 20})
  void aRejectedSweepOfAnotherLengthIsZeros(int length) throws IOException {
    float[] samples = new float[length];
    Arrays.fill(samples, 1);
    var sweep = new Sweep(0, 1, Polarity.POSITIVE, null, samples, Rejection.AMPLITUDE);

    assertThat(export(new TimeWindow(0, 4), sweep).get(RUN + "eeg.eeg"))
        .isEqualTo(new byte[8 * Float.BYTES]);
  }
}
