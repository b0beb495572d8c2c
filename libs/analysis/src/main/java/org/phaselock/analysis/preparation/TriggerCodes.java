package org.phaselock.analysis.preparation;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Polarity;

/** Tells which of a condition's polarities a recording's trigger stands for. */
public final class TriggerCodes {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

  /** BrainVision writes stimulus code 3 as "S 3". */
  private static final Pattern STIMULUS_LABEL = Pattern.compile("[Ss] *(\\d{1,9})");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private TriggerCodes() {}

  /** Null when the code is not the condition's. */
  public static @Nullable Polarity polarity(Triggers triggers, String code) {
    if (matches(triggers.positive(), code, triggers.mask())) {
      return Polarity.POSITIVE;
    }
    String negative = triggers.negative();
    return negative != null && matches(negative, code, triggers.mask()) ? Polarity.NEGATIVE : null;
  }

  /** The value of a numeric code, or null for a label. */
  public static @Nullable Long number(String code) {
    return NUMBER.matcher(code).matches() ? Long.valueOf(code) : null;
  }

  /** The value of a numeric code or of a label such as "S 3"; null for any other label. */
  public static @Nullable Long stimulusNumber(String code) {
    var label = STIMULUS_LABEL.matcher(code);
    return number(label.matches() ? label.group(1) : code.strip());
  }

  private static boolean matches(String wanted, String code, @Nullable Integer mask) {
    Long wantedNumber = stimulusNumber(wanted);
    if (wantedNumber == null) {
      return spaced(wanted).equals(spaced(code));
    }
    Long found = stimulusNumber(code);
    return found != null && (mask == null ? found : found & mask) == wantedNumber.longValue();
  }

  private static String spaced(String label) {
    return SPACES.matcher(label.strip()).replaceAll(" ");
  }
}
