package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Polarity;

/**
 * Where and how a condition's sweeps are searched for a response.
 *
 * @param controlWindow a silent stretch, in which no response may be found
 * @param singlePointMs where Fsp measures the noise; null for the middle of the window
 * @param mainsHz null to guard against both 50 and 60 Hz
 */
public record Measurement(
    Target target,
    TimeWindow window,
    @Nullable TimeWindow controlWindow,
    Response response,
    @Nullable Double singlePointMs,
    @Nullable Double mainsHz) {
  /** How the two polarities are combined. */
  public enum Response {
    /** The envelope response; the stimulus artefact cancels. */
    ADDED,
    /** The response to the fine structure; the stimulus artefact stays. */
    SUBTRACTED
  }

  public Measurement {
    if (mainsHz != null) {
      Limits.requireBetween("mainsHz", mainsHz, 15, 400);
    }
    BadInput.require(
        controlWindow == null
            || controlWindow.toMs() <= window.fromMs()
            || window.toMs() <= controlWindow.fromMs(),
        "`controlWindowMs` %s must not overlap `windowMs` %s.",
        controlWindow,
        window);
  }

  /** Whether sweeps of this polarity are turned over before they are averaged. */
  public boolean negates(Polarity polarity) {
    return response == Response.SUBTRACTED && polarity == Polarity.NEGATIVE;
  }
}
