package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** Draws loads and settlements. Those that act together are drawn as their sum. */
final class LoadMarks {
  private static final Point UP = new Point(0, -1);
  private static final Point RIGHT = new Point(1, 0);
  private static final double HEAD = 7;

  /** Below this size of a typical member, loads would hide the frame. */
  static final double SMALLEST_UNIT = 36;

  private record Stretch(Member on, Load.Direction direction, double from, double to) {}

  /** A force along a unit vector, or a moment about it, at a place. */
  private record Action(SpacePoint at, SpacePoint direction, boolean turns) {
    /** So that equal actions match, whatever the sign of a zero. */
    Action {
      SpacePoint zero = new SpacePoint(0, 0, 0);
      at = zero.plus(at, 1);
      direction = zero.plus(direction, 1);
    }
  }

  private record Movement(Point at, Freedom freedom) {}

  private final Sheet sheet;
  private final Scene scene;
  private final Pen pen;
  private final Set<String> written = new HashSet<>();
  private final List<Runnable> labels = new ArrayList<>();

  LoadMarks(Sheet sheet) {
    this.sheet = sheet;
    scene = sheet.scene;
    pen = new Pen(sheet.palette.load(), 1);
  }

  /** The formulas that the drawing of a load needs. */
  static List<Expr> formulas(Load load) {
    if (load instanceof Load.Distributed spread) {
      return List.of(spread.from(), spread.to(), spread.startIntensity(), spread.endIntensity());
    }
    if (load instanceof Load.Point force) {
      return List.of(force.at(), force.force());
    }
    if (load instanceof Load.Couple couple) {
      return List.of(couple.at(), couple.vector().x(), couple.vector().y(), couple.vector().z());
    }
    if (load instanceof Load.Nodal nodal) {
      return Freedom.IN_SPACE.stream().map(nodal::along).toList();
    }
    if (load instanceof Load.Temperature heat) {
      return List.of(heat.change(), heat.gradient());
    }
    if (load instanceof Load.Lean lean) {
      return List.of(lean.angle());
    }
    return List.of(((Load.Settlement) load).backward());
  }

  /** Whether its loads are drawn. Those of a large frame would hide it, unless it is cut. */
  static boolean areShown(Scene scene) {
    return scene.shows(Layer.LOADS)
        && !scene.structure().loads().isEmpty()
        && !(scene.isOblique() && scene.members().size() > Sheet.FEW);
  }

  void draw() {
    boolean shown = areShown(scene) && sheet.unit >= SMALLEST_UNIT;
    Map<Stretch, Point> intensities = new LinkedHashMap<>();
    Map<Action, Double> actions = new LinkedHashMap<>();
    Map<Movement, Double> settlements = new LinkedHashMap<>();
    Map<Point, Double> leans = new LinkedHashMap<>();
    Map<Member, Point> temperatures = new LinkedHashMap<>();
    for (Load load : scene.structure().loads()) {
      if (!shown && !(load instanceof Load.Settlement)) {
        continue;
      }
      double[] v = formulas(load).stream().mapToDouble(scene::value).toArray();
      if (load instanceof Load.Distributed spread) {
        intensities.merge(
            new Stretch(spread.on(), spread.direction(), v[0], v[1]),
            new Point(v[2], v[3]),
            Point::plus);
      } else if (load instanceof Load.Point force) {
        actions.merge(
            new Action(
                place(force.on(), v[0]), scene.direction(force.on(), force.direction()), false),
            v[1],
            Double::sum);
      } else if (load instanceof Load.Couple couple) {
        for (int axis = 0; axis < 3; axis++) {
          actions.merge(
              new Action(place(couple.on(), v[0]), SpacePoint.AXES.get(axis), true),
              v[1 + axis],
              Double::sum);
        }
      } else if (load instanceof Load.Nodal nodal) {
        for (Freedom freedom : Freedom.IN_SPACE) {
          actions.merge(
              new Action(
                  scene.position(nodal.on()),
                  SpacePoint.AXES.get(freedom.axis()),
                  freedom.isRotation()),
              v[freedom.place()],
              Double::sum);
        }
      } else if (load instanceof Load.Temperature heat) {
        temperatures.merge(heat.on(), new Point(v[0], v[1]), Point::plus);
      } else if (load instanceof Load.Lean lean) {
        Point way = sheet.way(SpacePoint.AXES.get(lean.direction().axis()));
        if (way != null && !scene.cut().isPlan()) {
          leans.merge(sheet.pixel(lean.on()), Math.signum(way.x()) * v[0], Double::sum);
        }
      } else if (load instanceof Load.Settlement settlement) {
        settlements.merge(
            new Movement(sheet.pixel(settlement.on()), settlement.freedom()), v[0], Double::sum);
      }
    }
    settlements.forEach(this::settlement);
    if (shown) {
      double largest =
          intensities.values().stream()
              .mapToDouble(w -> Math.max(Math.abs(w.x()), Math.abs(w.y())))
              .max()
              .orElse(0);
      intensities.forEach((stretch, ends) -> spread(stretch, ends.x(), ends.y(), largest));
      actions.forEach(this::action);
      leans(leans);
      temperatures.forEach((member, both) -> temperature(member, both.x(), both.y()));
    }
  }

