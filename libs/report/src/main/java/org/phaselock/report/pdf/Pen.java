package org.phaselock.report.pdf;

/** How a line is drawn; its width is in points. */
public record Pen(Ink ink, float width, boolean dashed) {
  public static Pen solid(Ink ink, double width) {
    return new Pen(ink, (float) width, false);
  }

  public static Pen dashed(Ink ink, double width) {
    return new Pen(ink, (float) width, true);
  }
}
