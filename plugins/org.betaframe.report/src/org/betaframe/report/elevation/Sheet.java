package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.jspecify.annotations.Nullable;

/**
 * A picture in the making, which knows where it is still blank, so that no label covers anything.
 */
final class Sheet {
  /** The most members that an oblique view can label one by one. */
  static final int FEW = 30;

  private static final int CELL = 2;
  private static final double GAP = 6;
  private static final double LARGEST_UNIT = 150;

  final Scene scene;
  final Viewport viewport;
  final Palette palette;

  /** The pixels of a typical member, up to the size at which symbols stop growing. */
  final double unit;

  /** Whether so many members are seen behind one another that a label's owner would be in doubt. */
  final boolean crowded;

  private final List<Mark> marks = new ArrayList<>();
  private final List<Mark> labels = new ArrayList<>();
  private final BitSet[] taken;

  /** A line of a label. */
  record Words(String text, Lettering lettering) {}

  /** A place for a label: clear of a point, in a direction. */
  record Spot(Point from, Point direction) {}

  Sheet(Scene scene, Viewport viewport, Palette palette) {
    this.scene = scene;
    this.viewport = viewport;
    this.palette = palette;
    unit = Math.min(LARGEST_UNIT, scene.typicalLength() * viewport.scale());
    taken = new BitSet[viewport.height() / CELL + 1];
    Arrays.setAll(taken, row -> new BitSet());
    crowded =
        scene.isOblique()
            && scene.members().stream().filter(this::shows).limit(FEW + 1).count() > FEW;
  }

  /** The unit vector on the page of one in space; null if it points at the viewer. */
  @Nullable Point way(SpacePoint direction) {
    return viewport.camera().way(direction);
  }

  /** Where the mark of a member stands. That of a column in a plan is at its end in that plan. */
  Point middle(Member member) {
    return pixel(
        member, !scene.cut().seesEndOn(member) ? 0.5 : scene.cut().holds(member.start()) ? 0 : 1);
  }

  /** The pixel of a point along a member. */
  Point pixel(Member member, double fraction) {
    return pixel(member.start()).towards(pixel(member.end()), fraction);
  }

  Point pixel(Node node) {
    return viewport.toPixel(scene.position(node));
  }

  boolean shows(Member member) {
    return viewport.shows(pixel(member.start()), pixel(member.end()), unit);
  }

  /** Paints something that labels may cover. */
  void tint(Mark mark) {
    marks.add(mark);
  }

  /** Paints a line that labels keep clear of. */
  void line(Pen pen, List<Point> points) {
    marks.add(new Mark.Line(points, pen));
    for (int i = 1; i < points.size(); i++) {
      reserve(points.get(i - 1), points.get(i), pen.width() / 2);
    }
  }

  void line(Pen pen, Point... points) {
    line(pen, List.of(points));
  }

  void disc(Point centre, double radius, Colour fill, Pen pen) {
    marks.add(new Mark.Disc(centre, radius, fill, pen));
    reserve(centre, centre, radius);
  }

  void arrow(Pen pen, Point tail, Point tip, double head) {
    Point back = tail.minus(tip).unit();
    Point base = tip.plus(back, Math.min(head, tail.minus(tip).length()));
    line(pen, tail, base);
    Point across = back.normal();
    tint(
        new Mark.Area(
            List.of(tip, base.plus(across, 0.4 * head), base.plus(across, -0.4 * head)),
            pen.colour()));
    reserve(base, tip, 0.3 * head);
  }

  /** Writes the lines at the first of the spots that is free, and says whether one was. */
  boolean label(List<Words> lines, List<Spot> spots) {
    double width = lines.stream().mapToDouble(w -> w.lettering.width(w.text)).max().orElse(0) + 2;
    double height = lines.stream().mapToDouble(w -> w.lettering.height()).sum();
    for (Spot spot : spots) {
      Point way = spot.direction;
      double reach = Math.abs(way.x()) * width / 2 + Math.abs(way.y()) * height / 2;
      // A slanting line takes up more cells than it covers.
      reach += 10 * Math.abs(way.x() * way.y());
      Point corner = spot.from.plus(way, GAP + reach).plus(-width / 2, -height / 2);
      if (isFree(corner, width, height)) {
        reserveBox(corner, width, height);
        double y = corner.y();
        boolean flush = way.x() > 0.9;
        for (Words words : lines) {
          Point at =
              new Point(corner.x() + (flush ? 0 : width / 2), y + words.lettering.height() / 2);
          labels.add(
              new Mark.Label(
                  at, words.text, words.lettering, flush ? Mark.Anchor.START : Mark.Anchor.MIDDLE));
          y += words.lettering.height();
        }
        return true;
      }
    }
    return false;
  }

  /** A small label of one line. */
  boolean note(String text, Colour colour, Spot... spots) {
    return label(List.of(new Words(text, new Lettering(colour, 10, false))), List.of(spots));
  }

  void reserveBox(Point corner, double width, double height) {
    int from = Math.max(0, cell(corner.x()));
    int to = Math.min(cell(viewport.width()), cell(corner.x() + width)) + 1;
    int last = Math.min(taken.length - 1, cell(corner.y() + height));
    for (int row = Math.max(0, cell(corner.y())); row <= last && from < to; row++) {
      taken[row].set(from, to);
    }
  }

  private void reserve(Point start, Point end, double radius) {
    if (!viewport.shows(start, end, radius)) {
      return;
    }
    Point run = end.minus(start);
    int steps =
        Math.abs(run.x()) < 1 || Math.abs(run.y()) < 1
            ? 1
            : (int) Math.min(4000, run.length() / 3 + 1);
    for (int i = 0; i < steps; i++) {
      Point a = start.towards(end, (double) i / steps);
      Point b = start.towards(end, (i + 1.0) / steps);
      reserveBox(
          new Point(Math.min(a.x(), b.x()) - radius, Math.min(a.y(), b.y()) - radius),
          Math.abs(b.x() - a.x()) + 2 * radius,
          Math.abs(b.y() - a.y()) + 2 * radius);
    }
  }

  private boolean isFree(Point corner, double width, double height) {
    if (!(corner.x() >= 0
        && corner.y() >= 0
        && corner.x() + width <= viewport.width()
        && corner.y() + height <= viewport.height())) {
      return false;
    }
    for (int row = cell(corner.y()); row <= cell(corner.y() + height); row++) {
      int next = taken[row].nextSetBit(cell(corner.x()));
      if (next >= 0 && next <= cell(corner.x() + width)) {
        return false;
      }
    }
    return true;
  }

  private static int cell(double pixel) {
    return (int) Math.floor(pixel / CELL);
  }

  /** All that is drawn, with the labels on top. */
  List<Mark> marks() {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(labels);
    return all;
  }
}
