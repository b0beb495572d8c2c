package org.phaselock.agent.format.eeglab;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.mat.MatValue;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.recording.Samples;
import org.phaselock.agent.format.recording.Siblings;
import org.phaselock.agent.format.recording.StoredRecording;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.Warning;

/** Opens an EEGLAB dataset: a MAT file with the samples inside it or in a file beside it. */
public final class EeglabSet {
  private static final List<String> REQUIRED = List.of("nbchan", "pnts", "srate", "data");

  /** The code of every trial of an epoched set that lists no events. */
  private static final String TRIAL = "trial";

  /** EEGLAB marks a cut with the second where the types are numbers. */
  private static final Set<String> BOUNDARIES = Set.of("boundary", "-99");

  private final Path path;
  private final String name;
  private final Map<String, MatValue> fields;
  private final OpenFiles files;
  private final List<Warning> warnings = new ArrayList<>();

  private EeglabSet(Path path, Map<String, MatValue> fields, OpenFiles files) {
    this.path = path;
    this.name = BinaryFile.nameOf(path);
    this.fields = fields;
    this.files = files;
  }

  /**
   * The dataset among a MAT file's variables, or null if they are none. It owns the files from now
   * on.
   */
  public static @Nullable FileRecording open(
      Path path, Map<String, MatValue> variables, OpenFiles files) throws IOException {
    MatValue struct = variables.getOrDefault("EEG", variables.get("ALLEEG"));
    if (struct != null && struct.count() > 1 && struct.fieldNames().containsAll(REQUIRED)) {
      throw new BadInput(
          "%s holds %,d EEGLAB datasets. Save each in a file of its own.",
          BinaryFile.nameOf(path), struct.count());
    }
    Map<String, MatValue> fields =
        struct != null && struct.kind() == MatValue.Kind.STRUCT ? struct.fields() : variables;
    MatValue nested = fields.get("EEG");
    if (nested != null && nested.kind() == MatValue.Kind.STRUCT) {
      fields = nested.fields();
    }
    if (!fields.keySet().containsAll(REQUIRED)) {
      return null;
    }
    EeglabSet set = new EeglabSet(path, fields, files);
    return new StoredRecording(set.name, set.read(), files);
  }

  /** The dataset that this file of bare samples belongs to, or null. */
  public static @Nullable Path setOf(Path path) throws IOException {
    String set = Siblings.stem(path) + ".set";
    return switch (Siblings.extension(path)) {
      case "fdt" -> Siblings.require(path, set);
      case "dat" -> Siblings.find(path, set);
      default -> null;
    };
  }

  private StoredRecording.Content read() throws IOException {
    int channels = RecordingLimits.channels(name, number("nbchan"));
    double rateHz = RecordingLimits.rate(name, number("srate"));
    long points = count("pnts");
    long trials = number("trials") > 1 ? count("trials") : 1;
    Marks marks = new Marks(name);
    marks.addTrials(trials, points);
    Samples samples = samples(channels, points * trials);
    readEvents(marks);
    if (trials > 1) {
      lockTrials(marks, trials, points, Math.round(-number("xmin") * rateHz));
    }
    return new StoredRecording.Content(
        "EEGLAB", montage(channels, rateHz), samples, marks, warnings);
  }

  private Samples samples(int channels, long count) throws IOException {
    MatValue data = requireNonNull(fields.get("data"));
    if (data.kind() == MatValue.Kind.TEXT) {
      return outside(data.text().strip(), channels, count);
    }
    if (data.kind() != MatValue.Kind.NUMBERS
        || data.count() != (double) count * channels
        || (channels > 1 && data.shape().get(0) != channels)) {
      throw BinaryFile.damaged(name, "its data is not %d channels of %,d samples", channels, count);
    }
    return new Samples(data.numbers(), channels, 1, count);
  }

  private Samples outside(String stored, int channels, long count) throws IOException {
    Path file = Siblings.named(path, stored, warnings);
    if (file == null) {
      throw Siblings.missing(path, stored);
    }
    files.noteParts(path, file);
    StoredNumbers numbers =
        new StoredNumbers(files.add(BinaryFile.open(file)), 0, NumberType.FLOAT32, LITTLE_ENDIAN);
    if (Siblings.extension(file).equals("dat")) {
      return Samples.byChannel(numbers, channels, count);
    }
    Samples samples = Samples.multiplexed(numbers, channels);
    // A longer file was saved with other channels or trials, so it would be misread.
    numbers
        .file()
        .require(
            samples.count() <= count,
            "it is larger than the %d channels of %,d samples that %s describes",
            channels,
            count,
            name);
    warnings.addAll(samples.lengthWarnings(count));
    return samples;
  }

  private Montage montage(int count, double rateHz) throws IOException {
    List<String> labels = codes("chanlocs", "labels");
    boolean labelled = labels.size() >= count;
    List<Calibration> channels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      channels.add(
          Calibration.of(Montage.label(labelled ? labels.get(i) : "", i), rateHz, "uV", 1, 0));
    }
    return Montage.of(channels, labelled);
  }

  private void readEvents(Marks marks) throws IOException {
    Iterator<String> codes = codes("event", "type").iterator();
    forEach(
        "event",
        "latency",
        value -> {
          String code = codes.hasNext() ? codes.next() : "";
          double latency =
              value.kind() == MatValue.Kind.TEXT ? Numbers.parse(value.text()) : value.number();
          Long sample = Math.abs(latency) < 0x1p53 ? Math.round(latency - 1) : null;
          marks.list(new Event(sample, code, null, null));
          if (sample != null && BOUNDARIES.contains(code)) {
            marks.addBreak(sample);
          } else if (sample != null) {
            marks.addTrigger(sample, code);
          }
        });
  }

  private static void lockTrials(Marks marks, long trials, long points, long zero) {
    NavigableSet<Long> zeros = new TreeSet<>();
    for (long trial = 0; trial < trials; trial++) {
      zeros.add(trial * points + zero);
    }
    if (marks.events().count() == 0) {
      zeros.forEach(sample -> marks.addTrigger(sample, TRIAL));
    }
    marks.lockTo(zeros);
  }

  /** A field of each element of a struct, which may be a text or a number. */
  private List<String> codes(String struct, String field) throws IOException {
    List<String> codes = new ArrayList<>();
    Map<String, String> distinct = new HashMap<>();
    forEach(
        struct,
        field,
        value -> {
          double number = value.number();
          String code =
              Double.isFinite(number)
                  ? Text.number(number, 15)
                  : Numbers.printable(value.text().strip());
          codes.add(distinct.computeIfAbsent(code, same -> same));
        });
    return codes;
  }

  private void forEach(String struct, String field, MatValue.Visitor visitor) throws IOException {
    MatValue elements = fields.get(struct);
    if (elements != null && elements.kind() == MatValue.Kind.STRUCT) {
      RecordingLimits.requireEvents(name, elements.count());
      elements.forEach(field, visitor);
    }
  }

  /** NaN if the field is absent or empty. */
  private double number(String field) throws IOException {
    MatValue value = fields.get(field);
    return value == null ? Double.NaN : value.number();
  }

  private long count(String field) throws IOException {
    double value = number(field);
    if (!(value >= 1 && value < 0x1p40)) {
      throw BinaryFile.damaged(name, "its field %s is %s", field, value);
    }
    return Math.round(value);
  }
}
