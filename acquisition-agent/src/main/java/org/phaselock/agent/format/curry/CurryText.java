package org.phaselock.agent.format.curry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.text.Lines;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.Settings;

/** One of Curry's side files: sections of settings, and lists of rows. */
final class CurryText {
  private static final Pattern FRAME =
      Pattern.compile("(\\w+) (START|END)(_LIST)?\\s*(#.*)?", Pattern.DOTALL);
  private static final Pattern USED_LISTS =
      Pattern.compile("(LABELS|CHAN_IN_FILE)\\w*|NUMBER_LIST|EPOCH_INFORMATION");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final String name;
  private final Map<String, Settings> sections = new LinkedHashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();
  private @Nullable String open;
  private boolean inList;

  CurryText(Path path) throws IOException {
    name = BinaryFile.nameOf(path);
    try (Lines lines = new Lines(path)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        read(line.strip());
      }
      read(lines.rest().strip());
    }
    if (open != null) {
      throw BinaryFile.damaged(name, "it ends within %s", Numbers.quoted(open));
    }
  }

  private void read(String line) {
    Matcher frame = FRAME.matcher(line);
    if (frame.matches() && (open == null || open.equals(frame.group(1)))) {
      open = frame.group(2).equals("START") ? frame.group(1) : null;
      inList = frame.group(3) != null;
      if (open != null && inList && USED_LISTS.matcher(open).matches()) {
        lists.put(open, new ArrayList<>());
      }
    } else if (open != null && !inList) {
      sections.computeIfAbsent(open, absent -> new Settings(name)).add(line);
    } else if (open != null && lists.get(open) != null) {
      List<String> rows = lists.get(open);
      rows.add(line);
      RecordingLimits.requireEvents(name, rows.size());
    }
  }

  String name() {
    return name;
  }

  /** In the order of the file. */
  Set<String> sectionTitles() {
    return sections.keySet();
  }

  Settings section(String title) {
    return sections.getOrDefault(title, new Settings(name));
  }

  List<String> list(String title) {
    return lists.getOrDefault(title, List.of());
  }

  /** One column of a list of whole numbers, counted from 0. */
  long[] column(String title, int column) {
    return list(title).stream()
        .filter(row -> !row.isEmpty())
        .map(row -> BLANKS.split(row, column + 2))
        .mapToLong(
            cells ->
                Numbers.whole(
                    name, "an entry of " + title, column < cells.length ? cells[column] : ""))
        .toArray();
  }
}
