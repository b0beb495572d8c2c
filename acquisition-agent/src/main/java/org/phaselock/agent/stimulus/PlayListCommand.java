package org.phaselock.agent.stimulus;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a randomly interleaved play list. */
@Command(
    name = "playlist",
    description =
        "Prints a play list as CSV. Every round holds each sound once, in a new random order.")
final class PlayListCommand implements Callable<Integer> {
  private static final Pattern WITH_CODE = Pattern.compile("(.+)=(\\d{1,9})");
  private static final int HIGHEST_CODE = 0xFFFF;
  private static final double LONGEST_MS = 60_000;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "WAV[=CODE]",
      description = "The sounds, each with its trigger code. Default codes: 1, 2, 3 and so on.")
  private List<String> sounds = new ArrayList<>();

  @Option(
      names = "--repeats",
      required = true,
      paramLabel = "N",
      description = "How often each sound is played.")
  private int repeats;

  @Option(
      names = "--silence",
      paramLabel = "MS",
      description = "The least silence after a sound. Default: ${DEFAULT-VALUE}.")
  private double silenceMs = 50;

  @Option(
      names = "--jitter",
      paramLabel = "MS",
      description =
          "Up to this much more, at random, so that mains hum cannot lock to the sounds. Default: ${DEFAULT-VALUE}.")
  private double jitterMs = 20;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Gives the same list again. Default: a new list each time.")
  private @Nullable Long seed;

  private record Item(String file, int code, double durationMs) {}

  @Override
  public Integer call() throws IOException {
    BadInput.require(
        repeats >= 1 && repeats <= Limits.SWEEPS,
        "--repeats must be between 1 and %,d, but is %d.",
        Limits.SWEEPS,
        repeats);
    BadInput.require(
        Math.min(silenceMs, jitterMs) >= 0 && Math.max(silenceMs, jitterMs) <= LONGEST_MS,
        "--silence and --jitter must be between 0 and %s ms, but are %s and %s.",
        LONGEST_MS,
        silenceMs,
        jitterMs);
    List<Item> items = items();
    Random random = seed == null ? new Random() : new Random(seed);
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.PLATFORM)
            .build(new KeptOpen(requireNonNull(spec).commandLine().getOut()))) {
      csv.writeRecord("onsetMs", "trigger", "file");
      double onsetMs = 0;
      for (int round = 0; round < repeats; round++) {
        Collections.shuffle(items, random);
        for (Item item : items) {
          csv.writeRecord(Text.format("%.3f", onsetMs), Integer.toString(item.code), item.file);
          onsetMs += item.durationMs + silenceMs + jitterMs * random.nextDouble();
        }
      }
    }
    return 0;
  }

  private List<Item> items() throws IOException {
    List<Item> items = new ArrayList<>();
    for (String sound : sounds) {
      Matcher coded = WITH_CODE.matcher(sound);
      String file = coded.matches() ? coded.group(1) : sound;
      int code = coded.matches() ? Integer.parseInt(coded.group(2)) : items.size() + 1;
      BadInput.require(
          code >= 1 && code <= HIGHEST_CODE && items.stream().noneMatch(item -> item.code == code),
          "%s cannot have the code %d. Give each sound its own, from 1 to %,d.",
          file,
          code,
          HIGHEST_CODE);
      double durationMs = Wav.read(Path.of(file), LONGEST_MS / 1000).durationMs();
      // A spreadsheet would take such a name for a formula.
      items.add(new Item(file.matches("(?s)[-=+@\\s].*") ? "./" + file : file, code, durationMs));
    }
    return items;
  }

  /** The command line owns its writer. */
  private static final class KeptOpen extends PrintWriter {
    KeptOpen(Writer out) {
      super(out);
    }

    @Override
    public void close() {
      flush();
    }
  }
}
