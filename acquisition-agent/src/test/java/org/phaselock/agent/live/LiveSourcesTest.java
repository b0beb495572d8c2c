package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.phaselock.agent.live.TestAmplifier.curry;
import static org.phaselock.agent.live.TestAmplifier.sending;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Sweep;
import picocli.CommandLine;

@Timeout(120)
class LiveSourcesTest {
  private static final String ACTIVIEW = " --channels Cz,M1..M2 --sample-rate 2048";
  private static final String RAW =
      "- --channels Cz,Onsets,M1,M2 --sample-rate 2048 --microvolts-per-step 0.03125";
  private static final List<Integer> EVEN_EDGES =
      IntStream.rangeClosed(0, Eeg.SAMPLES / 128).mapToObj(i -> 128 * i).toList();

  private final Eeg eeg = new Eeg(1);
  private final Set<String> alerts = new HashSet<>();

  @TempDir private Path folder;
  private Protocol protocol;
  private List<Sweep> ofFile;

  @BeforeEach
  void readTheFile() throws IOException {
    use(true);
  }

  private void use(boolean filter) throws IOException {
    protocol = Eeg.protocol(folder, filter);
    ofFile = sweeps(FileFormats.open(eeg.writeBdf(folder)), sweep -> false);
    assertThat(ofFile).hasSize(eeg.codes.size()).allMatch(Sweep::accepted);
    alerts.clear();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void actiViewGivesTheSweepsOfTheFile(int seed) throws IOException {
    try (var amplifier = new TestAmplifier(seed, sending(Streams.actiView(eeg, 0, Eeg.SAMPLES)))) {
      assertThat(record("actiview://" + amplifier.address() + ACTIVIEW)).isEqualTo(ofFile);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,true,0",
    "2,false,0",
    "3,true,100",
    "4,false,100",
    "5,true,-200",
    "256,true,0",
    "4096,false,7"
  })
  void rdaGivesTheSweepsOfTheFileWhereverItsMarkersCome(int seed, boolean floats, int ahead)
      throws IOException {
    byte[] stream = Streams.rda(eeg, randomEdges(seed), floats, ahead, sample -> false);
    try (var amplifier = new TestAmplifier(seed, sending(stream))) {
      assertThat(record("rda://" + amplifier.address())).isEqualTo(ofFile);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,",
    "2,100,",
    "3,-200,",
    "256,0,",
    "4096,0,--trigger-channel trigger",
    "6,0,--trigger-channel Trigger"
  })
  void curryGivesTheSweepsOfTheFileAndLeavesTheAmplifierAlone(int seed, int ahead, String option)
      throws IOException {
    try (var amplifier =
        new TestAmplifier(
            seed, curry(Streams.curryData(eeg, randomEdges(seed), ahead, sample -> false)))) {
      assertThat(record("curry://" + amplifier.address() + (option == null ? "" : " " + option)))
          .isEqualTo(ofFile);
      assertThat(amplifier.requests()).containsExactly(6, 3, 8);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 17, 5_000})
  void standardInputGivesTheSweepsOfTheFile(int largestPiece) throws IOException {
    InputStream in = inPieces(Streams.rawFloats(eeg), largestPiece);

    assertThat(
            sweeps(
                open(RAW + " --sample-format float32 --trigger-channel Onsets", in),
                sweep -> false))
        .isEqualTo(ofFile);
  }

  @Test
  void anAudioChannelGivesEachOnsetAndItsPolarity() throws IOException {
    Bytes bytes = new Bytes();
    for (int k = 0; k < Eeg.SAMPLES; k++) {
      Map.Entry<Integer, Integer> stimulus = eeg.codes.floorEntry(k);
      double sound = k % 7;
      if (stimulus != null && k - stimulus.getKey() < 200) {
        sound =
            (stimulus.getValue() == 17 ? 9_000 : -9_000) * Math.cos(0.3 * (k - stimulus.getKey()));
      }
      bytes.int16(eeg.steps[0][k]).int16((int) sound).int16(eeg.steps[1][k]).int16(eeg.steps[2][k]);
    }
    Path yaml = folder.resolve("live.yaml");
    Files.writeString(yaml, Files.readString(yaml).replace("17, negative: 18", "1, negative: 2"));
    protocol = Protocols.load(yaml.toString());
    String options = " --sample-format int16 --audio-channel Onsets --audio-threshold 1000";

    assertThat(sweeps(open(RAW + options, inPieces(bytes.toArray(), 99)), sweep -> false))
        .isEqualTo(ofFile);
  }

  @Test
  void blocksThatRdaLosesRejectASweepAndShiftNone() throws IOException {
    use(false);
    try (var amplifier =
        new TestAmplifier(
            1, sending(Streams.rda(eeg, EVEN_EDGES, true, 0, LiveSourcesTest::inThreeBlocks)))) {
      // The sweep at 5,062 is cut, and the marker at 5,369 is lost with its block.
      assertUnshifted(record("rda://" + amplifier.address()), 1, 1);
    }
  }

  @Test
  void blocksThatCurryLosesRejectTheirSweepsAndKeepTheTimes() throws IOException {
    use(false);
    try (var amplifier =
        new TestAmplifier(
            1, curry(Streams.curryData(eeg, EVEN_EDGES, 0, LiveSourcesTest::inThreeBlocks)))) {
      List<Sweep> sweeps = record("curry://" + amplifier.address());

      assertUnshifted(sweeps, 2, 0);
      assertThat(sweeps).filteredOn(Sweep::accepted).isSubsetOf(ofFile);
    }
  }

  @Test
  void aMarkerAheadOfLostBlocksIsDropped() throws IOException {
    use(false);
    byte[] stream = Streams.rda(eeg, EVEN_EDGES, true, 140, sample -> sample == 4_992);
    try (var amplifier = new TestAmplifier(1, sending(stream))) {
      assertUnshifted(record("rda://" + amplifier.address()), 1, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"actiview", "rda", "curry"})
  void aConnectionThatDropsInTheMiddleOfAMessageIsMadeAgain(String scheme) throws IOException {
    use(false);
    List<TestAmplifier.Script> scripts = new ArrayList<>();
    for (List<Integer> edges :
        List.of(EVEN_EDGES.subList(0, 42), EVEN_EDGES.subList(43, EVEN_EDGES.size()))) {
      byte[] whole =
          switch (scheme) {
            case "rda" -> Streams.rda(eeg, edges, true, 0, sample -> false);
            case "curry" -> Streams.curryData(eeg, edges, 0, sample -> false);
            default -> Streams.actiView(eeg, edges.get(0), edges.get(edges.size() - 1));
          };
      byte[] sent = scripts.isEmpty() ? Arrays.copyOf(whole, whole.length - 5) : whole;
      scripts.add(scheme.equals("curry") ? curry(sent) : sending(sent));
    }
    try (var amplifier = new TestAmplifier(1, scripts.get(0), scripts.get(1))) {
      assertUnshifted(
          record(
              scheme + "://" + amplifier.address() + (scheme.equals("actiview") ? ACTIVIEW : "")),
          1,
          1);
    }
  }

  @Test
  void actiViewThatLosesAByteIsNoticedAndJoinedAgain() throws IOException {
    use(false);
    byte[] rest = Streams.actiView(eeg, 5_120, 5_504);
    byte[] slipped =
        new Bytes()
            .put(Streams.actiView(eeg, 0, 5_120))
            .put(Arrays.copyOfRange(rest, 1, rest.length))
            .toArray();
    try (var amplifier =
        new TestAmplifier(
            1, sending(slipped), sending(Streams.actiView(eeg, 5_504, Eeg.SAMPLES)))) {
      assertUnshifted(record("actiview://" + amplifier.address() + ACTIVIEW), 1, 1);
    }
  }

  @Test
  void aLowBatteryAndALooseCmsAreReported() throws IOException {
    for (int k = 4_000; k < Eeg.SAMPLES; k++) {
      eeg.status[k] ^= 0x50_0000;
    }
    try (var amplifier = new TestAmplifier(1, sending(Streams.actiView(eeg, 0, Eeg.SAMPLES)))) {
      assertThat(record("actiview://" + amplifier.address() + ACTIVIEW)).isEqualTo(ofFile);
    }
    assertThat(alerts).contains("BATTERY_LOW", "CMS_OUT_OF_RANGE");
  }

  @Test
  void aWrongChannelCountIsRefused() throws IOException {
    try (var amplifier = new TestAmplifier(1, sending(Streams.actiView(eeg, 0, 1_000)))) {
      assertThatThrownBy(
              () ->
                  record(
                      "actiview://"
                          + amplifier.address()
                          + " --channels Cz,M1,M2,Fz --sample-rate 2048"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("Status does not follow the 4 channels of --channels");
    }
  }

  @Test
  void aNewSampleRateEndsTheTest() throws IOException {
    byte[] stream =
        new Bytes()
            .put(Streams.rda(eeg, EVEN_EDGES.subList(0, 20), true, 0, sample -> false))
            .put(Streams.rdaMessage(Streams.RDA_STOP, new Bytes()))
            .put(Streams.rdaStart(5_000))
            .toArray();
    try (var amplifier = new TestAmplifier(1, sending(stream))) {
      assertThatThrownBy(() -> record("rda://" + amplifier.address()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("at 2048 Hz to 3 at 5000 Hz");
    }
  }

  @Test
  void compressedCurryDataIsRefusedByName() throws IOException {
    try (var amplifier =
        new TestAmplifier(1, curry(Streams.curryMessage("DATA", 2, 2, 0, new Bytes().int32(1))))) {
      assertThatThrownBy(() -> record("curry://" + amplifier.address()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("compressed");
    }
  }

  @Test
  void anAmplifierThatStaysSilentEndsTheRecording() throws IOException {
    try (var amplifier = new TestAmplifier(1, sending(Streams.rdaStart(Eeg.RATE_HZ)));
        Recording recording =
            open("rda://" + amplifier.address() + " --reconnect 1", InputStream.nullInputStream());
        Blocks blocks = recording.read(List.of(0), Recording.ALL_BITS)) {
      for (SignalBlock block; (block = blocks.next()) != null; ) {
        assertThat(block.sampleCount()).isZero();
      }
    }
  }

  @Test
  void softwareThatIsNotRunningGetsAdvice() throws IOException {
    String address;
    try (var amplifier = new TestAmplifier(1)) {
      address = amplifier.address();
    }

    assertThatThrownBy(() -> record("rda://" + address))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("Enable Remote Data Access");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lsl://localhost | no known source
          curry://localhost | must be HOST:PORT
          rda://localhost:70000 | must be HOST:PORT
          actiview://localhost:0 --channels Cz | needs --sample-rate
          - --channels A9..A1 | not a rising range
          - --channels Cz,cz | names cz twice
          - --channels A1..A9999 | more than the 4,096 channels
          - --channels Cz,T --sample-rate NaN | --sample-rate must be between
          - --channels Cz,T --sample-rate 1000 | either --trigger-channel or --audio-channel
          - --channels Cz,T --sample-rate 1000 --trigger-channel X | X is not among --channels
          - --channels Cz,T --sample-rate 1000 --trigger-channel T --sample-format int16 | needs --microvolts-per-step
          """)
  void aWrongDescriptionNamesItsOption(String commandLine, String message) {
    assertThatThrownBy(() -> record(commandLine))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  /** Each accepted sweep is one of the file's, with its polarity, once and in order. */
  private void assertUnshifted(List<Sweep> sweeps, int rejected, int missing) {
    assertThat(contents(ofFile)).containsSubsequence(contents(sweeps));
    assertThat(sweeps).hasSize(ofFile.size() - missing);
    assertThat(sweeps)
        .filteredOn(sweep -> !sweep.accepted())
        .hasSize(rejected)
        .allMatch(sweep -> sweep.rejection() == Rejection.GAP);
    assertThat(alerts).contains("DATA_LOST");
  }

  private static List<String> contents(List<Sweep> sweeps) {
    return sweeps.stream()
        .filter(Sweep::accepted)
        .map(sweep -> sweep.polarity() + Arrays.toString(sweep.microvolts()))
        .toList();
  }

  private static boolean inThreeBlocks(int sample) {
    return sample >= 5_120 && sample < 5_504;
  }

  private static List<Integer> randomEdges(int seed) {
    return Eeg.edges(0, Eeg.SAMPLES, new Random(seed * 0x9E3779B97F4A7C15L));
  }

  /** A network source has no end, so this reads up to the file's last sweep. */
  private List<Sweep> record(String commandLine) throws IOException {
    float[] last = ofFile.get(ofFile.size() - 1).microvolts();
    return sweeps(
        open(commandLine, InputStream.nullInputStream()),
        sweep -> Arrays.equals(sweep.microvolts(), last));
  }

  private static Recording open(String commandLine, InputStream in) {
    String[] words = commandLine.split(" ", -1);
    LiveSources sources = new LiveSources();
    new CommandLine(sources)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Arrays.copyOfRange(words, 1, words.length));
    return sources.open(words[0], in);
  }

  private List<Sweep> sweeps(Source source, Predicate<Sweep> last) throws IOException {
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

  private static InputStream inPieces(byte[] bytes, int largest) {
    Random random = new Random(largest);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int at, int length) {
        return super.read(into, at, Math.min(length, 1 + random.nextInt(largest)));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
