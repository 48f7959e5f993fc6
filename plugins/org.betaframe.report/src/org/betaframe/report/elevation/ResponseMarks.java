package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.result.Profile;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** Draws the deformed shape and the diagram of one force. */
final class ResponseMarks {
  /** The largest ordinate and the largest displacement, in typical lengths. */
  private static final double REACH = 0.3;

  private static final double NEGLIGIBLE = 1e-3;

  /** In pixels. */
  private static final double UNSEEN = 1;

  private record Ordinate(double value, Point tip, Point out, Point inward) {}

  private final Sheet sheet;
  private final Scene scene;
  private final List<Ordinate> ordinates = new ArrayList<>();

  ResponseMarks(Sheet sheet) {
    this.sheet = sheet;
    scene = sheet.scene;
  }

  /** What the layers show and at which scale, for the caption. */
  static List<String> describe(Scene scene) {
    if (!scene.isSolved()) {
      return List.of();
    }
    if (scene.profiles().isEmpty()) {
      return List.of("no diagram: the frame is a mechanism or has no solution");
    }
    List<String> parts = new ArrayList<>();
    diagram(scene).map(layer -> legend(scene, layer) + scaleOf(scene, layer)).ifPresent(parts::add);
    if (scene.shows(Layer.DEFORMED)) {
      Unit unit = scene.units().ofDisplacements();
      parts.add(
          "largest displacement "
              + (scene.structure().spatial() && !scene.isOblique() ? "in this plane " : "")
              + Figures.significant(unit.count(largestShift(scene)), 3)
              + " "
              + unit.symbol()
              + (largestShift(scene) > 0
                  ? ", drawn × " + Figures.significant(magnification(scene), 3)
                  : ""));
    }
    if (scene.shows(Layer.REACTIONS)) {
      parts.add("reactions");
    }
    return parts;
  }

  private static String legend(Scene scene, Layer diagram) {
    String unit =
        (scene.traces().isInPlane() ? " of this plane in " : " in ") + symbol(scene, diagram);
    boolean plan = scene.cut().isPlan();
    return switch (diagram) {
      case AXIAL -> "N" + unit + ", tension positive";
      case SHEAR -> "V" + unit;
      case WEAK_SHEAR -> "weak V" + unit;
      case TORSION -> "T" + unit;
      case WEAK_MOMENT ->
          "weak M" + unit + (plan || scene.isOblique() ? ", on the stretched side" : "");
      default -> "M" + unit + (plan ? ", sagging positive" : ", on the stretched side");
    };
  }

  private static String scaleOf(Scene scene, Layer diagram) {
    Unit length = scene.units().of(Dimension.LENGTH);
    return scene.traces().largest() == 0
        ? ", zero throughout"
        : ", "
            + Figures.significant(
                unit(scene, diagram).count(length.factor() / metresPerForce(scene, diagram)), 3)
            + " to 1 "
            + length.symbol();
  }

  private static double metresPerForce(Scene scene, Layer diagram) {
    Double chosen = scene.look().diagramScale();
    return chosen == null
        ? REACH * scene.typicalLength() / scene.traces().largest()
        : scene.units().of(Dimension.LENGTH).factor() / (chosen * unit(scene, diagram).factor());
  }

  private static double magnification(Scene scene) {
    Double chosen = scene.look().magnification();
    return chosen == null ? REACH * scene.typicalLength() / largestShift(scene) : chosen;
  }

  /** How far the diagram and the deformed shape stand out from the frame, in metres. */
  static double reach(Scene scene) {
    double shift = scene.shows(Layer.DEFORMED) ? largestShift(scene) : 0;
    double ordinate =
        diagram(scene)
            .filter(layer -> scene.traces().largest() > 0)
            .map(layer -> scene.traces().largest() * metresPerForce(scene, layer))
            .orElse(0.0);
    return Math.max(ordinate, shift > 0 ? shift * magnification(scene) : 0);
  }

  private static Unit unit(Scene scene, Layer diagram) {
    return scene
        .units()
        .of(diagram.isBending() || diagram == Layer.TORSION ? Dimension.MOMENT : Dimension.FORCE);
  }

  private static String symbol(Scene scene, Layer diagram) {
    return unit(scene, diagram).symbol().replace('*', '·');
  }

  private static Optional<Layer> diagram(Scene scene) {
    return Optional.ofNullable(scene.traces().layer());
  }

  private static double largestShift(Scene scene) {
    return scene.traces().largestShift();
  }

  void drawDiagram() {
    diagram(scene).ifPresent(this::drawDiagram);
  }

