package org.phaselock.agent.format.curry;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.recording.Samples;
import org.phaselock.agent.format.recording.StoredRecording;
import org.phaselock.agent.format.text.Settings;
import org.phaselock.agent.format.text.TextSamples;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;

/** Opens a Curry recording, continuous or epoched. */
public final class Curry {
  private static final String COMPRESSED = "{2912E8D8-F5C8-4E25-A8E7-A1385967DA09}";
  private static final String EXPORT = "In Curry, save it as raw float.";
  private static final int CHECKED_TRIGGER_SAMPLES = 4096;

  private final String name;
  private final CurryFiles paths;
  private final OpenFiles files;
  private final CurryText parameters;
  private final Settings data;
  private final List<Warning> warnings = new ArrayList<>();

  private Curry(String name, CurryFiles paths, OpenFiles files) throws IOException {
    this.name = name;
    this.paths = paths;
    this.files = files;
    this.parameters = new CurryText(paths.parameters());
    this.data = parameters.section("DATA_PARAMETERS");
  }

  /** Opens the recording under the {@code name} by which the user knows it. */
  public static FileRecording open(String name, CurryFiles paths) throws IOException {
    return OpenFiles.by(
        files -> new StoredRecording(name, new Curry(name, paths, files).read(), files));
  }

  private StoredRecording.Content read() throws IOException {
    BadInput.require(
        !data.word("DataGuid", "").equals(COMPRESSED),
        "%s is a compressed Curry 8 file, which only Curry can read. %s",
        name,
        EXPORT);
    if (data.whole("FrequencyDomain", 0) != 0) {
      throw data.unsupported("FrequencyDomain", "Save the signal over time.");
    }
    int count = RecordingLimits.channels(name, data.number("NumChannels"));
    double declaredHz = data.number("SampleFreqHz", 0);
    double rateHz =
        RecordingLimits.rate(
            name, declaredHz > 0 ? declaredHz : 1e6 / data.number("SampleTimeUsec"));
    long trials = Math.max(1, data.whole("NumTrials", 1));
    RecordingLimits.requireEvents(name, trials);
    files.noteParts(paths.parameters(), paths.data());
    Samples samples = samples(count, trials);
    Marks marks = new Marks(name);
    boolean listed = readEvents(marks);
    if (trials > 1) {
      listed |= addTrials(marks, trials, samples.count(), rateHz);
    }
    Path labelFile = paths.labels();
    CurryText labels = parameters;
    if (paths.legacy() && labelFile != null) {
      files.noteParts(labelFile);
      labels = new CurryText(labelFile);
    }
    List<Calibration> channels = CurryChannels.of(parameters, labels, count, rateHz);
    return new StoredRecording.Content(
        format(), montage(channels, samples, listed, labelFile != null), samples, marks, warnings);
  }

  /** Only versions after Curry 7 write a history, also when they export the older form. */
  private String format() {
    if (!paths.legacy()) {
      return "Curry 8";
    }
    return data.text("FileHistory").isEmpty() ? "Curry 7" : "Curry legacy (.dat)";
  }

  private Samples samples(int channels, long trials) throws IOException {
    boolean multiplexed = !data.word("DataSampOrder", "SAMP").equals("CHAN");
    if (!multiplexed && trials > 1) {
      throw data.unsupported("DataSampOrder", EXPORT);
    }
    StoredNumbers numbers = numbers(multiplexed ? channels : 0);
    long perTrial = Math.min(data.whole("NumSamples", -1), 1L << 40);
    long declared = perTrial > 0 ? perTrial * trials : numbers.available() / channels;
    if (!multiplexed) {
      return Samples.byChannel(numbers, channels, declared);
    }
    Samples stored = Samples.multiplexed(numbers, channels);
    warnings.addAll(stored.lengthWarnings(declared));
    return trials > 1 ? stored.limitedTo(declared) : stored;
  }

  private StoredNumbers numbers(int perLine) throws IOException {
    String format = data.word("DataFormat", "FLOAT");
    String order = data.word("DataByteOrder", "INTEL");
    if (format.equals("ASCII") || format.equals("1") || order.equals("ASCII")) {
      return new TextSamples(
              data.whole("NumLinesSkip", 0), data.whole("NumColumnsSkip", 0), perLine)
          .read(paths.data(), files);
    }
    if (!format.equals("FLOAT") && !format.equals("6")) {
      throw data.unsupported("DataFormat", EXPORT);
    }
    if (!order.equals("INTEL")) {
      throw data.unsupported("DataByteOrder", EXPORT);
    }
    return new StoredNumbers(
        files.add(BinaryFile.open(paths.data())), 0, NumberType.FLOAT32, LITTLE_ENDIAN);
  }

  /** Tells whether there is an event file. */
  private boolean readEvents(Marks marks) throws IOException {
    Path file = paths.events();
    if (file == null) {
      return false;
    }
    files.noteParts(file);
    CurryText events = new CurryText(file);
    long[] samples = events.column("NUMBER_LIST", 0);
    long[] codes = events.column("NUMBER_LIST", 2);
    for (int i = 0; i < samples.length; i++) {
      marks.list(Event.at(samples[i], Long.toString(codes[i])));
      marks.addTrigger(samples[i], Long.toString(codes[i]));
    }
    return true;
  }

  /**
   * Gives each trial its type as a trigger at time zero, and tells whether the types are listed.
   */
  private boolean addTrials(Marks marks, long trials, long storedSamples, double rateHz) {
    long declared = data.whole("NumSamples", -1);
    long length = declared > 0 ? declared : storedSamples / trials;
    long zero = Math.round(-data.number("TriggerOffsetUsec", 0) * rateHz / 1e6);
    long[] types = parameters.column("EPOCH_INFORMATION", 2);
    NavigableSet<Long> zeros = new TreeSet<>();
    for (int trial = 0; trial < trials; trial++) {
      zeros.add(trial * length + zero);
      if (trial < types.length) {
        marks.addTrigger(trial * length + zero, Long.toString(types[trial]));
      }
    }
    marks.addTrials(trials, length);
    marks.lockTo(zeros);
    return types.length > 0;
  }

  /** The Trigger channel is a last resort: on some amplifiers it is tens of milliseconds off. */
  private Montage montage(
      List<Calibration> channels, Samples samples, boolean eventsListed, boolean labelled)
      throws IOException {
    List<Montage.Signal> signals = new ArrayList<>();
    Integer trigger = null;
    for (Montage.Signal signal : Montage.of(channels, labelled).signals()) {
      if (!signal.calibration().channel().label().equalsIgnoreCase("Trigger")) {
        signals.add(signal);
      } else if (!eventsListed && holdsCodes(samples, signal.position())) {
        trigger = signal.position();
      }
    }
    BadInput.require(
        !signals.isEmpty(), "%s holds only a trigger channel. Save it with the EEG.", name);
    if (!eventsListed) {
      warnings.add(
          Warning.of(
              "NO_EVENT_FILE",
              "%s has no event file (.cef or .ceo) beside it, so %s. Copy that file too.",
              name,
              trigger == null
                  ? "there are no triggers"
                  : "its Trigger channel is used, which can be up to 80 ms off"));
    }
    return new Montage(signals, trigger, labelled);
  }

  private static boolean holdsCodes(Samples samples, int position) throws IOException {
    double[] values =
        samples
            .read(
                new int[] {position}, 0, (int) Math.min(samples.count(), CHECKED_TRIGGER_SAMPLES))[
            0];
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }
}
