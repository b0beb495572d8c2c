package org.phaselock.agent.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.analysis.BadInput;

/** Labels as an operator types them: {@code A1..A32,EX1..EX8,Cz}. */
final class ChannelList {
  private static final Pattern RANGE = Pattern.compile("(\\D*)(\\d{1,4})\\.\\.(?:\\1)?(\\d{1,4})");

  private ChannelList() {}

  static List<String> parse(String list) {
    List<String> labels = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      String label = item.strip();
      BadInput.require(!label.isEmpty(), "--channels has an empty label: %s", list);
      Matcher range = RANGE.matcher(label);
      if (label.contains("..")) {
        BadInput.require(
            range.matches() && Integer.parseInt(range.group(2)) <= Integer.parseInt(range.group(3)),
            "--channels: %s is not a rising range such as A1..A32.",
            label);
        int last = Integer.parseInt(range.group(3));
        for (int number = Integer.parseInt(range.group(2)); number <= last; number++) {
          labels.add(range.group(1) + number);
        }
      } else {
        labels.add(label);
      }
      BadInput.require(
          labels.size() <= RecordingLimits.CHANNELS,
          "--channels names more than the %,d channels that can be read.",
          RecordingLimits.CHANNELS);
    }
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      BadInput.require(
          seen.add(label.toLowerCase(Locale.ROOT)), "--channels names %s twice.", label);
    }
    return labels;
  }
}
