package org.phaselock.agent.stimulus;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the built-in sounds. */
@Command(
    name = "write",
    description = "Writes the sounds of the built-in protocols as WAV files, in both polarities.")
final class WriteCommand implements Callable<Integer> {
  private static final int LOWEST_RATE_HZ = 10_000;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "SOUND",
      description = "i-rising-250, i-rising-150, da-170 or click. Default: all of them.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Samples a second. Default: ${DEFAULT-VALUE}.")
  private int rateHz = 48_000;

  @Mixin private final SoundFolder folder = new SoundFolder();

  @Override
  public Integer call() throws IOException {
    BadInput.require(
        rateHz >= LOWEST_RATE_HZ && rateHz <= Wav.HIGHEST_RATE_HZ,
        "--rate must be between %,d and %,d, but is %d.",
        LOWEST_RATE_HZ,
        Wav.HIGHEST_RATE_HZ,
        rateHz);
    Map<String, Sound> sounds = new LinkedHashMap<>();
    for (BuiltInSound sound :
        names.isEmpty()
            ? List.of(BuiltInSound.values())
            : names.stream().map(BuiltInSound::labelled).toList()) {
      sounds.put(sound.label(), sound.sound(rateHz));
    }
    folder.write(sounds, requireNonNull(spec).commandLine().getOut());
    return 0;
  }
}
