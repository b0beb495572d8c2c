package org.phaselock.agent.source;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.Warning;

/**
 * Follows the amplifier's flags in the upper byte of BioSemi's 24-bit Status channel.
 *
 * <p>Other software writes Status channels too, and leaves that byte empty or extends the sign into
 * it. Such values raise no alert.
 */
public final class BioSemiStatus {
  /** The trigger inputs among the bits of Status. */
  public static final int TRIGGER_BITS = 0xFFFF;

  private static final int NEW_EPOCH = 0x01;
  private static final int CMS_IN_RANGE = 0x10;
  private static final int BATTERY_LOW = 0x40;
  private static final int ALL = 0xFF;

  private int flags;
  private boolean started;
  private boolean cmsWasOutOfRange;
  private boolean batteryWasLow;

  /** Takes the next value, and tells whether saving resumes there after a pause. */
  public boolean accept(int status) {
    int next = (status >> 16) & ALL;
    if (next == flags && started) {
      return false;
    }
    boolean resumes =
        fromAmplifier(flags) && fromAmplifier(next) && (next & ~flags & NEW_EPOCH) != 0;
    started = true;
    flags = next;
    cmsWasOutOfRange |= cmsOutOfRange();
    batteryWasLow |= batteryLow();
    return resumes;
  }

  /** What is wrong at the latest sample. */
  public List<Warning> alerts() {
    return alerts(cmsOutOfRange(), batteryLow(), "is");
  }

  /** What was wrong at any sample so far. */
  public List<Warning> alertsSoFar() {
    return alerts(cmsWasOutOfRange, batteryWasLow, "was");
  }

  private static List<Warning> alerts(boolean cms, boolean battery, String verb) {
    List<Warning> alerts = new ArrayList<>();
    if (cms) {
      alerts.add(
          Warning.of(
              "CMS_OUT_OF_RANGE",
              "The amplifier's CMS %s out of range, which spoils the signal. Check the CMS and DRL electrodes.",
              verb));
    }
    if (battery) {
      alerts.add(Warning.of("BATTERY_LOW", "The amplifier's battery %s low. Change it.", verb));
    }
    return alerts;
  }

  private boolean cmsOutOfRange() {
    return fromAmplifier(flags) && (flags & CMS_IN_RANGE) == 0;
  }

  private boolean batteryLow() {
    return fromAmplifier(flags) && (flags & BATTERY_LOW) != 0;
  }

  private static boolean fromAmplifier(int flags) {
    return (flags & ~NEW_EPOCH) != 0 && flags != ALL;
  }
}
