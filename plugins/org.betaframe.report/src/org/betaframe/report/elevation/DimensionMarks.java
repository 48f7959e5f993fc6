package org.betaframe.report.elevation;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;

/**
 * Draws a chain of dimensions below the frame and one to its left, through the coordinates of its
 * nodes.
 */
final class DimensionMarks {
  /** The pixels that a chain needs beside the frame. */
  static final double ROOM = 34;

  private final Sheet sheet;
  private final Pen pen;

  DimensionMarks(Sheet sheet) {
    this.sheet = sheet;
    pen = new Pen(sheet.palette.pencil(), 0.8);
  }

  void draw() {
    Scene scene = sheet.scene;
    if (!scene.shows(Layer.DIMENSIONS) || scene.members().isEmpty() || scene.isOblique()) {
      return;
    }
    Camera camera = sheet.viewport.camera();
    double[] across = steps(camera.right());
    double[] up = steps(camera.up());
    DoubleUnaryOperator column = x -> sheet.viewport.toPixel(camera.right().times(x)).x();
    DoubleUnaryOperator row = y -> sheet.viewport.toPixel(camera.up().times(y)).y();
    double reach = ResponseMarks.reach(scene) * sheet.viewport.scale();
    Point corner = new Point(column.applyAsDouble(across[0]), row.applyAsDouble(up[0]));
    double level =
        corner.y()
            + 44
            + Math.max(reach, scene.shows(Layer.REACTIONS) ? ReactionMarks.ROOM - 10 : 0);
    double side = corner.x() - 44 - reach;
    chain(across, x -> new Point(column.applyAsDouble(x), level), new Point(0, 1));
    chain(up, y -> new Point(side, row.applyAsDouble(y)), new Point(-1, 0));
  }

  /** To a tenth of a millimetre. */
  private double[] steps(SpacePoint axis) {
    return sheet.scene.positions().stream()
        .mapToDouble(place -> Math.rint(1e4 * place.dot(axis)) / 1e4 + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private void chain(double[] steps, DoubleFunction<Point> pixel, Point out) {
    if (steps.length < 2) {
      return;
    }
    sheet.line(pen, pixel.apply(steps[0]), pixel.apply(steps[steps.length - 1]));
    for (double step : steps) {
      Point at = pixel.apply(step);
      sheet.line(pen, at.plus(out, 3), at.plus(out, -9));
      sheet.line(new Pen(pen.colour(), 1.3), at.plus(-3, 3), at.plus(3, -3));
    }
    Unit unit = sheet.scene.units().of(Dimension.LENGTH);
    for (int i = 1; i < steps.length; i++) {
      Point middle = pixel.apply((steps[i - 1] + steps[i]) / 2);
      sheet.note(
          unit.format(steps[i] - steps[i - 1]),
          sheet.palette.ink(),
          new Sheet.Spot(middle.plus(out, -2), out),
          new Sheet.Spot(middle, out.times(-1)));
    }
  }
}
