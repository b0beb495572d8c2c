package org.phaselock.agent.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.FileFlags;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.monitor.Display;
import org.phaselock.agent.protocol.ProtocolFlag;
import org.phaselock.agent.report.JsonLines;
import org.phaselock.agent.simulation.SimulateCommand;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.preparation.PreparedSignal;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.simulation.Scenario;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.validation.Experiment;
import org.phaselock.analysis.validation.Findings;
import org.phaselock.analysis.validation.Validation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures a protocol on simulated noise, or on a lab's own. */
@Command(
    name = "validate",
    description =
        "Measures a protocol's false detections, detections and sweeps to a verdict, beside the published rules.")
public final class ValidateCommand implements Callable<Integer> {
  private static final int PROGRESS_MS = 1000;

  @Spec private @Nullable CommandSpec spec;

  @Mixin private final ProtocolFlag protocolFlag = new ProtocolFlag();

  @Option(
      names = "--noise",
      paramLabel = "FILE",
      description = "Your own continuous recording with no stimulus. Default: simulated noise.")
  private @Nullable Path noiseFile;

  @Option(
      names = "--condition",
      paramLabel = "NAME",
      description = "Default: the protocol's first.")
  private @Nullable String conditionName;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Recordings without a response. Default: ${DEFAULT-VALUE}.")
  private int runs = 500;

  @Option(
      names = "--response-runs",
      paramLabel = "N",
      description = "Recordings with a response. Default: as many.")
  private @Nullable Integer responseRuns;

  @Option(
      names = "--with",
      paramLabel = "SETTINGS",
      description = {SimulateCommand.SETTINGS, "Your own noise gets no hum unless you set it."})
  private String settings = "";

  @Option(names = "--drifting", description = "Lets the noise's level drift from sweep to sweep.")
  private boolean drifting;

  @Option(
      names = "--f0",
      arity = "2",
      paramLabel = "HZ",
      description = "Draws each recording's F0 between these two.")
  private double @Nullable [] f0Hz;

  @Option(
      names = "--verdict-only",
      description = "Ends each recording at its verdict, which is faster but scores no other rule.")
  private boolean verdictOnly;

  @Option(names = "--json", description = "Prints one line of JSON.")
  private boolean json;

  @Mixin private FileFlags fileFlags = new FileFlags();

  record Origin(String protocol, String noise) {}

  @Override
  public Integer call() throws IOException {
    CommandLine line = requireNonNull(spec).commandLine();
    Protocol protocol = protocolFlag.load();
    Condition condition = condition(protocol);
    boolean humWanted = noiseFile == null || settings.matches("(?s)(.*,)?\\s*hum\\s*=.*");
    Scenario scenario = Scenario.parse(humWanted ? settings : settings + ",hum=0");
    BadInput.require(f0Hz == null || f0Hz.length == 2, "Give --f0 once.");
    Experiment experiment =
        new Experiment(
            runs,
            Objects.requireNonNullElse(responseRuns, runs),
            scenario,
            drifting,
            f0Hz == null ? null : new Experiment.Range(f0Hz[0], f0Hz[1]),
            !verdictOnly);
    Validation validation =
        new Validation(
            noiseFile == null
                ? Validation.simulatedNoise(condition, scenario)
                : read(noiseFile, condition),
            experiment);
    Findings findings = Display.atTerminal() ? withProgress(validation) : validation.run(() -> {});
    Origin origin =
        new Origin(
            protocol.name(),
            noiseFile == null ? "simulated noise" : String.valueOf(noiseFile.getFileName()));
    if (json) {
      JsonLines.print(line.getOut(), origin, findings);
    } else {
      line.getOut()
          .println(
              Text.format(
                  "%s, condition %s, on %s; the responses are simulated.",
                  origin.protocol, findings.condition(), origin.noise));
      FindingsText.lines(findings, condition.stopRule().maxSweeps())
          .forEach(line.getOut()::println);
    }
    return 0;
  }

  private Condition condition(Protocol protocol) {
    BadInput.require(
        !protocol.conditions().isEmpty(), "Validation needs a protocol with `conditions`.");
    return protocol.conditions().stream()
        .filter(condition -> conditionName == null || condition.name().equals(conditionName))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "The protocol has no condition `%s`. It has: %s.",
                    conditionName,
                    protocol.conditions().stream()
                        .map(Condition::name)
                        .collect(Collectors.joining(", "))));
  }

  private PreparedSignal read(Path file, Condition condition) throws IOException {
    try (Source source = FileFormats.open(file, fileFlags.options())) {
      if (!(source instanceof Recording recording)) {
        throw new BadInput(
            "%s holds ready-cut sweeps, but --noise needs a continuous recording to cut at random.",
            source.name());
      }
      PreparedSignal noise = new PreparedSignal(condition, recording.name(), recording.channels());
      try (Blocks blocks = recording.read(noise.channels(), Recording.ALL_BITS)) {
        for (SignalBlock block = blocks.next();
            block != null && Validation.wantsMore(noise);
            block = blocks.next()) {
          noise.accept(block);
        }
      }
      noise.finish();
      return noise;
    }
  }

  private static Findings withProgress(Validation validation) {
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("Recordings")
            .setInitialMax(validation.recordings())
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(PROGRESS_MS)
            .clearDisplayOnFinish()
            .build()) {
      return validation.run(bar::step);
    }
  }
}
