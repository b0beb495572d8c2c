package org.phaselock.analysis.classifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.phaselock.analysis.BadInput;

/**
 * Cross-validates every shape at every sweep count, then fits the best of each input set and tests
 * it. Nothing is chosen on the test subjects.
 */
final class Grid {
  private static final double HOTELLING_LEVEL = 0.01;

  private final Training training;
  private final List<Shape> shapes = new ArrayList<>();

  Grid(Training training) {
    this.training = training;
    for (int hidden = 1; hidden <= training.maxHidden(); hidden++) {
      for (int inputs = 1; inputs <= training.maxInputs(); inputs++) {
        shapes.add(new Shape(InputSet.F0_TRACK, inputs, hidden));
      }
      shapes.add(new Shape(InputSet.HARMONICS_AND_PITCH, Inputs.MEASURES, hidden));
    }
  }

  /** One stage for each sweep count that enough subjects have reached. */
  List<Stage> search(List<Example> examples, Workers workers) {
    List<String> order = Split.dealingOrder(examples, training.random());
    Map<Integer, List<Example>> bySweeps =
        examples.stream()
            .collect(Collectors.groupingBy(Example::sweeps, TreeMap::new, Collectors.toList()));
    List<Split> splits =
        bySweeps.values().stream()
            .filter(some -> Split.subjects(some).size() >= Training.FEWEST_SUBJECTS)
            .map(some -> Split.of(some, order))
            .toList();
    BadInput.require(
        !splits.isEmpty(),
        "Fewer than %d subjects have accepted sweeps. Check the protocol's `rejectMicrovolts`.",
        Training.FEWEST_SUBJECTS);
    int size = shapes.size();
    List<Cell> cells =
        workers.run(
            Progress.Phase.FITTING,
            splits.size() * size,
            i -> validate(splits.get(i / size), shapes.get(i % size)));
    return IntStream.range(0, splits.size())
        .mapToObj(i -> stage(splits.get(i), cells.subList(i * size, (i + 1) * size)))
        .toList();
  }

  private Cell validate(Split split, Shape shape) {
    UniformRandomProvider random = random(split, shape);
    double loss = 0;
    double correct = 0;
    int examples = 0;
    int epochs = 0;
    for (int fold = 0; fold < Split.FOLDS; fold++) {
      Learner.Validation validation =
          new Learner(shape, split.trainingWithout(fold), random).validate(split.folds().get(fold));
      loss += validation.loss() * validation.examples();
      correct += validation.correct();
      examples += validation.examples();
      epochs += validation.epochs();
    }
    return new Cell(shape, correct / examples, loss / examples, epochs / Split.FOLDS);
  }

  private Stage stage(Split split, List<Cell> cells) {
    List<Example> test = split.test();
    return new Stage(
        test.get(0).sweeps(),
        Split.subjects(split.training()).size(),
        Split.subjects(test).size(),
        choose(split, cells, InputSet.F0_TRACK),
        choose(split, cells, InputSet.HARMONICS_AND_PITCH),
        test.stream().allMatch(example -> example.hotellingP() != null)
            ? Performance.of(test, Grid::hotellingScore)
            : null,
        cells);
  }

  static double hotellingScore(Example example) {
    double p = Objects.requireNonNull(example.hotellingP());
    return StrictMath.log(HOTELLING_LEVEL) - StrictMath.log(Math.max(p, Double.MIN_VALUE));
  }

  private Stage.Choice choose(Split split, List<Cell> cells, InputSet set) {
    Cell best =
        cells.stream()
            .filter(cell -> cell.shape().inputSet() == set)
            .min(Comparator.comparingDouble(Cell::loss))
            .orElseThrow();
    Network network =
        new Learner(best.shape(), split.training(), random(split, best.shape()))
            .learn(best.epochs());
    return new Stage.Choice(
        network, best.loss(), Performance.of(split.test(), e -> network.logit(e.inputs())));
  }

  private UniformRandomProvider random(Split split, Shape shape) {
    int inputs = shape.inputSet() == InputSet.F0_TRACK ? shape.inputs() : 0;
    return training.random(split.test().get(0).sweeps(), inputs, shape.hidden());
  }
}
