package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Subspace;
import org.phaselock.analysis.numeric.WaveformCache;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.statistics.Features;

/**
 * Keeps mains hum from passing for a response.
 *
 * <p>The onsets tell which lines can lock, and those are left out of the features. The average
 * tells of hum that the onsets did not, as in a file without times. A line on F0 itself cannot be
 * left out: it brings a warning, and no verdict if the average shows hum elsewhere.
 */
final class HumGuard {
  private static final String CODE = "MAINS_LOCKED";
  private static final int HARMONICS = 10;

  /** An ABR's window is too short to tell higher lines from the response. */
  private static final int ABR_SUSPECT_HARMONICS = 3;

  /** With less of its power left than this, a waveform cannot be told from what was taken out. */
  private static final double DISTINCT = 0.25;

  private static final double SEEN_BY_CHANCE = 1e-6;
  private static final double SUSPICIOUS_CHI_SQUARE = 9;
  private static final double SMALLEST_LEAK = 2;

  private static final WaveformCache<Search> RESIDUALS = new WaveformCache<>();

  /** A search for lines beside so many harmonics of F0 and the lines that were seen. */
  private record Search(
      Features.Phases phases, int harmonics, List<Double> seenHz, List<Double> linesHz) {}

  private final ConditionPlan plan;
  private final Features features;
  private final List<MainsLine> lines = new ArrayList<>();
  private final Set<MainsLine> locked = new LinkedHashSet<>();
  private final Set<MainsLine> seen = new LinkedHashSet<>();
  private List<MainsLine> removed = List.of();
  private boolean entangled;
  private @Nullable MainsLine suspect;
  private @Nullable Double lastOnset;
  private boolean lastNegated;

  HumGuard(ConditionPlan plan, Features features) {
    this.plan = plan;
    this.features = features;
    Double stated = plan.condition().measurement().mainsHz();
    for (double mainsHz : stated == null ? List.of(50.0, 60.0) : List.of(stated)) {
      for (int k = 1; k <= HARMONICS && k * mainsHz < plan.sampleRateHz() / 2; k++) {
        lines.add(new MainsLine(mainsHz, k));
      }
    }
  }

  void accept(double onsetSeconds, boolean negated) {
    if (lastOnset != null) {
      for (MainsLine line : lines) {
        line.accept(onsetSeconds - lastOnset, negated != lastNegated);
      }
    }
    lastOnset = onsetSeconds;
    lastNegated = negated;
  }

  /** Chooses the lines to leave out, by the onsets so far. */
  void settle() {
    lines.stream().filter(MainsLine::locks).forEach(locked::add);
    chooseRemoved();
  }

  private void chooseRemoved() {
    removed = List.copyOf(locked);
    entangled =
        Nuisance.shareOutside(new Subspace(waveforms(features.length())), essentialRows())
            < DISTINCT;
    if (entangled) {
      Subspace tested = new Subspace(features.rows());
      removed =
          removed.stream()
              .filter(line -> Nuisance.shareOutside(tested, waveformsOf(line)) > 1 - DISTINCT)
              .toList();
    }
  }

  private List<double[]> essentialRows() {
    return features.isFfr() ? features.rows().subList(0, 2) : features.rows();
  }

  /** What must be left out of a window of this length. */
  List<double[]> waveforms(int length) {
    List<double[]> waveforms = new ArrayList<>();
    for (MainsLine line : removed) {
      List<double[]> own = line.waveforms(length, plan.sampleRateHz());
      waveforms.addAll(own);
      if (seen.contains(line)) {
        own.stream().map(Nuisance::ramped).forEach(waveforms::add);
      }
    }
    return waveforms;
  }

  /**
   * Looks for hum in an FFR's average, in what no harmonic of F0 explains.
   *
   * @param evidence the excess chi-square of the features: weaker hum cannot be its cause
   * @param early whether so little has been gathered that a cleaner start is worth it
   * @return whether more is left out from now on, so that the evidence so far is void
   */
  boolean findsNewHum(AverageProbe probe, double evidence, boolean early) {
    Map<MainsLine, Double> chiSquares = standingOut(probe, evidence);
    if (chiSquares.isEmpty()) {
      return false;
    }
    // Hum of one mains frequency leaks into the lines of the other, so only the stronger counts.
    Map<Double, Double> byMains = new TreeMap<>();
    chiSquares.forEach((line, chiSquare) -> byMains.merge(line.mainsHz(), chiSquare, Double::sum));
    double mainsHz = Collections.max(byMains.entrySet(), Map.Entry.comparingByValue()).getKey();
    List<MainsLine> found =
        chiSquares.keySet().stream().filter(line -> line.mainsHz() == mainsHz).toList();
    seen.addAll(found);
    if (!early && removed.containsAll(found)) {
      return false;
    }
    // Its weaker harmonics are there too, though they do not show yet.
    locked.addAll(
        lines.stream().filter(line -> line.mainsHz() == mainsHz && mayLock(line)).toList());
    chooseRemoved();
    return true;
  }

