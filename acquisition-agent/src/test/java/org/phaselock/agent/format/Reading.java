package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/** All that one pass through the first channels of a recording gives. */
record Reading(
    List<Channel> channels,
    double[][] microvolts,
    List<Trigger> triggers,
    List<Long> breaks,
    List<Warning> warnings) {
  static Reading of(Path file) throws IOException {
    return of(file, FileOptions.DEFAULTS);
  }

  static Reading of(Path file, FileOptions options) throws IOException {
    try (Source source = FileFormats.open(file, options)) {
      return of((Recording) source, Recording.ALL_BITS, block -> {});
    }
  }

  static Reading of(Recording recording, int mask, Consumer<SignalBlock> afterBlock)
      throws IOException {
    List<Integer> all = IntStream.range(0, recording.channels().size()).boxed().toList();
    List<DoubleStream.Builder> values =
        all.stream().map(channel -> DoubleStream.builder()).toList();
    List<Trigger> triggers = new ArrayList<>();
    List<Long> breaks = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>(recording.warnings());
    long position = 0;
    try (Blocks blocks = recording.read(all, mask)) {
      for (SignalBlock block = blocks.next(); block != null; block = blocks.next()) {
        assertThat(block.firstSample()).isEqualTo(position);
        position += block.sampleCount();
        for (int channel : all) {
          Arrays.stream(block.microvolts()[channel]).forEach(values.get(channel));
        }
        triggers.addAll(block.triggers());
        if (block.afterBreak()) {
          breaks.add(block.firstSample());
        }
        afterBlock.accept(block);
      }
      warnings.addAll(blocks.alerts());
    }
    return new Reading(
        recording.channels(),
        values.stream().map(each -> each.build().toArray()).toArray(double[][]::new),
        triggers,
        breaks,
        warnings);
  }

  List<String> labels() {
    return channels.stream().map(Channel::label).toList();
  }

  List<String> warningCodes() {
    return warnings.stream().map(Warning::code).toList();
  }
}
