package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.sweep.Sweep;
import picocli.CommandLine;

/** Reads live sources, beside the sweeps that a file of the same EEG gives. */
@Timeout(120)
abstract class LiveBench {
  static final String ACTIVIEW = " --channels Cz,M1..M2 --sample-rate 2048";
  static final String RAW =
      "- --channels Cz,Onsets,M1,M2 --sample-rate 2048 --microvolts-per-step 0.03125";
  static final List<Integer> EVEN_EDGES =
      IntStream.rangeClosed(0, Eeg.SAMPLES / 128).mapToObj(i -> 128 * i).toList();

  final Eeg eeg = new Eeg(1);
  final Set<String> alerts = new HashSet<>();

  @TempDir Path folder;
  Protocol protocol;
  List<Sweep> ofFile;

  @BeforeEach
  void readTheFile() throws IOException {
    use(true);
  }

  void use(boolean filter) throws IOException {
    protocol = Eeg.protocol(folder, filter);
    ofFile = sweeps(FileFormats.open(eeg.writeBdf(folder)), sweep -> false);
    assertThat(ofFile).hasSize(eeg.codes.size()).allMatch(Sweep::accepted);
    alerts.clear();
  }

  /** A network source has no end, so this reads up to the file's last sweep. */
  List<Sweep> record(String commandLine) throws IOException {
    float[] last = ofFile.get(ofFile.size() - 1).microvolts();
    return sweeps(
        open(commandLine, InputStream.nullInputStream()),
        sweep -> Arrays.equals(sweep.microvolts(), last));
  }

  static Recording open(String commandLine, InputStream in) {
    String[] words = commandLine.split(" ", -1);
    LiveSources sources = new LiveSources();
    new CommandLine(sources)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Arrays.copyOfRange(words, 1, words.length));
    return sources.open(words[0], in);
  }

  List<Sweep> sweeps(Source source, Predicate<Sweep> last) throws IOException {
    List<Sweep> sweeps = new ArrayList<>();
    try (source;
        SweepStream stream = SweepStream.open(source, protocol)) {
      for (List<Sweep> more; (more = stream.next()) != null; ) {
        sweeps.addAll(more);
        stream.alerts().forEach(alert -> alerts.add(alert.code()));
        if (more.stream().anyMatch(last)) {
          break;
        }
      }
    }
    return sweeps;
  }
}
