package org.phaselock.agent.train;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.report.JsonLines;
import org.phaselock.agent.report.OutputFile;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.analysis.classifier.Shape;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.classifier.TrainingData;
import org.phaselock.analysis.cohort.Population;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.contracts.TrainingRequest;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Trains and tests the classifier, here or on the server. */
@Command(
    name = "train",
    sortOptions = false,
    description =
        "Trains the neural classifier on files, a simulated cohort or the server's sessions, and tests it on unseen subjects.",
    footer = {
      "",
      "Examples:",
      "  train --cohort adults --out model.json",
      "  train s01.bdf s02.bdf ... --protocol i-rising-150 --out model.json",
      "  train --sessions --protocol i-rising-150 --server URL --token-file FILE"
    })
public final class TrainCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private TrainingFiles files = new TrainingFiles();

  @Option(
      names = "--cohort",
      paramLabel = "adults|neonates",
      description = "Trains on simulated subjects.")
  private @Nullable Population population;

  @Option(names = "--subjects", paramLabel = "N", description = "In the cohort. Default: 60.")
  private @Nullable Integer subjects;

  @Option(names = "--sessions", description = "Trains on the server's sessions of the protocol.")
  private boolean sessions;

  @Option(
      names = "--age-group",
      paramLabel = "GROUP",
      description = "Only the sessions of this group: ${COMPLETION-CANDIDATES}.")
  private @Nullable AgeGroup ageGroup;

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description =
          "A built-in protocol's name; for files, also a YAML file. A cohort's default: i-rising-150.")
  private @Nullable String protocol;

  @Option(
      names = "--condition",
      paramLabel = "NAME",
      description = "Needed where the protocol has several.")
  private @Nullable String condition;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the cohort, the split and the weights. Default: ${DEFAULT-VALUE}.")
  private long seed = Training.DEFAULT_SEED;

  @Option(
      names = "--max-inputs",
      paramLabel = "N",
      description = "The grid tries 1 to N inputs. Default: ${DEFAULT-VALUE}.")
  private int maxInputs = Shape.LARGEST;

  @Option(
      names = "--max-hidden",
      paramLabel = "N",
      description = "The grid tries 1 to N hidden neurons. Default: ${DEFAULT-VALUE}.")
  private int maxHidden = Shape.LARGEST;

  @Option(
      names = "--shuffle-labels",
      description = "A control that must come out at chance. It makes no model.")
  private boolean shuffleLabels;

  @Option(names = "--out", paramLabel = "FILE", description = "Writes the model as JSON.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces that file if it exists.")
  private boolean overwrite;

  @ArgGroup(exclusive = false)
  private @Nullable ServerFlags server;

  @Option(names = "--json", description = "Prints a line of JSON for each sweep count.")
  private boolean json;

  static final class ServerFlags {
    @Option(
        names = "--server",
        required = true,
        paramLabel = "URL",
        description =
            "Runs the training there as a job. Files are trained on here, and their model is uploaded.")
    private String url = "";

    @Option(
        names = "--token-file",
        required = true,
        paramLabel = "FILE",
        description = "Holds an administrator's token.")
    private Path tokenFile = Path.of("");
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    BadInput.require(
        Stream.of(files.given(), population != null, sessions).filter(given -> given).count() == 1,
        "Say what to train on, and only one of these: files, --cohort adults, --cohort neonates or --sessions.");
    BadInput.require(
        !shuffleLabels || (out == null && server == null),
        "--shuffle-labels makes no model, so it goes with neither --out nor --server.");
    OutputFile modelFile = out == null ? null : OutputFile.of(out, overwrite);
    CommandLine line = requireNonNull(spec).commandLine();
    var report = new TrainingReport(line.getOut(), json);
    var progress = new Percentages(line.getErr());
    TrainingServer remote = server == null ? null : TrainingServer.at(server.url, server.tokenFile);

    if (remote != null && !files.given()) {
      int version = remote.train(request(), progress);
      Classifier model = remote.model(version);
      save(model, modelFile);
      report.print(model, version);
      return 0;
    }
    var training = new Training(seed, maxInputs, maxHidden);
    TrainingData data = localData();
    int threads = Runtime.getRuntime().availableProcessors();
    if (shuffleLabels) {
      report.printShuffled(
          data.origin(), seed, training.runShuffled(data.recordings(), threads, progress));
      return 0;
    }
    Classifier model = training.run(data.recordings(), data.origin(), threads, progress);
    save(model, modelFile);
    report.print(model, remote == null ? null : remote.upload(model));
    return 0;
  }

  private TrainingData localData() {
    if (files.given()) {
      BadInput.require(
          subjects == null && ageGroup == null,
          "--subjects and --age-group do not apply to files.");
      return files.read(Protocols.load(protocol()), condition);
    }
    return request()
        .cohort()
        .orElseThrow(() -> new BadInput("--sessions needs --server and --token-file."))
        .data();
  }

  private TrainingRequest request() {
    TrainingRequest.Data data =
        population == null
            ? TrainingRequest.Data.SESSIONS
            : TrainingRequest.Data.valueOf(population.name());
    return new TrainingRequest(
        data, protocol(), condition, ageGroup, subjects, seed, maxInputs, maxHidden);
  }

  private String protocol() {
    BadInput.require(
        protocol != null || population != null, "Name the recordings' protocol with --protocol.");
    return requireNonNullElse(protocol, Study.RISING_150.protocol());
  }

  private static void save(Classifier model, @Nullable OutputFile file) throws IOException {
    if (file != null) {
      file.write(
          channel -> {
            var text = new StringWriter();
            JsonLines.print(new PrintWriter(text), model);
            Channels.newOutputStream(channel)
                .write(text.toString().getBytes(StandardCharsets.UTF_8));
          });
    }
  }
}
