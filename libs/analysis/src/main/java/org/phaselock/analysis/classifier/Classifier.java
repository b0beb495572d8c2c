package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.statistics.Features;

/**
 * Trained networks for one setup, with their origin and their test. As JSON, this is a model file.
 *
 * @param format the version of the file's layout and of the meaning of the inputs
 * @param stages by rising sweep count
 */
public record Classifier(int format, Origin origin, long seed, Setup setup, List<Stage> stages) {
  public static final int FORMAT = 1;

  public Classifier {
    BadInput.require(
        format == FORMAT,
        "This model has format %d, and this version of Phaselock reads format %d.",
        format,
        FORMAT);
    stages = List.copyOf(stages);
    BadInput.require(!stages.isEmpty(), "A model needs `stages`.");
    int previous = 0;
    for (Stage stage : stages) {
      BadInput.require(stage.sweeps() > previous, "A model's `stages` must rise in `sweeps`.");
      previous = stage.sweeps();
    }
  }

  /** For readers who may not learn the names of its files or sessions. */
  public Classifier withoutSources() {
    var unnamed =
        new Origin(
            origin.kind(), origin.simulated(), origin.protocol(), origin.description(), List.of());
    return new Classifier(format, unnamed, seed, setup, stages);
  }

  public boolean matches(ConditionPlan plan) {
    return Setup.of(plan).filter(setup::equals).isPresent();
  }

  /**
   * Asks the network of the highest sweep count that the average has reached. Empty for another
   * setup, for an average that is flat, and for sweeps too slow to hold a harmonic that the network
   * weighs.
   *
   * @param average of {@code accepted} sweeps, over the epoch of the first channel
   */
  public Optional<Opinion> opinion(ConditionPlan plan, int accepted, double[] average) {
    if (!matches(plan)) {
      return Optional.empty();
    }
    var features = new Features(plan, setup.window());
    double[] window =
        Arrays.copyOfRange(average, features.from(), features.from() + features.length());
    if (Arrays.stream(window).allMatch(value -> value == window[0])) {
      return Optional.empty();
    }
    // Not the condition's own `harmonics`, which may be fewer than the model was trained on.
    int harmonics = Inputs.harmonicsBelowNyquist(setup, plan.sampleRateHz());
    List<double[]> analyzers =
        IntStream.rangeClosed(1, harmonics)
            .boxed()
            .flatMap(harmonic -> features.analyzer(harmonic, 0).stream())
            .toList();
    return stages.stream()
        .filter(stage -> stage.sweeps() <= accepted)
        .reduce((fewer, more) -> more)
        .filter(stage -> !stage.best().network().weighsHarmonicAbove(harmonics))
        .map(
            stage ->
                opinion(stage, accepted, Inputs.of(window, setup, plan.sampleRateHz(), analyzers)));
  }

  private Opinion opinion(Stage stage, int accepted, Inputs inputs) {
    Network network = stage.best().network();
    Estimate accuracy = stage.best().test().accuracy();
    double probability = Perceptron.probability(network.logit(inputs));
    boolean response = probability > 0.5;
    String message =
        Text.format(
            "The classifier finds %s response at %,d sweeps. At %,d sweeps it was right on %d%% of unseen averages%s. %s",
            response ? "a" : "no",
            accepted,
            stage.sweeps(),
            Math.round(100 * accuracy.value()),
            accuracy.low() <= 0.5 ? ", which may be chance" : "",
            origin.statement());
    return new Opinion(
        response,
        probability,
        accepted,
        stage.sweeps(),
        network.shape().inputSet(),
        accuracy,
        origin.simulated(),
        message);
  }
}