  /** The lines that show for the first time, each with its chi-square. */
  private Map<MainsLine, Double> standingOut(AverageProbe probe, double evidence) {
    List<MainsLine> candidates =
        lines.stream().filter(line -> mayLock(line) && !seen.contains(line)).toList();
    if (!(plan.condition().measurement().target() instanceof Target.Ffr ffr)
        || candidates.isEmpty()) {
      return Map.of();
    }
    int harmonics = harmonicsNearLines(ffr);
    List<double[]> residuals =
        RESIDUALS.get(
            new Search(features.phases(), harmonics, hzOf(seen), hzOf(lines)),
            () -> residuals(explained(harmonics)));
    double needed = Math.max(evidence, probe.critical(2, SEEN_BY_CHANCE));
    Map<MainsLine, Double> chiSquares = new LinkedHashMap<>();
    for (MainsLine line : candidates) {
      int at = 2 * lines.indexOf(line);
      double chiSquare = probe.chiSquare(residuals.subList(at, at + 2));
      if (chiSquare > needed) {
        chiSquares.put(line, chiSquare);
      }
    }
    return chiSquares;
  }

  private static List<Double> hzOf(Collection<MainsLine> some) {
    return some.stream().map(MainsLine::hz).toList();
  }

  /** What is left of each line's two waveforms, or zeros where that is too little to tell. */
  private List<double[]> residuals(Subspace explained) {
    List<double[]> residuals = new ArrayList<>();
    for (MainsLine line : lines) {
      List<double[]> waveforms = waveformsOf(line);
      boolean distinct = Nuisance.shareOutside(explained, waveforms) >= DISTINCT;
      for (double[] waveform : waveforms) {
        residuals.add(distinct ? explained.removeFrom(waveform) : new double[waveform.length]);
      }
    }
    return residuals;
  }

  private int harmonicsNearLines(Target.Ffr ffr) {
    double highestHz =
        lines.stream().mapToDouble(MainsLine::hz).max().orElse(0) + ffr.f0().lowestHz();
    return (int)
        IntStream.rangeClosed(1, Limits.HARMONICS)
            .filter(h -> h * ffr.f0().lowestHz() < highestHz)
            .count();
  }

  /** So many harmonics of F0, tested or not, and the lines that were seen before. */
  private Subspace explained(int harmonics) {
    List<double[]> waveforms = new ArrayList<>(Nuisance.line(features.length()));
    for (int h = 1; h <= harmonics; h++) {
      waveforms.addAll(features.analyzer(h, 0));
    }
    seen.forEach(line -> waveforms.addAll(waveformsOf(line)));
    return new Subspace(waveforms);
  }

  private boolean mayLock(MainsLine line) {
    return lastOnset == null || locked.contains(line) || line.mayHaveLocked();
  }

  /** Notes a line that was not left out and could account for the evidence. */
  void crossExamine(AverageProbe probe, double evidence) {
    Subspace tested = new Subspace(features.rows());
    double largestLeak = Math.max(SMALLEST_LEAK, evidence / 4);
    for (MainsLine line : lines) {
      if (mayLock(line)
          && !removed.contains(line)
          && (features.isFfr()
              || locked.contains(line)
              || line.harmonic() <= ABR_SUSPECT_HARMONICS)) {
        List<double[]> waveforms = waveformsOf(line);
        boolean onF0 = Nuisance.shareOutside(new Subspace(waveforms), essentialRows()) < DISTINCT;
        double chiSquare = onF0 ? Double.POSITIVE_INFINITY : probe.chiSquare(waveforms);
        double leak = chiSquare * (1 - Nuisance.shareOutside(tested, waveforms));
        if (chiSquare > SUSPICIOUS_CHI_SQUARE && leak > largestLeak) {
          largestLeak = leak;
          suspect = line;
        }
      }
    }
  }

  private List<double[]> waveformsOf(MainsLine line) {
    return line.waveforms(features.length(), plan.sampleRateHz());
  }

  boolean humSeen() {
    return !seen.isEmpty();
  }

  /** Whether the average holds hum, and some of it cannot be left out. */
  boolean hopeless() {
    return entangled && humSeen();
  }

  Optional<Warning> warning() {
    String remedy =
        "Choose a stimulus period that is no whole number of mains cycles, or jitter it.";
    if (humSeen()) {
      return Optional.of(
          Warning.of(
              CODE,
              "The average holds mains hum that is locked to the stimuli. %s %s",
              entangled ? "It cannot be told from a response." : "The verdict leaves it out.",
              remedy));
    }
    if (entangled) {
      return Optional.of(
          Warning.of(
              CODE,
              "The stimuli come in step with the mains, whose hum would look like this response. %s",
              remedy));
    }
    if (suspect == null) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            CODE,
            "Mains hum at %s Hz would look like this response%s",
            suspect.hz(),
            lastOnset == null
                ? ", and the file does not tell whether the stimuli came in step with the mains. Set `periodMs` and `mainsHz` to settle it."
                : ", and the stimuli come partly in step with it. " + remedy));
  }
}
