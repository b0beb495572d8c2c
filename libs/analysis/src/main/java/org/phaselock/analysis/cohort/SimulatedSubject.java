package org.phaselock.analysis.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.phaselock.analysis.classifier.SubjectRecording;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.simulation.Seeds;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** A member of a cohort, who gives the same 8,000 accepted sweeps whenever they are read. */
record SimulatedSubject(String subject, Population population, Study study, long seed)
    implements SubjectRecording {
  @Override
  public ConditionPlan plan() {
    return study.plan();
  }

  @Override
  public int accepted() {
    return Study.SWEEPS;
  }

  @Override
  public void read(Consumer<Sweep> sweeps) {
    double[] response = response();
    BackgroundEeg eeg = eeg();
    int accepted = 0;
    for (int number = 1; accepted < Study.SWEEPS; number++) {
      float[] microvolts = eeg.nextSweep();
      boolean clean = true;
      for (int t = 0; t < microvolts.length; t++) {
        microvolts[t] += (float) response[t];
        clean &= Math.abs(microvolts[t]) <= Study.REJECT_MICROVOLTS;
      }
      accepted += clean ? 1 : 0;
      sweeps.accept(
          new Sweep(
              0,
              number,
              number % 2 == 1 ? Polarity.POSITIVE : Polarity.NEGATIVE,
              (number - 1) * study.periodMs / 1000,
              microvolts,
              clean ? null : Rejection.AMPLITUDE));
    }
  }

  List<PitchPoint> pitch() {
    PitchAnalysis analysis = PitchAnalysis.of(plan()).orElseThrow();
    double[] sum = new double[study.samples()];
    var accepted = new AtomicInteger();
    read(
        sweep -> {
          if (sweep.accepted()) {
            float[] microvolts = sweep.microvolts();
            Arrays.setAll(sum, t -> sum[t] + microvolts[t]);
            // The indices do not depend on scale, so the sum stands for the average.
            analysis.accept(accepted.incrementAndGet(), sum);
          }
        });
    return analysis.pitch();
  }

  double[] response() {
    return EvokedResponse.draw(population, study, Seeds.stream(seed));
  }

  BackgroundEeg eeg() {
    return new BackgroundEeg(population, study, Seeds.stream(~seed));
  }
}
