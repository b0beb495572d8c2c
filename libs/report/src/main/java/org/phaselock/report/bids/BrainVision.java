package org.phaselock.report.bids;

import java.util.List;
import org.phaselock.analysis.Text;

/**
 * The two text files of the BrainVision Core Data Format 1.0, for multiplexed 32-bit floats in
 * microvolts.
 */
final class BrainVision {
  private BrainVision() {}

  static String header(String stem, double sampleRateHz, List<String> channels) {
    var text =
        new StringBuilder(
            Text.format(
                """
        Brain Vision Data Exchange Header File Version 1.0

        [Common Infos]
        Codepage=UTF-8
        DataFile=%1$s.eeg
        MarkerFile=%1$s.vmrk
        DataFormat=BINARY
        DataOrientation=MULTIPLEXED
        NumberOfChannels=%2$d
        SamplingInterval=%3$s

        [Binary Infos]
        BinaryFormat=IEEE_FLOAT_32

        [Channel Infos]
        """,
                stem, channels.size(), Text.number(1e6 / sampleRateHz, 17)));
    for (int i = 0; i < channels.size(); i++) {
      text.append(Text.format("Ch%d=%s,,1,µV\n", i + 1, channels.get(i).replace(",", "\\1")));
    }
    return text.toString();
  }

  static String markers(String stem, List<Event> events) {
    var text =
        new StringBuilder(
            Text.format(
                """
        Brain Vision Data Exchange Marker File, Version 1.0

        [Common Infos]
        Codepage=UTF-8
        DataFile=%s.eeg

        [Marker Infos]
        """,
                stem));
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      text.append(
          Text.format(
              "Mk%d=Stimulus,%s,%d,1,0\n", i + 1, Event.marker(event.code()), event.sample() + 1));
    }
    return text.toString();
  }
}
