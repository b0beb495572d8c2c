package org.phaselock.report.pdf;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;

/**
 * Turns a line of text into runs of one font each, from left to right, and embeds the fonts that it
 * needs.
 */
final class Typesetter {
  private static final String REGULAR = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final String BOLD = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf";
  private static final String HAN = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";

  /**
   * A stretch of a line.
   *
   * @param meaning what a reader copies, where the glyphs do not say so themselves
   * @param outline drawn in place of the glyphs
   * @param width at a size of one point
   */
  record Run(
      String glyphs,
      PDType0Font font,
      @Nullable String meaning,
      @Nullable SystemOutline outline,
      float width) {}

  private record Face(PDType0Font font, CmapLookup glyphs) {}

  private final PDDocument document;
  private final Map<String, Face> faces = new HashMap<>();

  Typesetter(PDDocument document) {
    this.document = document;
  }

  float width(String line, Style style) throws IOException {
    return style.size() * (float) runs(line, style).stream().mapToDouble(Run::width).sum();
  }

  /** Breaks at line ends, between words, and inside a word that is wider than a line. */
  List<String> wrap(Span span, float width) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String paragraph : span.text().split("\\R", -1)) {
      var line = new StringBuilder();
      float used = 0;
      for (String word : paragraph.split("(?<= )", -1)) {
        boolean fits = width(word.stripTrailing(), span.style()) <= width;
        for (String piece : fits ? List.of(word) : List.of(word.split("\\b{g}", -1))) {
          if (used > 0 && used + width(piece.stripTrailing(), span.style()) > width) {
            lines.add(line.toString().stripTrailing());
            line.setLength(0);
            used = 0;
          }
          line.append(piece);
          used += width(piece, span.style());
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  List<Run> runs(String line, Style style) throws IOException {
    String text = Normalizer.normalize(line, Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ");
    if (text.isEmpty()) {
      return List.of();
    }
    var bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[bidi.getRunCount()];
    Integer[] order = new Integer[levels.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      order[i] = i;
    }
    Bidi.reorderVisually(levels, 0, order, 0, levels.length);
    List<Run> runs = new ArrayList<>();
    for (int i : order) {
      String stretch = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
      runs.addAll(byFont(stretch, levels[i] % 2 == 1, style));
    }
    return runs;
  }

  private List<Run> byFont(String stretch, boolean rightToLeft, Style style) throws IOException {
    String text = rightToLeft ? ArabicJoining.of(stretch) : stretch;
    List<Run> runs = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      String face = faceFor(text.codePointAt(start), style);
      int end = text.offsetByCodePoints(start, 1);
      while (end < text.length() && Objects.equals(face, faceFor(text.codePointAt(end), style))) {
        end = text.offsetByCodePoints(end, 1);
      }
      runs.add(
          rightToLeft ? 0 : runs.size(),
          face == null
              ? foreign(stretch.substring(start, end))
              : embedded(text.substring(start, end), face, rightToLeft));
      start = end;
    }
    return runs;
  }

  private Run embedded(String text, String face, boolean rightToLeft) throws IOException {
    String glyphs = rightToLeft ? mirrored(text) : text;
    PDType0Font font = face(face).font();
    // Han characters share glyphs with radicals, so a glyph does not tell its character.
    return new Run(
        glyphs, font, face.equals(HAN) ? text : null, null, font.getStringWidth(glyphs) / 1000);
  }

  private static String mirrored(String text) {
    var mirrored = new StringBuilder(text).reverse();
    for (int i = 0; i < mirrored.length(); i++) {
      int bracket = "()[]{}<>".indexOf(mirrored.charAt(i));
      if (bracket >= 0) {
        mirrored.setCharAt(i, ")(][}{><".charAt(bracket));
      }
    }
    return mirrored.toString();
  }

  /** Code points stand in where nothing can draw it, so that two names never look alike. */
  private Run foreign(String text) throws IOException {
    PDType0Font font = face(REGULAR).font();
    SystemOutline outline = SystemOutline.of(text);
    String codes =
        text.codePoints().mapToObj(c -> Text.format("[U+%04X]", c)).collect(Collectors.joining());
    return new Run(
        codes,
        font,
        text,
        outline,
        outline == null ? font.getStringWidth(codes) / 1000 : outline.width());
  }

  private @Nullable String faceFor(int codePoint, Style style) throws IOException {
    for (String name : List.of(style.bold() ? BOLD : REGULAR, REGULAR, HAN)) {
      if (face(name).glyphs().getGlyphId(codePoint) != 0) {
        return name;
      }
    }
    return null;
  }

  private Face face(String resource) throws IOException {
    Face face = faces.get(resource);
    if (face == null) {
      try (InputStream in = Typesetter.class.getResourceAsStream(resource)) {
        if (in == null) {
          throw new FileNotFoundException("The build lacks the font " + resource);
        }
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        font.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(font);
        face = new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
      }
      faces.put(resource, face);
    }
    return face;
  }
}
