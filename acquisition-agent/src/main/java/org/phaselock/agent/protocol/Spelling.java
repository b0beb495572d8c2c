package org.phaselock.agent.protocol;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
final class Spelling {
  private Spelling() {}

  /** A known word that starts with the given one wins, as when its unit was left off. */
  static String nearest(String word, List<String> known) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Collections.min(
        known,
        Comparator.comparing(
                (String candidate) -> !candidate.toLowerCase(Locale.ROOT).startsWith(lower))
            .thenComparingInt(candidate -> distance(lower, candidate.toLowerCase(Locale.ROOT))));
  }

  /** Levenshtein's. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
