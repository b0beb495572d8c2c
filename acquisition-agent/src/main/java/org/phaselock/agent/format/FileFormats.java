package org.phaselock.agent.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.brainvision.BrainVision;
import org.phaselock.agent.format.cnt.NeuroscanCnt;
import org.phaselock.agent.format.curry.Curry;
import org.phaselock.agent.format.curry.CurryFiles;
import org.phaselock.agent.format.edf.EdfRecording;
import org.phaselock.agent.format.eeglab.EeglabSet;
import org.phaselock.agent.format.mat.MatFiles;
import org.phaselock.agent.format.mat.MatValue;
import org.phaselock.agent.format.matrix.MatMatrix;
import org.phaselock.agent.format.matrix.NpyMatrix;
import org.phaselock.agent.format.matrix.TextMatrix;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.BadInput;

/**
 * The formats that are read, each recognised by its content. A file of bare samples is recognised
 * by the header beside it.
 */
public final class FileFormats {
  private static final int START_BYTES = 4096;
  private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

  private FileFormats() {}

  /** Opens a finished file. */
  public static Source open(Path path) throws IOException {
    return open(path, FileOptions.DEFAULTS);
  }

  /**
   * Opens a file, which the caller must close.
   *
   * @throws BadInput if it is damaged, or of no format that is read
   */
  public static Source open(Path path, FileOptions options) throws IOException {
    String name = BinaryFile.nameOf(path);
    byte[] start = start(path);
    if (EdfRecording.recognises(start)) {
      return EdfRecording.open(path, options.following());
    }
    String text = TextFiles.decodeStart(start);
    Path header = BrainVision.headerOf(path, text);
    if (header != null) {
      return BrainVision.open(name, header, options.following());
    }
    BadInput.require(start.length > 0, "%s is empty. Copy or save it again.", name);
    ForeignFormats.refuse(name, start);
    BadInput.require(
        options.following().when() != Following.When.ALWAYS,
        "%s is no BDF, EDF or BrainVision file, so it cannot be followed. Leave out --follow.",
        name);
    if (NeuroscanCnt.recognises(start)) {
      return NeuroscanCnt.open(path, options.cntBits());
    }
    if (NpyMatrix.recognises(start)) {
      return NpyMatrix.open(path);
    }
    if (MatFiles.recognises(start)) {
      return mat(path);
    }
    CurryFiles curry = CurryFiles.of(path, text);
    if (curry != null) {
      return Curry.open(name, curry);
    }
    Path set = EeglabSet.setOf(path);
    if (set != null && MatFiles.recognises(start(set))) {
      return mat(set);
    }
    Source table = BINARY.matcher(text).find() ? null : TextMatrix.open(path);
    if (table == null) {
      throw new BadInput(
          "%s is not a BDF, EDF, BrainVision, Neuroscan CNT, Curry, EEGLAB, MAT (5 or 7.3) or NPY file, nor a table of numbers."
              + " If it holds only samples, put its header file (.vhdr, .dap or .set) beside it.",
          name);
    }
    return table;
  }

  private static byte[] start(Path path) throws IOException {
    try (BinaryFile file = BinaryFile.open(path)) {
      return file.start(START_BYTES);
    }
  }

  private static Source mat(Path path) throws IOException {
    return OpenFiles.by(
        files -> {
          Map<String, MatValue> variables = MatFiles.variables(path, files);
          Source dataset = EeglabSet.open(path, variables, files);
          return dataset == null
              ? new MatMatrix(BinaryFile.nameOf(path), variables, files)
              : dataset;
        });
  }
}
