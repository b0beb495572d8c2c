package org.phaselock.analysis.classifier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * What was learnt from averages of one sweep count.
 *
 * @param hotelling T² at p = 0.01 on the same test sweeps; null where they are too few for it
 * @param grid every shape that was tried
 */
public record Stage(
    int sweeps,
    int trainingSubjects,
    int testSubjects,
    Choice f0Track,
    Choice harmonicsAndPitch,
    @Nullable Performance hotelling,
    List<Cell> grid) {
  /** The shape of an input set with the lowest validation loss, fitted to all training subjects. */
  public record Choice(Network network, double validationLoss, Performance test) {
    public Choice {
      BadInput.require(Double.isFinite(validationLoss), "`validationLoss` must be finite.");
    }
  }

  public Stage {
    grid = List.copyOf(grid);
  }

  /** The one that gives opinions. The test has no say in this. */
  public Choice best() {
    return harmonicsAndPitch.validationLoss < f0Track.validationLoss ? harmonicsAndPitch : f0Track;
  }
}
