package org.phaselock.agent.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.phaselock.analysis.BadInput;

/**
 * Files that people may well name, but that cannot be read, so that the refusal can say what they
 * are.
 */
final class ForeignFormats {
  private static final String EXPORT = "Export it as BDF, EDF or BrainVision.";

  /** It has no signature: a type, two sizes, a flag, the length of a name, and that name. */
  private static final String MAT_4 =
      "([\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}[\\x02-\\x40]\\x00{3}"
          + "|\\x00\\x00[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}[\\x02-\\x40])[A-Za-z]\\w*\\x00";

  private record Foreign(Pattern start, String what, String advice) {
    Foreign(String start, String what, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), what, advice);
    }
  }

  private static final List<Foreign> KNOWN =
      List.of(
          new Foreign(
              "RIFF....CNT |RF64.{4,8}CNT ", "an ANT Neuro CNT file, not Neuroscan's", EXPORT),
          new Foreign(
              "(RIFF|RF64)....WAVE", "a WAV sound", "Name it as `stimulus` in the protocol."),
          new Foreign("GDF \\d", "a GDF file", EXPORT),
          new Foreign("XDF:", "an XDF file", EXPORT),
          new Foreign("\\x00\\x00\\x00\\x64\\x00\\x00\\x00\\x1F", "a FIF file", EXPORT),
          new Foreign("EEG-\\d{4}", "a Nihon Kohden file", EXPORT),
          new Foreign(
              "\\x89HDF",
              "an HDF5 file that MATLAB did not write",
              "Save the sweeps as NPY, MAT or CSV."),
          new Foreign(MAT_4, "a MAT file of level 4", "Save it again with -v7."),
          new Foreign(
              "PK\\x03\\x04",
              "a ZIP archive, such as an XLSX or NPZ file",
              "Unpack it, or save the sweeps as CSV or NPY."),
          new Foreign(
              "\\xD0\\xCF\\x11\\xE0", "an XLS or other Office file", "Save the sweeps as CSV."),
          new Foreign("\\x1F\\x8B\\x08", "a gzip archive", "Unpack it."),
          new Foreign(
              "version https://git-lfs|(\\.\\./)*\\.git/annex/|/annex/objects/",
              "a Git placeholder for a large file",
              "Fetch the file itself."));

  private ForeignFormats() {}

  /** Refuses a file that begins like one of them. */
  static void refuse(String name, byte[] start) {
    String text = new String(start, ISO_8859_1);
    for (Foreign foreign : KNOWN) {
      BadInput.require(
          !foreign.start.matcher(text).lookingAt(),
          "%s is %s, which cannot be read as EEG. %s",
          name,
          foreign.what,
          foreign.advice);
    }
  }
}
