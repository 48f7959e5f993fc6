package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.structure.Node;
import org.betaframe.study.unit.Figures;

/** Draws what the supports exert on the frame, with arrows that point the way it acts. */
final class ReactionMarks {
  /** The pixels that they need below the frame. */
  static final double ROOM = 62;

  private static final Point DOWN = new Point(0, 1);
  private static final Point RIGHT = new Point(1, 0);

  private final Sheet sheet;
  private final Pen pen;

  ReactionMarks(Sheet sheet) {
    this.sheet = sheet;
    pen = new Pen(sheet.palette.diagram(), 1.6);
  }

  void draw() {
    if (!sheet.scene.shows(Layer.REACTIONS)) {
      return;
    }
    ResponseTable table = ResponseTable.reactions(sheet.scene);
    for (ResponseTable.Row row : table.rows()) {
      Node node =
          sheet.scene.structure().nodes().stream()
              .filter(each -> each.name().equals(row.name()))
              .findFirst()
              .orElseThrow();
      Point foot = sheet.pixel(node).plus(0, 26);
      List<Sheet.Words> lines = new ArrayList<>();
      for (int i = 0; i < table.headings().size(); i++) {
        double value = row.values().get(i);
        ResponseTable.Heading heading = table.headings().get(i);
        if (value != 0) {
          lines.add(
              new Sheet.Words(
                  heading.name() + " " + Figures.significant(value, 3) + " " + heading.symbol(),
                  new Lettering(pen.colour(), 10, false)));
        }
      }
      arrow(foot.plus(0, 6), DOWN, -row.values().get(1));
      arrow(foot.plus(-16, 2), RIGHT, row.values().get(0));
      if (!lines.isEmpty()) {
        sheet.label(
            lines,
            List.of(
                new Sheet.Spot(foot.plus(0, 14), DOWN),
                new Sheet.Spot(foot.plus(4, 22), RIGHT),
                new Sheet.Spot(foot.plus(-4, 26), RIGHT.times(-1))));
      }
    }
  }

  private void arrow(Point middle, Point way, double value) {
    if (value != 0) {
      double half = 9 * Math.signum(value);
      sheet.arrow(pen, middle.plus(way, -half), middle.plus(way, half), 6);
    }
  }
}
