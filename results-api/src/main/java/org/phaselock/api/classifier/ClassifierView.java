package org.phaselock.api.classifier;

import java.time.Instant;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.analysis.classifier.InputSet;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.Performance;
import org.phaselock.analysis.classifier.Stage;

/**
 * A stored classifier without its weights and grid.
 *
 * @param statement where its data came from; show it wherever the classifier is shown
 * @param sweeps the highest count that it was trained on, to which the input set and test belong
 */
public record ClassifierView(
    int version,
    boolean active,
    Instant createdAt,
    String createdBy,
    boolean simulated,
    String statement,
    Origin origin,
    long seed,
    int sweeps,
    InputSet inputSet,
    Performance test) {
  static ClassifierView of(
      int version, boolean active, Instant createdAt, String createdBy, Classifier model) {
    Stage last = model.stages().get(model.stages().size() - 1);
    Origin origin = model.origin();
    return new ClassifierView(
        version,
        active,
        createdAt,
        createdBy,
        origin.simulated(),
        origin.statement(),
        origin,
        model.seed(),
        last.sweeps(),
        last.best().network().shape().inputSet(),
        last.best().test());
  }
}
