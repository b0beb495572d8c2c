package org.phaselock.analysis.classifier;

import org.phaselock.analysis.BadInput;

/**
 * One shape's cross-validation on the training subjects. Each fold is judged at its best epoch, so
 * these figures flatter a little; they are for choosing.
 *
 * @param epochs the folds' mean best epoch
 */
public record Cell(Shape shape, double accuracy, double loss, int epochs) {
  public Cell {
    BadInput.require(
        Double.isFinite(accuracy + loss), "A cell's `accuracy` and `loss` must be finite.");
  }
}
