package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.statistics.SubAverages;
import org.phaselock.analysis.sweep.Polarity;

/** Weighs one condition's accepted sweeps, and says what they show as soon as they do. */
public final class Judge {
  /** The bets wait for this many onsets, which tell what hum must be left out of them. */
  private static final int TIMING_SWEEPS = 12;

  private static final int EARLY_SWEEPS = 64;

  /** The bound moves slowly and costs an eigenvalue, so it is not asked after every sweep. */
  private static final int BOUND_EVERY = 8;

  /** Until the evidence falls this low, a response below the limit may yet be proved. */
  private static final double LEANS_AWAY = -1;

  /** In natural logarithms: how far the window's evidence must lead the control window's. */
  private static final double LEAD = 4;

  private final ConditionPlan plan;
  private final SubAverages subAverages;
  private final Features features;
  private final double threshold;
  private final HumGuard hum;
  private final ArtefactGuard artefact;
  private final AmplitudeBound bound;
  private final List<Epoch> early = new ArrayList<>();
  private Detector window;
  private @Nullable Detector control;
  private int sweeps;
  private int overlapping;
  private double freeFromSeconds = Double.NEGATIVE_INFINITY;
  private boolean clearOfControl;

  /** The caller adds each sweep to {@code subAverages} before it is judged. */
  public Judge(ConditionPlan plan, Features features, SubAverages subAverages) {
    this.plan = plan;
    this.features = features;
    this.subAverages = subAverages;
    threshold = -StrictMath.log(plan.condition().stopRule().alpha());
    hum = new HumGuard(plan, features);
    artefact = new ArtefactGuard(plan, features);
    bound = new AmplitudeBound(plan, features);
    window = new Detector(plan, features, threshold);
  }

  /** Takes the next accepted sweep. */
  public void accept(Epoch epoch, @Nullable Double onsetSeconds) {
    if (onsetSeconds != null && !takesOnset(epoch.polarity(), onsetSeconds)) {
      return;
    }
    sweeps++;
    bound.accept(epoch);
    if (sweeps > TIMING_SWEEPS) {
      detect(epoch);
      return;
    }
    early.add(epoch);
    if (sweeps == TIMING_SWEEPS) {
      hum.settle();
      startAfresh();
      early.forEach(this::detect);
      early.clear();
    }
  }

  /** Windows that overlap share their noise, which would count twice. */
  private boolean takesOnset(Polarity polarity, double onsetSeconds) {
    if (onsetSeconds < freeFromSeconds) {
      overlapping++;
      return false;
    }
    freeFromSeconds = onsetSeconds + (features.length() - 1.5) / plan.sampleRateHz();
    hum.accept(onsetSeconds, plan.condition().measurement().negates(polarity));
    return true;
  }

  private void startAfresh() {
    List<double[]> nuisance = new ArrayList<>(artefact.waveforms());
    nuisance.addAll(Nuisance.slowWaves(plan, features));
    nuisance.addAll(hum.waveforms(features.length()));
    window =
        new Detector(plan, Nuisance.remove(nuisance, NoiseModel.decorrelated(features)), threshold);
    clearOfControl = false;
    TimeWindow silent = plan.condition().measurement().controlWindow();
    if (silent != null) {
      Features raw = new Features(plan, silent);
      List<double[]> inSilence = new ArrayList<>(Nuisance.line(raw.length()));
      inSilence.addAll(Nuisance.slowWaves(plan, raw));
      inSilence.addAll(hum.waveforms(raw.length()));
      control =
          new Detector(plan, Nuisance.remove(inSilence, NoiseModel.decorrelated(raw)), threshold);
    }
  }

  private void detect(Epoch epoch) {
    boolean reachedBefore = window.evidence().reached();
    window.accept(epoch);
    if (control != null) {
      control.accept(epoch);
    }
    boolean crossed = window.evidence().reached() && !reachedBefore;
    // Looking early too, at 16, 64, 256 … sweeps, means that less is thrown away.
    boolean due = Integer.bitCount(sweeps) == 1 && Integer.numberOfTrailingZeros(sweeps) % 2 == 0;
    if (crossed || due) {
      examineAverage(crossed);
    }
    clearOfControl |= window.evidence().reached() && leadsControl();
  }

  private void examineAverage(boolean crossed) {
    AverageProbe probe = new AverageProbe(subAverages, plan.channelCount(), features.from());
    double evidence = window.evidence().excessChiSquare();
    boolean newHum = hum.findsNewHum(probe, evidence, sweeps <= EARLY_SWEEPS);
    if (artefact.findsNewArtefact(subAverages) || newHum) {
      startAfresh();
    } else if (crossed) {
      hum.crossExamine(probe, evidence);
    }
  }

  /** Something that fills both windows may reach the threshold in either of them first. */
  private boolean leadsControl() {
    if (control == null) {
      return true;
    }
    double silent = control.evidence().logE();
    return logE() >= threshold + LEAD + Math.max(silent, 3 * silent);
  }

  /** What is shown now, or null. {@code last} says that no more sweeps will come. */
  public @Nullable Finding finding(boolean last) {
    if (control != null && control.evidence().reached()) {
      return Finding.CONTROL_RESPONSE;
    }
    if (window.evidence().reached()) {
      if (hum.hopeless()) {
        return Finding.HUM;
      }
      if (clearOfControl || (last && control != null && control.evidence().logE() <= 0)) {
        return Finding.RESPONSE;
      }
      return last ? Finding.CONTROL_RESPONSE : null;
    }
    Double limit = plan.condition().stopRule().absentBelowMicrovolts();
    boolean due = last || (logE() <= LEANS_AWAY && sweeps % BOUND_EVERY == 0);
    boolean ruledOut = limit != null && due && !hum.humSeen() && bound.isBelow(limit);
    return ruledOut ? Finding.NO_RESPONSE : null;
  }

  public double logE() {
    return window.evidence().logE();
  }

  public Evidence evidence() {
    return new Evidence(logE(), threshold, Vectors.finite(bound.microvolts()));
  }

  /** An estimate of the sweeps still needed for a finding; infinite when none is in sight. */
  public double sweepsToFinding() {
    Double limit = plan.condition().stopRule().absentBelowMicrovolts();
    if (logE() > 0) {
      return window.sweepsToGoal();
    }
    return limit == null ? Double.POSITIVE_INFINITY : bound.sweepsTo(limit);
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    hum.warning().ifPresent(warnings::add);
    artefact.warning().ifPresent(warnings::add);
    if (overlapping > 0) {
      warnings.add(
          Warning.of(
              "OVERLAPPING_SWEEPS",
              "The verdict leaves out %,d sweeps whose window overlaps the one before. Check the triggers, or shorten `windowMs`.",
              overlapping));
    }
    return warnings;
  }
}
