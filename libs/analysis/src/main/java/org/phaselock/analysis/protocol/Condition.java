package org.phaselock.analysis.protocol;

import org.phaselock.analysis.BadInput;

/** One stimulus of a protocol with every setting resolved. It ends in a verdict of its own. */
public record Condition(
    String name,
    Placement placement,
    Triggers triggers,
    Preparation preparation,
    Measurement measurement,
    StopRule stopRule) {
  public Condition {
    Limits.requireName("name", name);
    TimeWindow epoch = preparation.epoch();
    TimeWindow control = measurement.controlWindow();
    Double pointMs = measurement.singlePointMs();
    BadInput.require(
        epoch.contains(measurement.window()),
        "`windowMs` %s must lie within `epochMs` %s.",
        measurement.window(),
        epoch);
    BadInput.require(
        control == null || epoch.contains(control),
        "`controlWindowMs` %s must lie within `epochMs` %s.",
        control,
        epoch);
    BadInput.require(
        pointMs == null || (pointMs >= epoch.fromMs() && pointMs < epoch.toMs()),
        "`singlePointMs` %s must lie within `epochMs` %s.",
        pointMs,
        epoch);
    BadInput.require(
        measurement.response() == Measurement.Response.ADDED || triggers.bothPolarities(),
        "`response: subtracted` needs both polarities: set `negative`, or `matrix.polarity: alternating`.");
  }
}
