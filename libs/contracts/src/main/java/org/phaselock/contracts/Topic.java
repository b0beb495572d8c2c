package org.phaselock.contracts;

import java.util.Locale;
import java.util.regex.Pattern;
import org.phaselock.analysis.BadInput;

/** Each site's four topics. The broker guards them, so a message's topic is proof of its site. */
public enum Topic {
  /** From agents: {@link SweepsMessage}. */
  SWEEPS,
  /** To agents: {@link StopsMessage}. */
  STOPS,
  /** From detection-service: {@link DetectionsMessage}. */
  DETECTIONS,
  /** From modeling-service: {@link ModelsMessage}. */
  MODELS;

  public static final int LARGEST_MESSAGE_BYTES = 8 << 20;

  private static final String PREFIX = "phaselock.";
  private static final Pattern SITE = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
  private static final Pattern SESSION = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

  private final String suffix = "." + name().toLowerCase(Locale.ROOT);

  public String of(String site) {
    return PREFIX + site + suffix;
  }

  /** Matches this topic of every site. */
  public Pattern pattern() {
    return Pattern.compile(Pattern.quote(PREFIX) + SITE.pattern() + Pattern.quote(suffix));
  }

  public static Topic kindOf(String topic) {
    return valueOf(topic.substring(topic.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
  }

  public static String siteOf(String topic) {
    return topic.substring(PREFIX.length(), topic.lastIndexOf('.'));
  }

  public static void requireSiteName(String site) {
    BadInput.require(
        SITE.matcher(site).matches(),
        "A site's name is 1 to 40 lower-case letters, digits and hyphens, such as `north-2`.");
  }

  /** Whether a message's key can be a session's id. A UUID can. */
  public static boolean isSessionId(String key) {
    return SESSION.matcher(key).matches();
  }
}
