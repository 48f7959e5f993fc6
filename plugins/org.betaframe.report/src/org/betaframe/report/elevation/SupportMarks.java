package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;

/** Draws supports and springs with the usual symbols. */
final class SupportMarks {
  private static final Point DOWN = new Point(0, 1);
  private static final Point LEFT = new Point(-1, 0);

  private final Sheet sheet;
  private final Pen pen;
  private final double size;

  SupportMarks(Sheet sheet) {
    this.sheet = sheet;
    pen = new Pen(sheet.palette.pencil(), 1.2);
    size = Math.max(4, Math.min(12, sheet.unit / 5));
  }

  void draw() {
    Structure structure = sheet.scene.structure();
    if (sheet.scene.cut().isPlan()) {
      structure.nodes().stream()
          .filter(node -> !structure.support(node).equals(Support.NONE))
          .forEach(node -> footing(sheet.pixel(node)));
      return;
    }
    Map<String, Point> pulls = new HashMap<>();
    for (Member member : structure.members()) {
      Point along = sheet.pixel(member.end()).minus(sheet.pixel(member.start())).unit();
      pulls.merge(member.start().name(), along, Point::plus);
      pulls.merge(member.end().name(), along.times(-1), Point::plus);
    }
    for (Node node : structure.nodes()) {
      draw(
          structure.support(node),
          sheet.pixel(node),
          pulls.getOrDefault(node.name(), DOWN).times(-1));
    }
  }

  private void footing(Point at) {
    sheet.line(
        pen,
        at.plus(-size, -size),
        at.plus(size, -size),
        at.plus(size, size),
        at.plus(-size, size),
        at.plus(-size, -size));
  }

  /** {@code away} points from the members to the free side of the node. */
  private void draw(Support support, Point at, Point away) {
    Restraint sideways = support.restraint(sheet.scene.cut().sideways());
    Restraint turning = support.restraint(sheet.scene.cut().turning());
    boolean x = sideways instanceof Restraint.Held;
    boolean y = support.y() instanceof Restraint.Held || support.y() instanceof Restraint.Sloped;
    boolean turn = turning instanceof Restraint.Held;
    Point side = away.x() > 0.1 ? LEFT.times(-1) : LEFT;
    Point ground = x && !y ? side : DOWN;
    if (support.y() instanceof Restraint.Sloped slope
        && sheet.scene.cut().sideways() == Freedom.X) {
      double angle = sheet.scene.value(slope.angle());
      ground = new Point(Math.sin(angle), Math.cos(angle)).times(Math.cos(angle) < 0 ? -1 : 1);
    }
    if (turn && x && y) {
      boolean wall = Math.abs(away.x()) > 2 * Math.abs(away.y()) + 0.1;
      hatch(at, wall ? side : away.y() < -0.9 ? DOWN.times(-1) : DOWN);
    } else if (turn) {
      sheet.line(
          new Pen(pen.colour(), 2.4),
          at.plus(ground.normal(), size),
          at.plus(ground.normal(), -size));
      if (x || y) {
        hatch(at.plus(ground, 0.4 * size), ground);
      }
    } else if (x || y) {
      Point base = at.plus(ground, 1.2 * size);
      sheet.line(
          pen,
          at,
          base.plus(ground.normal(), 0.75 * size),
          base.plus(ground.normal(), -0.75 * size),
          at);
      hatch(x && y ? base : base.plus(ground, 0.35 * size), ground);
    }
    if (sideways instanceof Restraint.Spring) {
      spring(at, side);
    }
    if (support.y() instanceof Restraint.Spring) {
      spring(at, DOWN);
    }
    if (turning instanceof Restraint.Spring) {
      sheet.line(pen, spiral(at, size));
    }
  }

  private void hatch(Point middle, Point ground) {
    Point across = ground.normal();
    sheet.line(new Pen(pen.colour(), 1.6), middle.plus(across, size), middle.plus(across, -size));
    for (int i = 0; i < 5; i++) {
      Point top = middle.plus(across, size * (0.42 * i - 1));
      sheet.line(
          new Pen(pen.colour(), 1), top, top.plus(ground, 0.5 * size).plus(across, 0.4 * size));
    }
  }

  private void spring(Point at, Point ground) {
    List<Point> coil = new ArrayList<>(List.of(at, at.plus(ground, 0.4 * size)));
    for (int i = 0; i < 5; i++) {
      coil.add(
          at.plus(ground, size * (0.55 + 0.25 * i))
              .plus(ground.normal(), size * (i % 2 - 0.5) * 0.8));
    }
    coil.addAll(List.of(at.plus(ground, 1.7 * size), at.plus(ground, 2 * size)));
    sheet.line(pen, coil);
    hatch(at.plus(ground, 2 * size), ground);
  }

  static List<Point> spiral(Point at, double size) {
    List<Point> coil = new ArrayList<>();
    for (int i = 0; i <= 36; i++) {
      double angle = i * Math.PI / 9;
      coil.add(at.plus(new Point(Math.cos(angle), Math.sin(angle)), size * i / 34.0));
    }
    return coil;
  }
}
