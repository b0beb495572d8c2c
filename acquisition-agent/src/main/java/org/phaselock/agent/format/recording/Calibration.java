package org.phaselock.agent.format.recording;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.sweep.Channel;

/**
 * Turns a channel's stored numbers into microvolts, or into its own unit if that is no known
 * voltage.
 */
public record Calibration(Channel channel, double gain, double offset) {
  /**
   * With both mu characters, and the micro sign as DOS, Shift JIS and twice-encoded UTF-8 leave it.
   */
  private static final Pattern VOLTS =
      Pattern.compile(
          "(?:(?<nano>n|nano)|(?<micro>u|micro|\u00B5|\u03BC|\u00E6|\u0192\u00CA|\u00C2\u00B5)|(?<milli>m|milli))? ?v(?:olts?)?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  /** A channel whose value in {@code unit} is {@code stored * gain + offset}, of unknown range. */
  public static Calibration of(
      String label, double rateHz, String unit, double gain, double offset) {
    Matcher volts = VOLTS.matcher(unit.strip());
    boolean voltage = volts.matches();
    double scale = voltage ? microvolts(volts) : 1;
    return new Calibration(
        new Channel(
            Numbers.printable(label),
            rateHz,
            voltage,
            Numbers.printable(unit),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY),
        gain * scale,
        offset * scale);
  }

  private static double microvolts(Matcher volts) {
    if (volts.group("nano") != null) {
      return 1e-3;
    }
    if (volts.group("micro") != null) {
      return 1;
    }
    return volts.group("milli") != null ? 1e3 : 1e6;
  }

  /** The same, for a channel that is clipped at these stored numbers. */
  public Calibration between(double lowestStored, double highestStored) {
    double one = apply(lowestStored);
    double other = apply(highestStored);
    return new Calibration(
        new Channel(
            channel.label(),
            channel.sampleRateHz(),
            channel.voltage(),
            channel.unit(),
            Math.min(one, other),
            Math.max(one, other)),
        gain,
        offset);
  }

  /** The same, for a channel that is clipped where its type of number ends. */
  public Calibration storedAs(NumberType type) {
    return switch (type) {
      case INT16 -> between(-Short.MAX_VALUE, Short.MAX_VALUE);
      case UINT16 -> between(0, 0xFFFF);
      case INT32 -> between(-Integer.MAX_VALUE, Integer.MAX_VALUE);
      default -> this;
    };
  }

  public double apply(double stored) {
    return stored * gain + offset;
  }
}
