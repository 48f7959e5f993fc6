package org.betaframe.report.drawing;

import java.util.HexFormat;

/** An sRGB colour; {@code alpha} runs from 0, clear, to 255, opaque. */
public record Colour(int red, int green, int blue, int alpha) {
  /** An opaque colour from 0xRRGGBB. */
  public static Colour of(int rgb) {
    return new Colour((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, 255);
  }

  public Colour faded(double opacity) {
    return new Colour(red, green, blue, (int) Math.round(alpha * opacity));
  }

  /** "#rrggbb", without the opacity. */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits((red << 16) | (green << 8) | blue).substring(2);
  }
}
