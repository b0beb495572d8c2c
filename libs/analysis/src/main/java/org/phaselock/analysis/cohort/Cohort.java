package org.phaselock.analysis.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.classifier.TrainingData;
import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.Peers;
import org.phaselock.analysis.simulation.Seeds;

/** Simulated subjects with normal hearing. A seed always gives the same people. */
public record Cohort(Population population, Study study, int subjects, long seed) {
  public Cohort {
    BadInput.require(
        subjects >= Training.FEWEST_SUBJECTS && subjects <= Training.MOST_RECORDINGS,
        "A cohort has %d to %,d subjects, not %,d.",
        Training.FEWEST_SUBJECTS,
        Training.MOST_RECORDINGS,
        subjects);
  }

  /** The group's pitch indices and trends, to be set beside the published ones. */
  public GroupNorm norm() {
    return new Peers(members().parallelStream().map(SimulatedSubject::pitch).toList()).norm();
  }

  public TrainingData data() {
    return new TrainingData(
        members(),
        new Origin(Origin.Kind.COHORT, true, study.protocol(), description(), List.of()));
  }

  List<SimulatedSubject> members() {
    UniformRandomProvider random = Seeds.stream(seed);
    List<SimulatedSubject> members = new ArrayList<>();
    for (int number = 1; number <= subjects; number++) {
      members.add(
          new SimulatedSubject(
              Text.format("simulated-%04d", number), population, study, random.nextLong()));
    }
    return members;
  }

  public String description() {
    return Text.format("%d simulated %s", subjects, population.name().toLowerCase(Locale.ROOT));
  }
}
