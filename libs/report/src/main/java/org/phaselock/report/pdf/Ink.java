package org.phaselock.report.pdf;

/** The colours of a page. They differ in lightness too, for copies in black and white. */
public enum Ink {
  BLACK(0x16202a),
  GREY(0x566370),
  RULE(0xc9d1d9),
  SHADE(0xe6ebf0),
  BLUE(0x0b4f8a),
  SKY(0x56b4e9),
  ORANGE(0xd9820b),
  GREEN(0x0b6b45),
  RED(0xa3231b),
  AMBER(0x835400);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  float red() {
    return (rgb >> 16) / 255f;
  }

  float green() {
    return (rgb >> 8 & 255) / 255f;
  }

  float blue() {
    return (rgb & 255) / 255f;
  }
}
