package org.phaselock.contracts;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.classifier.Shape;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.cohort.Cohort;
import org.phaselock.analysis.cohort.Population;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.Limits;

/**
 * The body of a request for a training job.
 *
 * @param condition of stored sessions; needed where their protocol has several
 * @param ageGroup of stored sessions; null for all ages
 * @param subjects in a simulated cohort
 */
public record TrainingRequest(
    Data source,
    String protocol,
    @Nullable String condition,
    @Nullable AgeGroup ageGroup,
    @Nullable Integer subjects,
    @Nullable Long seed,
    @Nullable Integer maxInputs,
    @Nullable Integer maxHidden) {
  private static final int PUBLISHED_SUBJECTS = 60;

  /** What to train on. */
  public enum Data {
    /** A simulated cohort. */
    ADULTS,
    /** A simulated cohort. */
    NEONATES,
    /** The server's stored sessions. */
    SESSIONS
  }

  public TrainingRequest {
    SessionDetails.requireLine("The protocol", protocol, Limits.NAME_LENGTH);
    SessionDetails.requireLine("The condition", condition, Limits.NAME_LENGTH);
    if (source == Data.SESSIONS) {
      BadInput.require(
          subjects == null,
          "A number of subjects is for a simulated cohort, not for stored sessions.");
    } else if (source == Data.ADULTS || source == Data.NEONATES) {
      BadInput.require(
          condition == null && ageGroup == null,
          "A condition and an age group choose among stored sessions, not in a simulated cohort.");
    }
  }

  public Training training() {
    return new Training(
        requireNonNullElse(seed, Training.DEFAULT_SEED),
        requireNonNullElse(maxInputs, Shape.LARGEST),
        requireNonNullElse(maxHidden, Shape.LARGEST));
  }

  /** Empty for stored sessions. */
  public Optional<Cohort> cohort() {
    return source == Data.SESSIONS
        ? Optional.empty()
        : Optional.of(
            new Cohort(
                Population.valueOf(source.name()),
                Study.of(protocol),
                requireNonNullElse(subjects, PUBLISHED_SUBJECTS),
                training().seed()));
  }
}
