package org.phaselock.analysis.preparation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.sweep.Channel;

/** Finds a protocol's channels among a recording's. */
final class ChannelChoice {
  private final String source;
  private final List<Channel> available;
  private final List<Integer> rows = new ArrayList<>();

  ChannelChoice(String source, List<Channel> available) {
    this.source = source;
    this.available = available;
  }

  /** The recording's channels that have been chosen so far, in the order of a block's rows. */
  List<Integer> rows() {
    return List.copyOf(rows);
  }

  Montage choose(Preparation preparation) {
    List<Integer> tested =
        preparation.channels().isEmpty()
            ? List.of(row(firstEeg()))
            : preparation.channels().stream().map(label -> row(find(label))).toList();
    List<Integer> reference =
        preparation.reference().stream().map(label -> row(find(label))).toList();
    BadInput.require(
        reference.size() != 1 || !tested.contains(reference.get(0)),
        "The channel %s cannot be its own `reference`: nothing would be left.",
        String.join("", preparation.reference()));
    return new Montage(tested, reference, preparation.band());
  }

  private int firstEeg() {
    return IntStream.range(0, available.size())
        .filter(c -> available.get(c).voltage())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "%s has no channel in a unit of voltage. Its channels are: %s.",
                    source, labels()));
  }

  private int find(String label) {
    List<Integer> found = matching(label::equals);
    if (found.isEmpty()) {
      found = matching(label::equalsIgnoreCase);
    }
    BadInput.require(
        !found.isEmpty(),
        "%s has no channel %s. Set `channel` and `reference` in the protocol from its channels: %s.",
        source,
        label,
        labels());
    BadInput.require(
        found.size() == 1,
        "%s has %d channels named %s, so the protocol cannot tell which is meant. Rename one.",
        source,
        found.size(),
        label);
    Channel channel = available.get(found.get(0));
    BadInput.require(
        channel.voltage(),
        "The channel %s of %s has the unit \"%s\", which is no known voltage. Choose an EEG channel.",
        label,
        source,
        channel.unit());
    return found.get(0);
  }

  private List<Integer> matching(Predicate<String> label) {
    return IntStream.range(0, available.size())
        .filter(c -> label.test(available.get(c).label()))
        .boxed()
        .toList();
  }

  private int row(int channel) {
    if (!rows.contains(channel)) {
      rows.add(channel);
      Channel first = available.get(rows.get(0));
      Channel added = available.get(channel);
      BadInput.require(
          added.sampleRateHz() == first.sampleRateHz(),
          "In %s, %s has %s samples a second and %s has %s. Choose channels of one rate.",
          source,
          first.label(),
          first.sampleRateHz(),
          added.label(),
          added.sampleRateHz());
    }
    return rows.indexOf(channel);
  }

  private String labels() {
    return available.isEmpty()
        ? "none"
        : available.stream().map(Channel::label).collect(Collectors.joining(", "));
  }
}
