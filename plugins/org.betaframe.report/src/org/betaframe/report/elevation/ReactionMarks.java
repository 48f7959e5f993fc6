package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.building.Cutaway;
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
    Map<String, Node> nodes = new HashMap<>();
    sheet.scene.structure().nodes().forEach(node -> nodes.put(node.name(), node));
    List<Freedom> order = Solution.freedoms(sheet.scene.structure());
    Cutaway cut = sheet.scene.cut();
    boolean plan = cut.isPlan();
    List<Freedom> shown =
        cut.kind() == Cutaway.Kind.ELEVATION && cut.rightX() * cut.rightZ() == 0
            ? List.of(cut.sideways(), Freedom.Y, cut.turning())
            : Freedom.TRANSLATIONS;
    for (ResponseTable.Row row : table.rows()) {
      Node node = nodes.get(row.name());
      if (node == null) {
        continue;
      }
      Point foot = sheet.pixel(node).plus(0, plan ? 0 : 26);
      List<Sheet.Words> lines = new ArrayList<>();
      for (Freedom freedom : shown) {
        int i = order.indexOf(freedom);
        double value = row.values().get(i);
        ResponseTable.Heading heading = table.headings().get(i);
        if (value != 0) {
          lines.add(
              new Sheet.Words(
                  heading.name() + " " + Figures.significant(value, 3) + " " + heading.symbol(),
                  new Lettering(pen.colour(), 10, false)));
        }
      }
      for (Freedom freedom : plan ? List.<Freedom>of() : shown) {
        Point way = freedom.isRotation() ? null : sheet.way(SpacePoint.AXES.get(freedom.axis()));
        if (way != null) {
          arrow(
              freedom == Freedom.Y
                  ? foot.plus(0, 6)
                  : foot.plus(freedom == cut.sideways() ? -16 : 16, 2),
              way,
              row.values().get(order.indexOf(freedom)));
        }
      }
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
