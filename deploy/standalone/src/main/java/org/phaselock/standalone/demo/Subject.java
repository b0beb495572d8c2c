package org.phaselock.standalone.demo;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.Text;

/**
 * A simulated subject of the demonstration.
 *
 * @param protocol a built-in one, or the name of a YAML file beside this class
 * @param simulation the simulator's settings
 * @param speed as for {@code record --speed}
 */
record Subject(String name, String protocol, String simulation, String speed) {
  static final Subject HEARING =
      new Subject("demo-hears", "i-rising-250", "response=0.15,seed=1", "20");
  static final Subject DEAF =
      new Subject("demo-does-not-hear", "i-rising-250", "response=0,seed=2", "max");

  private static final int COHORT = 8;

  /** One of each kind of session, and a cohort. */
  static List<Subject> gallery() {
    List<Subject> subjects = new ArrayList<>();
    for (int n = 1; n <= COHORT; n++) {
      String simulation = Text.format("response=%.2f,seed=%d", 0.06 + 0.02 * n, 10 + n);
      subjects.add(new Subject("demo-cohort-" + n, "fixed-count.yaml", simulation, "max"));
    }
    subjects.add(new Subject("demo-vowels", "filtered-vowels", "response=0.35,seed=3", "max"));
    subjects.add(
        new Subject("demo-levels", "click-abr", "response=0.4,threshold=15,seed=4", "max"));
    subjects.add(new Subject("demo-pitch", "pitch-trend.yaml", "response=0.2,seed=5", "max"));
    return subjects;
  }

  /** At the pace of a real test, with a response that takes minutes to show. */
  static Subject live(int number) {
    return new Subject("demo-live-" + number, "da-170", "response=0.1,seed=" + (100 + number), "1");
  }
}
