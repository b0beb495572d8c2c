package org.phaselock.agent.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.phaselock.agent.format.binary.NumberType;
import us.hebi.matlab.mat.format.Mat5;

/** The ways in which one recording can be stored. Each gives the file that a user would name. */
enum Layout {
  BDF,
  BDF_PLUS,
  EDF,
  EDF_PLUS,
  BRAINVISION,
  BRAINVISION_VECTORIZED_BIG_ENDIAN,
  BRAINVISION_TEXT,
  BRAINVISION_VECTORIZED_TEXT,
  CNT_16,
  CNT_32,
  CNT_TYPE_3,
  CNT_IN_BLOCKS,
  CURRY,
  CURRY_TEXT,
  EEGLAB,
  EEGLAB_COMPRESSED,
  EEGLAB_FDT,
  EEGLAB_DAT;

  Path write(Path folder, Eeg eeg) throws IOException {
    return switch (this) {
      case BDF ->
          EdfWriter.bdf()
              .with(eeg)
              .signal("Status", "Boolean", "1000", eeg.triggerChannel(0x100000))
              .write(folder);
      case BDF_PLUS -> EdfWriter.bdf().with(eeg).annotations(eeg.triggers()).write(folder);
      case EDF ->
          EdfWriter.edf()
              .with(eeg)
              .signal("Trigger", "", "1000", eeg.triggerChannel(0))
              .write(folder);
      case EDF_PLUS -> EdfWriter.edf().with(eeg).annotations(eeg.triggers()).write(folder);
      case BRAINVISION -> Writers.brainVision(folder, eeg);
      case BRAINVISION_VECTORIZED_BIG_ENDIAN ->
          brainVision(
              folder,
              eeg,
              "BINARY",
              "VECTORIZED",
              "[Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\nUseBigEndianOrder=YES",
              Eeg.bytes(eeg.inRuns(eeg.length()), NumberType.FLOAT32, BIG_ENDIAN));
      case BRAINVISION_TEXT ->
          brainVision(
              folder,
              eeg,
              "ASCII",
              "MULTIPLEXED",
              "[ASCII Infos]\nDecimalSymbol=,\nSkipLines=1",
              ("Cz Fz M1\r\n" + Writers.text(eeg.inRuns(1), 3, "")).getBytes(UTF_8));
      case BRAINVISION_VECTORIZED_TEXT ->
          brainVision(
              folder,
              eeg,
              "ASCII",
              "VECTORIZED",
              "[ASCII Infos]\nSkipColumns=1",
              Writers.text(eeg.inRuns(eeg.length()), eeg.length(), "name  ").getBytes(UTF_8));
      case CNT_16 -> new CntWriter(eeg, NumberType.INT16, 1, 1).write(folder);
      case CNT_32 -> new CntWriter(eeg, NumberType.INT32, 2, 1).write(folder);
      case CNT_TYPE_3 -> new CntWriter(eeg, NumberType.INT32, 3, 1).write(folder);
      case CNT_IN_BLOCKS -> new CntWriter(eeg, NumberType.INT16, 2, 20).write(folder);
      case CURRY -> Writers.curry(folder, eeg, "dpa", "cef");
      case CURRY_TEXT -> curryText(folder, eeg);
      case EEGLAB, EEGLAB_COMPRESSED ->
          Writers.mat(
              folder.resolve("a.set"),
              this == EEGLAB_COMPRESSED,
              Map.of("EEG", Writers.eeglab(eeg)));
      case EEGLAB_FDT -> eeglab(folder, eeg, "a.fdt", 1);
      case EEGLAB_DAT -> eeglab(folder, eeg, "a.dat", eeg.length());
    };
  }

  private static Path brainVision(
      Path folder, Eeg eeg, String format, String orientation, String section, byte[] data)
      throws IOException {
    Path header = Writers.brainVision(folder, eeg);
    Writers.replace(header, "=BINARY", "=" + format);
    Writers.replace(header, "MULTIPLEXED", orientation);
    Writers.replace(header, "[Binary Infos]\nBinaryFormat=INT_16", section);
    Files.write(folder.resolve("a.eeg"), data);
    return header;
  }

  private static Path curryText(Path folder, Eeg eeg) throws IOException {
    Path data = Writers.curry(folder, eeg, "dpa", "cef");
    Writers.replace(folder.resolve("a.cdt.dpa"), "= 6", "= 1");
    return Files.writeString(data, Writers.text(eeg.inRuns(1), 3, "").replace("\r\n", " 0\n"));
  }

  private static Path eeglab(Path folder, Eeg eeg, String name, int run) throws IOException {
    Files.write(
        folder.resolve(name), Eeg.bytes(eeg.inRuns(run), NumberType.FLOAT32, LITTLE_ENDIAN));
    return Writers.mat(
        folder.resolve("a.set"),
        true,
        Map.of("EEG", Writers.eeglab(eeg).set("data", Mat5.newString("D:\\study\\" + name))));
  }
}
