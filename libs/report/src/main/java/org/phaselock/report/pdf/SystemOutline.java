package org.phaselock.report.pdf;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import org.jspecify.annotations.Nullable;

/**
 * Text that no embedded font holds, shaped with the fonts of this computer at a size of one point.
 *
 * @param shape with y running down from the baseline
 */
record SystemOutline(Shape shape, float width) {
  /** Null where the computer has no font for it, or Java has no font system at all. */
  static @Nullable SystemOutline of(String text) {
    try {
      var font = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      if (font.canDisplayUpTo(text) >= 0) {
        return null;
      }
      var layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
      return new SystemOutline(layout.getOutline(null), layout.getAdvance());
    } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
      return null;
    }
  }
}
