package org.betaframe.report.elevation;

import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;

/** Draws the axes of a space frame as they are seen, in a corner of the picture. */
final class AxisMarks {
  private static final double LENGTH = 18;

  private AxisMarks() {}

  static void draw(Sheet sheet, double bottom) {
    if (!sheet.scene.structure().spatial()) {
      return;
    }
    Point origin = new Point(LENGTH + 12, bottom - LENGTH - 14);
    Colour colour = sheet.palette.pencil();
    for (int axis = 0; axis < 3; axis++) {
      Point way = sheet.way(SpacePoint.AXES.get(axis));
      if (way != null) {
        Point tip = origin.plus(sheet.viewport.camera().of(SpacePoint.AXES.get(axis)), LENGTH);
        sheet.arrow(new Pen(colour, 1), origin, tip, 4);
        Point letter = tip.plus(way, 6);
        sheet.tint(
            new Mark.Label(
                letter,
                "xyz".substring(axis, axis + 1),
                new Lettering(colour, 10, false),
                Mark.Anchor.MIDDLE));
        sheet.reserveBox(letter.plus(-5, -7), 10, 14);
      }
    }
  }
}
