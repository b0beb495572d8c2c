package org.phaselock.agent.format.brainvision;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.Samples;
import org.phaselock.agent.format.recording.Siblings;
import org.phaselock.agent.format.recording.StoredRecording;
import org.phaselock.agent.format.text.Lines;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.Settings;
import org.phaselock.agent.format.text.TextSamples;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;

/** Opens a BrainVision recording by any of its three files. */
public final class BrainVision {
  private static final Pattern HEADER =
      Pattern.compile("(?im)\\A\\s*Brain ?Vision[^\\r\\n]*Header File|^NumberOfChannels ?=");
  private static final Set<String> OTHER_FILES = Set.of("eeg", "dat", "seg", "avg", "bin");

  private final Path path;
  private final BrainVisionHeader header;
  private final OpenFiles files;
  private final List<Warning> warnings = new ArrayList<>();

  private BrainVision(Path path, OpenFiles files) throws IOException {
    this.path = path;
    this.header = new BrainVisionHeader(path);
    this.files = files;
  }

  /** The header of the recording that this file is a part of, or null if there is none. */
  public static @Nullable Path headerOf(Path path, String startText) throws IOException {
    if (HEADER.matcher(startText).find() && startText.indexOf('[') >= 0) {
      return path;
    }
    String stem = Siblings.stem(path);
    if (startText.contains("[Marker Infos]")) {
      return Siblings.require(path, stem + ".vhdr", stem + ".ahdr");
    }
    return OTHER_FILES.contains(Siblings.extension(path))
        ? Siblings.find(path, stem + ".vhdr", stem + ".ahdr")
        : null;
  }

  /** Opens the recording under the {@code name} by which the user knows it. */
  public static FileRecording open(String name, Path header, Following following)
      throws IOException {
    return OpenFiles.by(files -> new BrainVision(header, files).open(name, following));
  }

  private FileRecording open(String name, Following following) throws IOException {
    List<Calibration> channels = header.channels();
    String dataName = fileName("DataFile", Siblings.stem(path) + ".eeg");
    Path data = Siblings.named(path, dataName, warnings);
    if (data == null) {
      throw Siblings.missing(path, dataName);
    }
    files.noteParts(path, data);
    long declared = header.common().whole("DataPoints", 0);
    // Data beside an .ahdr header has one more channel than is described, at the end.
    int stored = channels.size() + (Siblings.extension(path).equals("ahdr") ? 1 : 0);
    Samples samples = samples(data, stored, declared);
    boolean canGrow = header.binary() && header.multiplexed();
    BadInput.require(
        canGrow || following.when() != Following.When.ALWAYS,
        "%s does not hold multiplexed binary data, so it cannot be followed. Leave out --follow.",
        name);
    boolean live =
        canGrow && following.appliesTo(data, declared > 0 && declared == samples.count());
    if (declared > 0 && !live) {
      warnings.addAll(samples.lengthWarnings(declared));
    }
    Marks marks = new Marks(name);
    StoredRecording.MarkReader markers = markers(marks, live);
    return new StoredRecording(
        name,
        new StoredRecording.Content(
            "BrainVision", Montage.of(channels, true), samples, marks, warnings),
        files,
        live ? new StoredRecording.Growing(following, markers) : null);
  }

  private Samples samples(Path data, int channels, long declared) throws IOException {
    StoredNumbers numbers;
    if (header.binary()) {
      Settings binary = header.section("Binary Infos");
      numbers =
          new StoredNumbers(
              files.add(BinaryFile.open(data)),
              binary.whole("DataOffset", 0),
              header.binaryType(),
              binary.word("UseBigEndianOrder", "NO").equals("YES") ? BIG_ENDIAN : LITTLE_ENDIAN);
    } else {
      Settings text = header.section("ASCII Infos");
      numbers =
          new TextSamples(
                  text.whole("SkipLines", 0),
                  text.whole("SkipColumns", 0),
                  header.multiplexed() ? channels : 0)
              .read(data, files);
    }
    return header.multiplexed()
        ? Samples.multiplexed(numbers, channels)
        : Samples.byChannel(
            numbers, channels, declared > 0 ? declared : numbers.available() / channels);
  }

  private StoredRecording.MarkReader markers(Marks marks, boolean live) throws IOException {
    String name = fileName("MarkerFile", Siblings.stem(path) + ".vmrk");
    Path file = Siblings.named(path, name, warnings);
    if (file == null) {
      if (live) {
        throw Siblings.missing(path, name);
      }
      warnings.add(
          Warning.of(
              "NO_EVENT_FILE",
              "The marker file %s is missing, so there are no triggers. Copy it to the folder of %s.",
              Numbers.quoted(name),
              BinaryFile.nameOf(path)));
      return finished -> {};
    }
    files.noteParts(file);
    BrainVisionMarkers markers = new BrainVisionMarkers(files.add(new Lines(file)), marks);
    markers.readOn(!live);
    if (markers.unreadable() > 0) {
      warnings.add(
          Warning.of(
              "DAMAGED_EVENTS",
              "%,d markers in %s have no position and are left out.",
              markers.unreadable(),
              BinaryFile.nameOf(file)));
    }
    if (!header.common().word("SegmentationType", "NOTSEGMENTED").equals("NOTSEGMENTED")) {
      marks.lockTo(markers.zeros());
    }
    return markers;
  }

  private String fileName(String key, String absent) {
    String stored = header.common().text(key);
    return stored.isEmpty() ? absent : stored.replace("$b", Siblings.stem(path));
  }
}
