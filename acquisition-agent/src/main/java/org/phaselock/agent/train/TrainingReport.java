package org.phaselock.agent.train;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.report.JsonLines;
import org.phaselock.agent.report.Table;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Cell;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.analysis.classifier.InputSet;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.Performance;
import org.phaselock.analysis.classifier.Shape;
import org.phaselock.analysis.classifier.Stage;

/** Prints how a training did on its test subjects. */
final class TrainingReport {
  private final PrintWriter out;
  private final boolean json;

  /** Stands on every line of JSON, so that none is read without its origin. */
  record Heading(
      boolean simulated,
      String statement,
      String protocol,
      long seed,
      boolean shuffledLabels,
      @Nullable Integer version) {}

  TrainingReport(PrintWriter out, boolean json) {
    this.out = out;
    this.json = json;
  }

  /** With the version that the server gave it, if any. */
  void print(Classifier model, @Nullable Integer version) {
    Origin origin = model.origin();
    print(
        new Heading(
            origin.simulated(),
            origin.statement(),
            origin.protocol(),
            model.seed(),
            false,
            version),
        model.stages());
  }

  void printShuffled(Origin origin, long seed, List<Stage> stages) {
    print(
        new Heading(origin.simulated(), origin.statement(), origin.protocol(), seed, true, null),
        stages);
  }

  private void print(Heading heading, List<Stage> stages) {
    if (json) {
      stages.forEach(stage -> JsonLines.print(out, heading, stage));
      return;
    }
    out.println(heading.statement());
    out.println(
        Text.format(
            "Protocol %s, seed %d%s.",
            heading.protocol(),
            heading.seed(),
            heading.shuffledLabels() ? ", with SHUFFLED labels" : ""));
    out.println();
    out.println("On unseen subjects, in percent with 95% intervals:");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Sweeps",
            "Subjects",
            "Method",
            "Accuracy",
            "Sensitivity",
            "Specificity",
            "AUC",
            "Sens. at 90% spec."));
    stages.forEach(stage -> rows.addAll(rows(stage)));
    Table.lines(rows).forEach(out::println);
    out.println("  * gives the opinions. Shapes are inputs x hidden neurons.");
    out.println();
    printGrid(stages.get(stages.size() - 1));
    if (heading.version() != null) {
      out.println();
      out.println(
          Text.format(
              "The server keeps it as version %d. It scores sessions once an administrator activates it.",
              heading.version()));
    }
  }

  private static List<List<String>> rows(Stage stage) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            Text.format("%,d", stage.sweeps()),
            Integer.toString(stage.testSubjects()),
            method("F0 track", stage.f0Track(), stage),
            stage.f0Track().test()));
    rows.add(
        row(
            "",
            "",
            method("Harmonics", stage.harmonicsAndPitch(), stage),
            stage.harmonicsAndPitch().test()));
    if (stage.hotelling() != null) {
      rows.add(row("", "", "T², p < 0.01", stage.hotelling()));
    }
    return rows;
  }

  private static String method(String name, Stage.Choice choice, Stage stage) {
    Shape shape = choice.network().shape();
    return Text.format(
        "%s %dx%d%s",
        name, shape.inputs(), shape.hidden(), choice.equals(stage.best()) ? " *" : "");
  }

  private static List<String> row(String sweeps, String subjects, String method, Performance test) {
    return Stream.concat(
            Stream.of(sweeps, subjects, method),
            Stream.of(
                    test.accuracy(),
                    test.sensitivity(),
                    test.specificity(),
                    test.auc(),
                    test.sensitivityAtSpecificity90())
                .map(
                    e ->
                        Text.format(
                            "%3d (%d-%d)",
                            percent(e.value()), percent(e.low()), percent(e.high()))))
        .toList();
  }

  private void printGrid(Stage stage) {
    out.println(
        Text.format(
            "Validation accuracy of the F0 track at %,d sweeps, by inputs (down) and hidden neurons (across):",
            stage.sweeps()));
    Map<Integer, List<Cell>> byInputs =
        stage.grid().stream()
            .filter(cell -> cell.shape().inputSet() == InputSet.F0_TRACK)
            .collect(
                Collectors.groupingBy(
                    cell -> cell.shape().inputs(), TreeMap::new, Collectors.toList()));
    out.println(
        "    " + columns(byInputs.getOrDefault(1, List.of()), cell -> cell.shape().hidden()));
    byInputs.forEach(
        (inputs, cells) ->
            out.println(
                Text.format("%4d", inputs) + columns(cells, cell -> percent(cell.accuracy()))));
  }

  private static String columns(List<Cell> cells, Function<Cell, Number> value) {
    return cells.stream()
        .map(cell -> Text.format("%4d", value.apply(cell)))
        .collect(Collectors.joining());
  }

  private static long percent(double share) {
    return Math.round(100 * share);
  }
}
