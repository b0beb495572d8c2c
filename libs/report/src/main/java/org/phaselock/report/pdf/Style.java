package org.phaselock.report.pdf;

/** How text is set; its size is in points. */
public record Style(float size, boolean bold, Ink ink) {
  public static final Style TITLE = new Style(17, true, Ink.BLACK);
  public static final Style HEADING = new Style(11, true, Ink.BLUE);
  public static final Style BODY = new Style(8.5f, false, Ink.BLACK);
  public static final Style STRONG = new Style(8.5f, true, Ink.BLACK);
  public static final Style LABEL = new Style(8.5f, false, Ink.GREY);
  public static final Style SMALL = new Style(6.5f, false, Ink.GREY);

  public Style in(Ink other) {
    return new Style(size, bold, other);
  }

  public Span of(String text) {
    return new Span(text, this);
  }

  float leading() {
    return 1.4f * size;
  }
}
