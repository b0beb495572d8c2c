package org.phaselock.report.bids;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.report.table.Column;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The files of one condition: its samples as they come, then all that describes them. */
final class Run {
  private final Archive archive;
  private final String folder;
  private final String name;
  private final ConditionPlan plan;
  private final Segments segments;
  private final List<String> channels;
  private final List<Event> events = new ArrayList<>();
  private @Nullable OutputStream samples;

  Run(Archive archive, String folder, String name, ConditionPlan plan) {
    this.archive = archive;
    this.folder = folder;
    this.name = name;
    this.plan = plan;
    this.segments = Segments.of(plan);
    List<String> named = plan.condition().preparation().channels();
    this.channels =
        named.isEmpty()
            ? List.of("EEG")
            : named.stream().map(c -> c.replaceAll("\\p{Cc}", " ")).toList();
  }

  /**
   * A rejected sweep may hold any number of samples. Unless they fill its epoch, it is written as
   * zeros.
   */
  void add(Sweep sweep) {
    int perChannel = plan.samplesPerChannel();
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * segments.length() * channels.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    boolean whole = sweep.microvolts().length == perChannel * channels.size();
    for (int i = 0; whole && i < sweep.microvolts().length; i++) {
      int multiplexed = (segments.epoch() + i % perChannel) * channels.size() + i / perChannel;
      bytes.putFloat(Float.BYTES * multiplexed, sweep.microvolts()[i]);
    }
    try {
      if (samples == null) {
        samples = archive.open(path("eeg.eeg"));
      }
      samples.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    events.add(
        new Event(
            segments.onsetSample(events.size()),
            sweep.number(),
            sweep.polarity(),
            sweep.rejection(),
            sweep.onsetSeconds()));
  }

  void finish(String task, String protocol, SessionDetails details) throws IOException {
    if (events.isEmpty()) {
      return;
    }
    archive.text(
        path("eeg.vhdr"), BrainVision.header(name + "_eeg", plan.sampleRateHz(), channels));
    archive.text(path("eeg.vmrk"), BrainVision.markers(name + "_eeg", events));
    archive.json(path("eeg.json"), sidecar(task, protocol, details));
    archive.table(
        path("channels.tsv"),
        List.of(
            new Column<String>("name", channel -> channel),
            new Column<>("type", channel -> "EEG"),
            new Column<>("units", channel -> "µV")),
        channels);
    archive.table(
        path("events.tsv"),
        List.of(
            new Column<Event>("onset", event -> event.sample() / plan.sampleRateHz()),
            new Column<>("duration", event -> 0),
            new Column<>(
                "trial_type",
                event ->
                    event.rejection() == null
                        ? event.polarity().name().toLowerCase(Locale.ROOT)
                        : "rejected"),
            new Column<>("value", Event::code),
            new Column<>("sample", Event::sample),
            new Column<>("condition", event -> plan.condition().name()),
            new Column<>("sweep", Event::sweep),
            new Column<>("rejection", Event::rejection),
            new Column<>("recorded_onset", Event::recordedSeconds)),
        events);
    archive.text("code/" + name + ".yaml", RunProtocol.of(protocol, plan.condition(), channels));
  }

  private String path(String suffix) {
    return folder + name + "_" + suffix;
  }

  private ObjectNode sidecar(String task, String protocol, SessionDetails details) {
    Condition condition = plan.condition();
    Preparation preparation = condition.preparation();
    double segmentSeconds = segments.length() / plan.sampleRateHz();
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("TaskName", task)
            .put(
                "TaskDescription",
                Text.format("Condition \"%s\" of the protocol \"%s\".", condition.name(), protocol))
            .put("SamplingFrequency", plan.sampleRateHz())
            .put("EEGChannelCount", channels.size())
            .put(
                "EEGReference",
                preparation.reference().isEmpty()
                    ? "as recorded"
                    : "mean of " + String.join(", ", preparation.reference()))
            .put("RecordingType", "epoched")
            .put("EpochLength", segmentSeconds)
            .put("RecordingDuration", segmentSeconds * events.size())
            .putPOJO(
                "PowerLineFrequency",
                Objects.<Object>requireNonNullElse(condition.measurement().mainsHz(), "n/a"));
    if (details.device() != null) {
      json.put("ManufacturersModelName", details.device());
    }
    ObjectNode filters = json.putObject("SoftwareFilters");
    Band band = plan.appliedBand();
    if (band != null) {
      ObjectNode bandPass =
          filters
              .putObject("Band-pass")
              .put("Design", band.filter().name())
              .put("LowHz", band.lowHz())
              .put("HighHz", band.highHz())
              .put("UpperEdgeApplied", plan.upperEdgeApplied());
      if (band.filter() == Band.Filter.BUTTERWORTH) {
        bandPass.put("Order", band.order());
      }
    }
    filters
        .putObject("Detrend")
        .put("Description", "The least-squares line of each sweep was subtracted.");
    return json;
  }
}
