package org.phaselock.agent.format.curry;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.text.Settings;
import org.phaselock.analysis.BadInput;

/**
 * Works out Curry's stored channels from its groups, each of which has a unit, labels and perhaps
 * an order.
 */
final class CurryChannels {
  private static final String GROUP = "DEVICE_PARAMETERS";

  private CurryChannels() {}

  /** In the order of the data file. */
  static List<Calibration> of(CurryText parameters, CurryText labels, int count, double rateHz) {
    Map<Long, Calibration> stored = new TreeMap<>();
    long next = 1;
    for (String title : parameters.sectionTitles()) {
      if (!title.startsWith(GROUP)) {
        continue;
      }
      String suffix = title.substring(GROUP.length());
      Settings group = parameters.section(title);
      List<String> names = labels.list("LABELS" + suffix);
      long[] columns = parameters.column("CHAN_IN_FILE" + suffix, 0);
      long size =
          columns.length > 0 ? columns.length : group.whole("NumChanThisGroup", names.size());
      for (int i = 0; i < size; i++) {
        long column = columns.length > 0 ? columns[i] : next;
        if (column == 0) {
          continue;
        }
        if (column < 0 || column > count || stored.containsKey(column)) {
          throw mismatch(parameters, count);
        }
        String label = Montage.label(i < names.size() ? names.get(i) : "", (int) column - 1);
        stored.put(column, Calibration.of(label, rateHz, group.text("DataUnit"), 1, 0));
        next++;
      }
    }
    if (stored.size() != count) {
      throw mismatch(parameters, count);
    }
    return List.copyOf(stored.values());
  }

  private static BadInput mismatch(CurryText parameters, int count) {
    return BinaryFile.damaged(
        parameters.name(), "its groups do not describe its %d channels", count);
  }
}
