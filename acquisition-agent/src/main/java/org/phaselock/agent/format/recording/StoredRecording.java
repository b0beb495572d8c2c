package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.source.Blocks;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;

/**
 * A recording whose channels share one rate and one table of numbers, with its marks kept apart.
 */
public final class StoredRecording implements FileRecording {
  /** Adds the marks that have reached a file since the last call. */
  public interface MarkReader {
    void readOn(boolean finished) throws IOException;
  }

  /** How to follow a recording that is still being written. Its samples must be multiplexed. */
  public record Growing(Following following, MarkReader marks) {}

  /** All that a format's reader found. */
  public record Content(
      String format, Montage montage, Samples samples, Marks marks, List<Warning> warnings) {}

  private final String name;
  private final Content content;
  private final OpenFiles files;
  private final @Nullable Growing growing;

  /** A finished recording, which owns the files from now on. */
  public StoredRecording(String name, Content content, OpenFiles files) {
    this(name, content, files, null);
  }

  public StoredRecording(String name, Content content, OpenFiles files, @Nullable Growing growing) {
    this.name = name;
    this.content = content;
    this.files = files;
    this.growing = growing;
    content
        .samples
        .numbers()
        .file()
        .require(content.samples.count() > 0 || growing != null, "it holds no samples");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format() {
    return content.format;
  }

  @Override
  public List<Warning> warnings() {
    return List.copyOf(content.warnings);
  }

  @Override
  public List<Path> parts() {
    return files.parts();
  }

  @Override
  public List<Channel> channels() {
    return content.montage.signals().stream()
        .map(signal -> signal.calibration().channel())
        .toList();
  }

  @Override
  public boolean labelled() {
    return content.montage.labelled();
  }

  @Override
  public boolean live() {
    return growing != null;
  }

  @Override
  public long sampleCount(int channel) {
    return content.samples.count();
  }

  @Override
  public Events events(int channel) {
    return content.marks.events();
  }

  @Override
  public Blocks read(List<Integer> channels, int triggerMask) {
    return new StoredBlocks(content, channels, triggerMask, growing);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
