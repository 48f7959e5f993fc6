package org.betaframe.report.drawing;

import java.util.List;

/** Something to paint. Coordinates are pixels, with y pointing down. */
public sealed interface Mark {
  /** An open line through the points. */
  record Line(List<Point> points, Pen pen) implements Mark {
    public Line(Point start, Point end, Pen pen) {
      this(List.of(start, end), pen);
    }
  }

  /** A filled polygon. */
  record Area(List<Point> points, Colour fill) implements Mark {
    public static Area rectangle(Point corner, double width, double height, Colour fill) {
      return new Area(
          List.of(
              corner, corner.plus(width, 0), corner.plus(width, height), corner.plus(0, height)),
          fill);
    }
  }

  /** A filled circle with an outline. */
  record Disc(Point centre, double radius, Colour fill, Pen pen) implements Mark {}

  /**
   * One line of text, whose middle height is at {@code at}.
   *
   * @param upright false if it reads from the bottom up
   */
  record Label(Point at, String text, Lettering lettering, Anchor anchor, boolean upright)
      implements Mark {
    public Label(Point at, String text, Lettering lettering, Anchor anchor) {
      this(at, text, lettering, anchor, true);
    }
  }

  /** The part of a label that stands at its point. */
  enum Anchor {
    START,
    MIDDLE
  }
}
