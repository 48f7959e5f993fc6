package org.betaframe.report.drawing;

/** How a line is drawn; the width is in pixels. */
public record Pen(Colour colour, double width, boolean dashed) {
  public Pen(Colour colour, double width) {
    this(colour, width, false);
  }

  public Pen withDashes() {
    return new Pen(colour, width, true);
  }
}
