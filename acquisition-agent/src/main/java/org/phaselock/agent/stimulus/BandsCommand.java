package org.phaselock.agent.stimulus;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.Siblings;
import org.phaselock.analysis.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the band versions of a sound. */
@Command(
    name = "bands",
    description =
        "Writes a sound low-passed at 500 and 1000 Hz, high-passed at 1000 and 2000 Hz, and unfiltered, all at one A-weighted level and in both polarities.")
final class BandsCommand implements Callable<Integer> {
  private static final double LONGEST_SECONDS = 60;

  /** A band that needs more holds little but the recording's noise. */
  private static final double SUSPECT_GAIN_DB = 40;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "WAV", description = "The sound.")
  private Path file = Path.of("");

  @Mixin private final SoundFolder folder = new SoundFolder();

  @Override
  public Integer call() throws IOException {
    Map<String, Sound> sounds = new LinkedHashMap<>();
    String stem = Siblings.stem(file).replaceFirst("-positive$", "");
    for (BandVersion version :
        BandVersion.of(BinaryFile.nameOf(file), Wav.read(file, LONGEST_SECONDS))) {
      sounds.put(stem + "-" + version.name(), version.sound());
      if (version.gainDb() > SUSPECT_GAIN_DB) {
        requireNonNull(spec)
            .commandLine()
            .getErr()
            .println(
                Text.format(
                    "The band %s was raised by %.0f dB, so it may be mostly noise. Listen to it.",
                    version.name(), version.gainDb()));
      }
    }
    folder.write(sounds, requireNonNull(spec).commandLine().getOut());
    return 0;
  }
}