  void label() {
    labels.forEach(Runnable::run);
  }

  private void spread(Stretch stretch, double first, double last, double largest) {
    double peak = Math.abs(first) > Math.abs(last) ? first : last;
    Point way = sheet.way(scene.direction(stretch.on, stretch.direction));
    if (peak == 0 || way == null || !sheet.shows(stretch.on)) {
      return;
    }
    Point start = sheet.pixel(stretch.on, stretch.from);
    Point end = sheet.pixel(stretch.on, stretch.to);
    Point side = end.minus(start).unit().normal();
    boolean axial = Math.abs(way.dot(side)) < 0.2;
    // A small load still needs room for its arrows.
    double height = Math.min(20, 0.16 * sheet.unit) * (0.6 + 0.4 * Math.abs(peak) / largest);
    Point out = axial ? side.times(-1) : way.times(-Math.signum(peak));
    Point offset = out.times(axial ? 7 : 3);
    int gaps = (int) Math.max(1, Math.min(200, end.minus(start).length() / 18));
    List<Point> tails = new ArrayList<>();
    for (int i = 0; i <= gaps; i++) {
      double share = (first + (last - first) * i / gaps) / Math.abs(peak);
      Point tip = start.towards(end, (double) i / gaps).plus(offset);
      Point tail = tip.plus(way, -share * (axial ? 12 : height));
      tails.add(tail);
      if (Math.abs(share) * height > 3) {
        sheet.arrow(pen, tail, tip, 4.5);
      }
    }
    if (!axial) {
      sheet.line(pen, tails.get(0), tails.get(gaps));
    }
    Unit unit = scene.units().of(Dimension.FORCE_PER_LENGTH);
    String text =
        first == last
            ? amount(first, unit)
            : Figures.significant(unit.count(Math.abs(first)), 3) + " to " + amount(last, unit);
    Point top = start.towards(end, 0.5).plus(offset).plus(out, axial ? 0 : height - 3);
    // The weight of a line of columns is written once.
    if (axial && !written.add(text + " " + Math.round(top.x()))) {
      return;
    }
    note(
        text,
        new Sheet.Spot(top, out),
        new Sheet.Spot(top.plus(end.minus(start), 0.25), out),
        new Sheet.Spot(top.plus(end.minus(start), -0.25), out),
        // Over a rafter, a level label needs more room to clear the slope.
        new Sheet.Spot(top.plus(out, 16), out));
  }

  private void action(Action action, double size) {
    if (size == 0) {
      return;
    }
    Pen bold = new Pen(pen.colour(), 1.8);
    Point at = sheet.viewport.toPixel(action.at);
    Point way = sheet.way(action.direction);
    if (way == null) {
      if (action.turns) {
        List<Point> arc = turn(bold, at, 15, Math.PI / 2, size * facing(action.direction));
        Point slant = new Point(1, -1).unit();
        note(
            amount(size, scene.units().of(Dimension.MOMENT)),
            new Sheet.Spot(arc.get(6), UP),
            new Sheet.Spot(at.plus(slant, 15), slant),
            new Sheet.Spot(at.plus(0, -30), UP));
      }
      return;
    }
    Point back = way.times(-Math.signum(size));
    Point tail = at.plus(back, Math.min(42, 0.4 * sheet.unit));
    sheet.arrow(bold, tail, at.plus(back, 4), HEAD);
    if (action.turns) {
      // A moment whose axis can be seen is a vector with two heads.
      sheet.arrow(bold, tail, at.plus(back, 4 + HEAD), HEAD);
    }
    note(
        amount(size, scene.units().of(action.turns ? Dimension.MOMENT : Dimension.FORCE)),
        new Sheet.Spot(tail, back),
        new Sheet.Spot(tail, back.normal()),
        new Sheet.Spot(tail, back.normal().times(-1)),
        new Sheet.Spot(tail.towards(at, 0.4), back.normal()),
        new Sheet.Spot(tail.towards(at, 0.4), back.normal().times(-1)));
  }

  /** 1 if a positive turn about an axis is seen as anticlockwise, and else −1. */
  private double facing(SpacePoint axis) {
    return axis.dot(sheet.viewport.camera().towardsViewer()) < 0 ? -1 : 1;
  }

  /** Draws an arrow round a point, centred on a bearing; anticlockwise for a positive sense. */
  private List<Point> turn(Pen bold, Point centre, double radius, double bearing, double sense) {
    List<Point> arc = new ArrayList<>();
    for (int i = 0; i <= 12; i++) {
      double angle = bearing + Math.signum(sense) * (i - 6) * Math.PI / 9;
      arc.add(centre.plus(radius * Math.cos(angle), -radius * Math.sin(angle)));
    }
    sheet.line(bold, arc.subList(0, 12));
    sheet.arrow(bold, arc.get(10), arc.get(12), HEAD);
    return arc;
  }

