package org.phaselock.agent.format.inspection;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Events;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/** One pass through a recording, which gathers its {@link Inspection}. */
final class RecordingInspector {
  /** Free-text annotations may all differ. Those past this many are only counted. */
  private static final int MOST_CODES = 10_000;

  private final FileRecording recording;
  private final List<Channel> channels;
  private final List<Warning> warnings;
  private final ProbeSums sums = new ProbeSums();
  private final Intervals all = new Intervals();
  private final Map<String, Intervals> codes = new HashMap<>();

  RecordingInspector(FileRecording recording) {
    this.recording = recording;
    this.channels = recording.channels();
    this.warnings = new ArrayList<>(recording.warnings());
  }

  Inspection inspect(@Nullable String label) throws IOException {
    int position = label == null ? firstWithSignal() : positionOf(label);
    Channel channel = channels.isEmpty() ? null : channels.get(position);
    if (channel != null) {
      scan(position);
    }
    double rateHz = channel == null ? 1 : channel.sampleRateHz();
    Events events = recording.events(position);
    return new Inspection(
        recording.name(),
        recording.format(),
        channel == null ? null : rateHz,
        channel == null ? 0 : recording.sampleCount(position),
        channels.size(),
        recording.labelled() ? labels() : List.of(),
        channels.stream()
            .map(
                each ->
                    new Inspection.Signal(
                        each.label(), each.sampleRateHz(), each.unit(), each.voltage()))
            .toList(),
        events.count(),
        events.first(),
        codes.entrySet().stream()
            .map(
                code ->
                    new Inspection.Code(
                        code.getKey(), code.getValue().triggers(), code.getValue().spacing(rateHz)))
            .sorted(
                Comparator.comparingLong(Inspection.Code::count)
                    .reversed()
                    .thenComparing(Inspection.Code::code))
            .toList(),
        all.spacing(rateHz),
        null,
        channel == null
            ? null
            : sums.probe(channel.label(), channel.voltage() ? "uV" : ProbeSums.AS_STORED),
        warnings);
  }

  private void scan(int position) throws IOException {
    NavigableSet<Long> breaks = new TreeSet<>(Set.of(0L));
    try (Blocks blocks = recording.read(List.of(position), Recording.ALL_BITS)) {
      for (SignalBlock block = blocks.next(); block != null; block = blocks.next()) {
        sums.add(block.microvolts()[0]);
        if (block.afterBreak()) {
          breaks.add(block.firstSample());
        }
        for (Trigger trigger : block.triggers()) {
          long stretchStart = requireNonNull(breaks.floor(trigger.sample()));
          breaks.headSet(stretchStart, false).clear();
          all.add(trigger.sample(), stretchStart);
          if (codes.size() < MOST_CODES || codes.containsKey(trigger.code())) {
            codes
                .computeIfAbsent(trigger.code(), code -> new Intervals())
                .add(trigger.sample(), stretchStart);
          }
        }
      }
      warnings.addAll(blocks.alerts());
    }
    if (all.triggers() == 0) {
      warnings.add(
          Warning.of(
              "NO_TRIGGERS",
              "%s has no triggers, so no sweeps can be cut from it.",
              recording.name()));
    }
  }

  /** The first voltage whose first block is not all zeros, as an unused or reference channel is. */
  private int firstWithSignal() throws IOException {
    for (int position = 0; position < channels.size(); position++) {
      if (channels.get(position).voltage()) {
        try (Blocks blocks = recording.read(List.of(position), Recording.ALL_BITS)) {
          SignalBlock block = blocks.next();
          if (block != null && Arrays.stream(block.microvolts()[0]).anyMatch(value -> value != 0)) {
            return position;
          }
        }
      }
    }
    return 0;
  }

  private int positionOf(String label) {
    List<String> labels = labels();
    return labels.contains(label)
        ? labels.indexOf(label)
        : IntStream.range(0, labels.size())
            .filter(position -> labels.get(position).equalsIgnoreCase(label.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "%s has no channel %s. Give `--channel` one of these: %s.",
                        recording.name(), Numbers.quoted(label), String.join(", ", labels)));
  }

  private List<String> labels() {
    return channels.stream().map(Channel::label).toList();
  }
}
