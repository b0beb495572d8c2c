package org.phaselock.analysis.classifier;

import java.util.List;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Limits;

/**
 * The data that a classifier was trained on.
 *
 * @param simulated whether any of it was
 * @param description completes "trained on"
 * @param sources the names of the files or the ids of the sessions
 */
public record Origin(
    Kind kind, boolean simulated, String protocol, String description, List<String> sources) {
  /** Where the data came from. */
  public enum Kind {
    COHORT,
    FILES,
    SESSIONS
  }

  public Origin {
    sources = List.copyOf(sources);
    Limits.requireName("protocol", protocol);
    Limits.requireName("description", description);
    BadInput.require(simulated || kind != Kind.COHORT, "A cohort must be marked as `simulated`.");
  }

  /** What must be said wherever the classifier is shown. */
  public String statement() {
    return "Trained on "
        + description
        + (simulated ? ". SIMULATED data: its figures may not hold for people." : ".");
  }
}
