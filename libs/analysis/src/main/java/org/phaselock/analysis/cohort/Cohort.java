package org.phaselock.analysis.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.SubjectRecording;
import org.phaselock.analysis.classifier.Training;

/** Simulated subjects with normal hearing. A seed always gives the same people. */
public record Cohort(Population population, Study study, int subjects, long seed) {
  public Cohort {
    Training.requireSubjects(subjects);
  }

  public List<SubjectRecording> recordings() {
    UniformRandomProvider random = SimulatedSubject.random(seed);
    List<SubjectRecording> members = new ArrayList<>();
    for (int number = 1; number <= subjects; number++) {
      members.add(
          new SimulatedSubject(
              Text.format("simulated-%04d", number), population, study, random.nextLong()));
    }
    return members;
  }

  public Origin origin() {
    return new Origin(
        Origin.Kind.COHORT,
        true,
        study.protocol(),
        Text.format("%d simulated %s", subjects, population.name().toLowerCase(Locale.ROOT)),
        List.of());
  }
}
