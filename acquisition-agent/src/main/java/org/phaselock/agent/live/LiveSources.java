package org.phaselock.agent.live;

import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.TimeWindow;
import picocli.CommandLine.Option;

/** A mixin that opens live sources, with the options for what their streams do not say. */
public final class LiveSources {
  private static final String STANDARD_INPUT = "-";
  private static final Pattern SCHEME = Pattern.compile("([A-Za-z]{2,})://(.*)");
  private static final Pattern ADDRESS =
      Pattern.compile("([^\\s:/?@\\[]+|\\[[0-9A-Fa-f:.]+])(?::(\\d{1,5}))?/?");
  private static final int RDA_FLOAT_PORT = 51_244;
  private static final int LONGEST_RECONNECT_SECONDS = 86_400;

  @Option(
      names = "--channels",
      paramLabel = "LABELS",
      description = "ActiView, standard input: every channel in order, such as A1..A32,EX1,EX2.")
  private @Nullable String channels;

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "ActiView, standard input: samples a second of each channel.")
  private @Nullable Double sampleRateHz;

  @Option(
      names = "--microvolts-per-step",
      paramLabel = "N",
      description =
          "ActiView, standard input: the EEG that a stored 1 stands for. ActiView's default: 1/32.")
  private @Nullable Double microvoltsPerStep;

  @Option(
      names = "--sample-format",
      paramLabel = "TYPE",
      description = "Standard input: ${COMPLETION-CANDIDATES}; little-endian.")
  private @Nullable NumberType sampleFormat;

  @Option(
      names = "--trigger-channel",
      paramLabel = "LABEL",
      description =
          "Standard input, or Curry in place of its events: the channel of trigger codes.")
  private @Nullable String triggerChannel;

  @Option(
      names = "--audio-channel",
      paramLabel = "LABEL",
      description = "Standard input: the channel that records the sound, in place of triggers.")
  private @Nullable String audioChannel;

  @Option(
      names = "--audio-threshold",
      paramLabel = "N",
      description = "The stored value of the audio channel, of either sign, that marks an onset.")
  private @Nullable Double audioThreshold;

  @Option(
      names = "--audio-silence",
      paramLabel = "MS",
      defaultValue = "20",
      description = "How long it stays below that before an onset. Default: ${DEFAULT-VALUE}.")
  private double audioSilenceMs;

  @Option(
      names = "--reconnect",
      paramLabel = "SECONDS",
      defaultValue = "60",
      description =
          "An amplifier on the network has ended after so long without data. Default: ${DEFAULT-VALUE}.")
  private int reconnectSeconds;

  /** Whether a SOURCE is one of these, and not a file. */
  public static boolean names(String source) {
    return source.equals(STANDARD_INPUT) || SCHEME.matcher(source).matches();
  }

  /** The source with all that was typed about its samples, which tells one set-up from another. */
  public String origin(String source) {
    return Stream.of(
            source,
            channels,
            sampleRateHz,
            microvoltsPerStep,
            sampleFormat,
            triggerChannel,
            audioChannel,
            audioThreshold)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  /** Connects; the caller must close the recording. */
  public Recording open(String source, InputStream standardInput) {
    Matcher scheme = SCHEME.matcher(source);
    if (!scheme.matches()) {
      return new RawRecording(standardInput, rawLayout());
    }
    BadInput.require(
        reconnectSeconds >= 1 && reconnectSeconds <= LONGEST_RECONNECT_SECONDS,
        "--reconnect must be between 1 and %d seconds, but is %d.",
        LONGEST_RECONNECT_SECONDS,
        reconnectSeconds);
    String address = scheme.group(2);
    NetworkRecording.Server server =
        switch (scheme.group(1).toLowerCase(Locale.ROOT)) {
          case "actiview" ->
              server(
                  "ActiView",
                  "Start ActiView with its TCP server on this port and the Status channel added, and list every channel that it sends in --channels.",
                  address,
                  null,
                  actiView());
          case "rda" ->
              server(
                  "BrainVision Recorder",
                  "Enable Remote Data Access in Recorder and start monitoring; its ports are 51244 and 51234.",
                  address,
                  RDA_FLOAT_PORT,
                  RdaFeed::new);
          case "curry" ->
              server(
                  "Curry",
                  "Connect the amplifier in Curry and start its NetStreaming server on this port.",
                  address,
                  null,
                  wire -> new CurryFeed(wire, triggerChannel));
          default ->
              throw new BadInput(
                  "%s is no known source. Live ones are actiview://HOST:PORT, rda://HOST, curry://HOST:PORT and - for standard input.",
                  source);
        };
    return NetworkRecording.connect(server, Duration.ofSeconds(reconnectSeconds));
  }

  private static NetworkRecording.Server server(
      String software,
      String advice,
      String address,
      @Nullable Integer usualPort,
      Feed.Dialect dialect) {
    Matcher parts = ADDRESS.matcher(address);
    int port = 0;
    if (parts.matches() && parts.group(2) != null) {
      port = Integer.parseInt(parts.group(2));
    } else if (parts.matches() && usualPort != null) {
      port = usualPort;
    }
    BadInput.require(
        port >= 1 && port <= 65_535,
        "The address of %s must be HOST:PORT, with the port that is set there, but is `%s`.",
        software,
        address);
    return new NetworkRecording.Server(software, advice, parts.group(1), port, dialect);
  }

  private Feed.Dialect actiView() {
    List<String> listed = ChannelList.parse(required("--channels", channels));
    int last = listed.size() - 1;
    List<String> labels =
        listed.get(last).equalsIgnoreCase("Status") ? listed.subList(0, last) : listed;
    BadInput.require(!labels.isEmpty(), "--channels must name at least one EEG channel.");
    double rateHz = sampleRateHz();
    Double scale =
        microvoltsPerStep == null ? null : positive("--microvolts-per-step", microvoltsPerStep);
    return wire -> new ActiViewFeed(wire, labels, rateHz, scale);
  }

  private RawRecording.Layout rawLayout() {
    List<String> labels = ChannelList.parse(required("--channels", channels));
    double rateHz = sampleRateHz();
    BadInput.require(
        (triggerChannel == null) != (audioChannel == null),
        "Standard input needs either --trigger-channel or --audio-channel, to find the stimuli.");
    String onsets = triggerChannel == null ? audioChannel : triggerChannel;
    int column =
        IntStream.range(0, labels.size())
            .filter(i -> labels.get(i).equalsIgnoreCase(onsets))
            .findFirst()
            .orElseThrow(() -> new BadInput("%s is not among --channels %s.", onsets, channels));
    BadInput.require(labels.size() > 1, "--channels must name an EEG channel besides %s.", onsets);
    AudioOnsets audio =
        audioChannel == null
            ? null
            : new AudioOnsets(
                positive("--audio-threshold", audioThreshold),
                Math.max(
                    1, TimeWindow.sampleAt(positive("--audio-silence", audioSilenceMs), rateHz)));
    return new RawRecording.Layout(
        labels,
        rateHz,
        required("--sample-format", sampleFormat),
        positive("--microvolts-per-step", microvoltsPerStep),
        column,
        audio);
  }

  private double sampleRateHz() {
    double hz = required("--sample-rate", sampleRateHz);
    BadInput.require(
        hz >= 1 && hz <= Limits.SAMPLE_RATE_HZ,
        "--sample-rate must be between 1 and %s Hz, but is %s.",
        Limits.SAMPLE_RATE_HZ,
        hz);
    return hz;
  }

  private static double positive(String option, @Nullable Double given) {
    double value = required(option, given);
    BadInput.require(
        value > 0 && Double.isFinite(value), "%s must be above 0, but is %s.", option, value);
    return value;
  }

  private static <T> T required(String option, @Nullable T value) {
    if (value == null) {
      throw new BadInput("This source does not describe itself, so it needs %s.", option);
    }
    return value;
  }
}
