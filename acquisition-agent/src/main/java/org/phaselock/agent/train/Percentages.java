package org.phaselock.agent.train;

import java.io.PrintWriter;
import org.phaselock.analysis.classifier.Progress;

/** Tells the user of every tenth of a training. */
final class Percentages implements Progress {
  private final PrintWriter err;
  private int tenths = -1;

  Percentages(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void advanced(Phase phase, int done, int total) {
    reached(phase.percent(done, total));
  }

  synchronized void reached(int percent) {
    if (percent / 10 != tenths) {
      tenths = percent / 10;
      say("Training: " + 10 * tenths + "%");
    }
  }

  void say(String line) {
    err.println(line);
  }
}
