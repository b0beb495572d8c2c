package org.phaselock.agent.format.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.phaselock.analysis.BadInput;

/**
 * The {@code key = value} lines of one section of a header. Letter case, blanks and underscores in
 * keys do not count.
 */
public final class Settings {
  private final String name;
  private final Map<String, String> values = new HashMap<>();

  /** Of the file called {@code name}. */
  public Settings(String name) {
    this.name = name;
  }

  /** The form in which keys and the names of sections are compared. */
  public static String plain(String key) {
    return key.replace("_", "").replace(" ", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Ignores a line without an equals sign, and a key that was seen before. */
  public void add(String line) {
    int equals = line.indexOf('=');
    if (equals > 0) {
      values.putIfAbsent(plain(line.substring(0, equals)), line.substring(equals + 1).strip());
    }
  }

  /** Empty if the key is absent. */
  public String text(String key) {
    return values.getOrDefault(plain(key), "");
  }

  /** In capitals, or {@code absent}. */
  public String word(String key, String absent) {
    return text(key).isEmpty() ? absent : text(key).toUpperCase(Locale.ROOT);
  }

  public double number(String key) {
    return Numbers.required(name, key, text(key));
  }

  public double number(String key, double absent) {
    return text(key).isEmpty() ? absent : number(key);
  }

  public long whole(String key, long absent) {
    return text(key).isEmpty() ? absent : Numbers.whole(name, key, text(key));
  }

  /** The refusal of a value that is valid in its format perhaps, but cannot be read. */
  public BadInput unsupported(String key, String advice) {
    return new BadInput(
        "%s has %s = %s, which cannot be read. %s", name, key, Numbers.quoted(text(key)), advice);
  }
}
