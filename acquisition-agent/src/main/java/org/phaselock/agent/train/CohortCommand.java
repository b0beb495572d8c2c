package org.phaselock.agent.train;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.report.JsonLines;
import org.phaselock.agent.report.Table;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.cohort.Cohort;
import org.phaselock.analysis.cohort.Population;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.trend.Curve;
import org.phaselock.analysis.trend.Trend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sets a simulated group's pitch trends beside the published ones. */
@Command(
    name = "cohort",
    description =
        "Simulates a group hearing the 250 ms /i/, and prints its pitch trends beside the published norms.")
public final class CohortCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "adults|neonates", description = "The group.")
  private Population population = Population.ADULTS;

  @Option(names = "--subjects", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int subjects = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = Training.DEFAULT_SEED;

  @Option(
      names = "--json",
      description = "Prints one line of JSON, with the spread at each checkpoint.")
  private boolean json;

  record Comparison(GroupNorm simulated, PublishedNorm published) {}

  @Override
  public void run() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    var cohort = new Cohort(population, Study.RISING_250, subjects, seed);
    GroupNorm norm = cohort.norm();
    PublishedNorm published = population.published();
    if (json) {
      JsonLines.print(out, new Comparison(norm, published));
      return;
    }
    out.println(
        Text.format(
            "%s, seed %d, against the %d published (in brackets):",
            cohort.description(), seed, published.subjects()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Index", "Noise", "Asymptote", "Off by", "Tau", "Off by", "r²"));
    for (PitchIndex index : PitchIndex.values()) {
      Trend trend = requireNonNull(norm.trend()).of(index);
      Curve curve = published.curve(index);
      rows.add(
          List.of(
              index.label(),
              both(trend.noise(), curve.noise(), 2),
              both(trend.asymptote(), curve.asymptote(), 2),
              offBy(trend.asymptote(), curve.asymptote()),
              both(trend.tau(), curve.tau(), 0),
              offBy(trend.tau(), curve.tau()),
              String.format(Locale.ROOT, "%.2f", trend.r2())));
    }
    Table.lines(rows).forEach(out::println);
  }

  private static String both(double simulated, double published, int decimals) {
    String number = "%,." + decimals + "f";
    return String.format(Locale.ROOT, number + " (" + number + ")", simulated, published);
  }

  private static String offBy(double simulated, double published) {
    return Text.format("%+d%%", Math.round(100 * (simulated / published - 1)));
  }
}
