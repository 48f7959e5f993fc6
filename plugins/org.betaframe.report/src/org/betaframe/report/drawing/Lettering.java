package org.betaframe.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** How text is drawn; the size is the height of the font in pixels. */
public record Lettering(Colour colour, double size, boolean bold) {
  private static final String NARROW = " .,:;!'|ijlI";
  private static final String SLIM = "()[]/-ftr";
  private static final String WIDE = "mwMW%—=+×−<>";

  /**
   * The room to leave for a text. It suits the widest common sans-serif font, so that a layout does
   * not depend on the fonts of the machine that makes it.
   */
  public double width(String text) {
    return text.codePoints().mapToDouble(Lettering::ems).sum() * size * (bold ? 1.12 : 1);
  }

  public double height() {
    return size * 1.2;
  }

  private static double ems(int letter) {
    if (NARROW.indexOf(letter) >= 0) {
      return 0.33;
    }
    if (SLIM.indexOf(letter) >= 0) {
      return 0.41;
    }
    if (WIDE.indexOf(letter) >= 0 || Character.isIdeographic(letter)) {
      return 0.98;
    }
    return Character.isUpperCase(letter) ? 0.73 : 0.63;
  }

  /** The text in lines no wider than the given room; a longer word is cut short. */
  public List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+", -1)) {
      if (!line.isEmpty() && width(line + " " + word) > room) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? shorten(word, room) : line + " " + word;
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private String shorten(String word, double room) {
    if (width(word) <= room) {
      return word;
    }
    int end = 0;
    while (end < word.length() && width(word.substring(0, end) + "W…") < room) {
      end = word.offsetByCodePoints(end, 1);
    }
    return word.substring(0, end) + "…";
  }
}