  private void settlement(Movement movement, double backward) {
    Pen bold = new Pen(sheet.palette.ink(), 1.8);
    double below = Math.min(22, 0.35 * sheet.unit);
    SpacePoint axis = SpacePoint.AXES.get(movement.freedom.axis());
    Point way = sheet.way(axis);
    if (movement.freedom.isRotation()) {
      turn(bold, movement.at, 23, Math.PI / 2, -backward * facing(axis));
      note(
          Figures.significant(Math.abs(backward) * 1e3, 3)
              + " mrad"
              + (way == null ? "" : " about " + "xyz".charAt(movement.freedom.axis())),
          new Sheet.Spot(movement.at.plus(-24, 0), RIGHT.times(-1)),
          new Sheet.Spot(movement.at.plus(24, 0), RIGHT));
      return;
    }
    if (way == null) {
      note(
          amount(backward, scene.units().ofDisplacements())
              + " along "
              + (backward > 0 ? "−" : "+")
              + "xyz".charAt(movement.freedom.axis()),
          new Sheet.Spot(movement.at.plus(12, 16), RIGHT),
          new Sheet.Spot(movement.at.plus(-12, 16), RIGHT.times(-1)));
      return;
    }
    boolean vertical = Math.abs(way.y()) > Math.abs(way.x());
    Point first = vertical ? movement.at.plus(0, below) : movement.at.plus(-6, below + 3);
    Point last = first.plus(way, -16);
    sheet.arrow(bold, backward < 0 ? last : first, backward < 0 ? first : last, HEAD);
    Point middle = first.towards(last, 0.5);
    note(
        amount(backward, scene.units().ofDisplacements()),
        vertical ? new Sheet.Spot(middle, RIGHT) : new Sheet.Spot(last, RIGHT.times(-1)),
        vertical ? new Sheet.Spot(middle, RIGHT.times(-1)) : new Sheet.Spot(first, RIGHT),
        new Sheet.Spot(last, UP.times(-1)));
  }

  /** A wave along the member's warmer side. */
  private void temperature(Member member, double change, double gradient) {
    if ((change == 0 && gradient == 0) || !sheet.shows(member)) {
      return;
    }
    Point along = sheet.pixel(member, 1).minus(sheet.pixel(member, 0)).unit();
    Point out =
        Objects.requireNonNullElse(
                sheet.way(scene.direction(member, Load.Direction.ACROSS)), along.normal())
            .times(gradient < 0 ? -1 : 1);
    Point start = sheet.pixel(member, 0.3);
    List<Point> wave = new ArrayList<>();
    for (int i = -12; i <= 12; i++) {
      wave.add(start.plus(along, 1.2 * i).plus(out, 8 + 2.5 * Math.sin(i * Math.PI / 4)));
    }
    sheet.line(new Pen(pen.colour(), 1.4), wave);
    List<String> parts = new ArrayList<>();
    if (change != 0) {
      parts.add((change > 0 ? "+" : "−") + amount(change, Dimension.TEMPERATURE.customaryUnit()));
    }
    if (gradient != 0) {
      parts.add(Figures.significant(Math.abs(gradient), 3) + " K/m");
    }
    note(
        String.join(", ", parts),
        new Sheet.Spot(start.plus(out, 9), out),
        new Sheet.Spot(start.plus(out, 26), out),
        new Sheet.Spot(start.plus(along, 30).plus(out, 24), out),
        new Sheet.Spot(start, out.times(-1)),
        new Sheet.Spot(start.plus(out, -22), out.times(-1)));
  }

  /** Each angle is drawn once, exaggerated, above the highest of its nodes. */
  private void leans(Map<Point, Double> angles) {
    Map<Double, Point> tops = new LinkedHashMap<>();
    angles.forEach((at, angle) -> tops.merge(angle, at, (a, b) -> b.y() <= a.y() ? b : a));
    tops.forEach(
        (angle, at) -> {
          if (angle != 0) {
            Point top = at.plus(0, -40);
            Point tip = top.plus(10 * Math.signum(angle), 0);
            sheet.line(pen.withDashes(), at, top);
            sheet.line(new Pen(pen.colour(), 1.8), at, tip);
            note(
                "sway 1/" + Figures.significant(1 / Math.abs(angle), 3),
                new Sheet.Spot(top.plus(10, 5), RIGHT),
                new Sheet.Spot(top.plus(-10, 5), RIGHT.times(-1)),
                new Sheet.Spot(top, UP));
          }
        });
  }

  private void note(String text, Sheet.Spot... spots) {
    labels.add(() -> sheet.note(text, sheet.palette.load(), spots));
  }

  private static String amount(double value, Unit unit) {
    return Figures.significant(unit.count(Math.abs(value)), 3)
        + " "
        + unit.symbol().replace('*', '·');
  }

  private SpacePoint place(Member member, double fraction) {
    return scene.position(member.start()).towards(scene.position(member.end()), fraction);
  }
}