  private void drawDiagram(Layer layer) {
    double largest = scene.traces().largest();
    if (largest == 0) {
      return;
    }
    double pixels = metresPerForce(scene, layer) * sheet.viewport.scale();
    Colour colour = sheet.palette.diagram();
    forEachVisible(
        (member, profile) -> {
          Traces.Trace trace = scene.traces().of(member);
          double[] values = trace.values();
          if (sheet.crowded && pixels * Math.max(-trace.least(), trace.greatest()) < UNSEEN) {
            return;
          }
          Point start = sheet.pixel(member.start());
          Point end = sheet.pixel(member.end());
          Point along = end.minus(start).unit();
          Point side = side(trace, along).times(layer.isBending() ? 1 : -1);
          List<Point> outline = new ArrayList<>(List.of(start));
          for (int i = 0; i < values.length; i++) {
            outline.add(
                start
                    .towards(end, profile.stations().get(i).fraction())
                    .plus(side, pixels * values[i]));
          }
          outline.add(end);
          List<Point> drawn = sheet.crowded ? thinned(outline) : outline;
          sheet.tint(new Mark.Area(drawn, colour.faded(0.15)));
          sheet.line(new Pen(colour, 1), drawn);
          for (int i : notable(values, NEGLIGIBLE * largest)) {
            boolean inside = i > 0 && i < values.length - 1;
            double value = values[i];
            if (inside && layer.isBending()) {
              value =
                  value > Math.max(values[0], values[values.length - 1])
                      ? trace.greatest()
                      : value < Math.min(values[0], values[values.length - 1])
                          ? trace.least()
                          : value;
            }
            ordinates.add(
                new Ordinate(
                    value,
                    outline.get(i + 1),
                    side.unit().times(Math.signum(value)),
                    along.times(inside ? 0 : i == 0 ? 1 : -1)));
          }
        });
  }

  /**
   * Where a positive moment is drawn. In a plan or an elevation, a diagram that would point at the
   * viewer is folded down or to the right.
   */
  private Point side(Traces.Trace trace, Point along) {
    Point seen = sheet.viewport.camera().of(trace.stretched());
    if (scene.isOblique()) {
      return seen;
    }
    Point side = along.normal();
    boolean folded = Math.abs(side.dot(seen)) < Math.sqrt(0.5);
    return side.times((folded ? side.x() + 1.5 * side.y() : side.dot(seen)) < 0 ? -1 : 1);
  }

  /**
   * Without the points that bend a line by less than can be seen, which makes it quicker to paint.
   */
  private static List<Point> thinned(List<Point> line) {
    List<Point> kept = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i + 1 < line.size(); i++) {
      if (line.get(i).distanceTo(kept.get(kept.size() - 1), line.get(i + 1)) > UNSEEN / 4) {
        kept.add(line.get(i));
      }
    }
    kept.add(line.get(line.size() - 1));
    return kept;
  }

  /** The ends and the extremes; or the middle alone, if the force is constant. */
  private static Set<Integer> notable(double[] values, double negligible) {
    int least = 0;
    int greatest = 0;
    for (int i = 0; i < values.length; i++) {
      least = values[i] < values[least] - 1e-6 * negligible ? i : least;
      greatest = values[i] > values[greatest] + 1e-6 * negligible ? i : greatest;
    }
    Set<Integer> indices = new TreeSet<>();
    if (values[greatest] - values[least] < negligible) {
      indices.add(values.length / 2);
    } else {
      indices.addAll(List.of(0, least, greatest, values.length - 1));
    }
    indices.removeIf(i -> Math.abs(values[i]) < negligible);
    return indices;
  }

  void drawDeformed() {
    double largest = scene.shows(Layer.DEFORMED) ? largestShift(scene) : 0;
    if (largest > 0) {
      double factor = magnification(scene);
      Pen pen = new Pen(sheet.palette.ink(), sheet.crowded ? 0.8 : 1.3);
      forEachVisible(
          (member, profile) -> {
            SpacePoint start = scene.position(member.start());
            SpacePoint end = scene.position(member.end());
            List<Point> line =
                profile.stations().stream()
                    .map(
                        station ->
                            start
                                .towards(end, station.fraction())
                                .plus(Traces.shift(station), factor))
                    .map(sheet.viewport::toPixel)
                    .toList();
            sheet.line(pen, sheet.crowded ? thinned(line) : line);
          });
    }
  }

  /** The largest first. Small figures wait for a closer look. */
  void label() {
    ordinates.sort(Comparator.comparingDouble(ordinate -> -Math.abs(ordinate.value)));
    double least =
        ordinates.isEmpty() || sheet.unit > 130 ? 0 : 0.08 * Math.abs(ordinates.get(0).value);
    ordinates.removeIf(ordinate -> Math.abs(ordinate.value) < least);
    for (Ordinate each :
        sheet.unit > 45 && !sheet.crowded
            ? ordinates
            : ordinates.subList(0, Math.min(8, ordinates.size()))) {
      Point tip = each.tip.plus(each.out, -2);
      sheet.note(
          Figures.significant(unit(scene, diagram(scene).orElseThrow()).count(each.value), 3),
          sheet.palette.diagram(),
          DoubleStream.of(12, 18, 26, 0, -10)
              .mapToObj(
                  shift ->
                      new Sheet.Spot(
                          tip.plus(each.inward, shift).plus(each.out, 2 + Math.abs(shift) / 8),
                          each.out))
              .toArray(Sheet.Spot[]::new));
    }
  }

  private void forEachVisible(BiConsumer<Member, Profile> action) {
    for (Member member : scene.structure().members()) {
      Profile profile = scene.profiles().get(member.name());
      if (profile != null && sheet.shows(member) && !scene.cut().seesEndOn(member)) {
        action.accept(member, profile);
      }
    }
  }
}
