package org.phaselock.report.pdf;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces Arabic letters by the forms that they take beside their neighbours, which a PDF viewer
 * does not do.
 */
final class ArabicJoining {
  private static final char TATWEEL = 0x0640;
  private static final List<String> FORMS = List.of("ISOLATED", "FINAL", "INITIAL", "MEDIAL");

  /** By letter, in the order of {@link #FORMS}; 0 for a form that the letter does not have. */
  private static final Map<Character, char[]> SHAPES = shapes();

  private ArabicJoining() {}

  static String of(String text) {
    char[] joined = text.toCharArray();
    for (int i = 0; i < joined.length; i++) {
      char[] shapes = SHAPES.get(text.charAt(i));
      if (shapes != null) {
        boolean before = has(neighbour(text, i, -1), 2) && shapes[1] != 0;
        boolean after = has(neighbour(text, i, 1), 1) && shapes[2] != 0;
        char shape = shapes[(before ? 1 : 0) + (after ? 2 : 0)];
        joined[i] = shape == 0 ? joined[i] : shape;
      }
    }
    return new String(joined);
  }

  private static boolean has(char letter, int form) {
    char[] shapes = SHAPES.get(letter);
    return letter == TATWEEL || (shapes != null && shapes[form] != 0);
  }

  /** Vowel marks do not break a join. */
  private static char neighbour(String text, int from, int step) {
    for (int i = from + step; i >= 0 && i < text.length(); i += step) {
      if (Character.getType(text.charAt(i)) != Character.NON_SPACING_MARK) {
        return text.charAt(i);
      }
    }
    return ' ';
  }

  /** Unicode names each presentation form and says which letter it stands for. */
  private static Map<Character, char[]> shapes() {
    Map<Character, char[]> shapes = new HashMap<>();
    for (char shape = 0xFB50; shape <= 0xFEFC; shape++) {
      String name = requireNonNullElse(Character.getName(shape), "");
      String letter = Normalizer.normalize(String.valueOf(shape), Normalizer.Form.NFKC);
      for (int form = 0; form < FORMS.size(); form++) {
        if (letter.length() == 1 && name.endsWith(FORMS.get(form) + " FORM")) {
          shapes.computeIfAbsent(letter.charAt(0), key -> new char[FORMS.size()])[form] = shape;
        }
      }
    }
    return shapes;
  }
}
