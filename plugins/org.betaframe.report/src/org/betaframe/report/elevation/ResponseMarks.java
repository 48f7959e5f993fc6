package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
    diagram(scene)
        .map(
            layer ->
                switch (layer) {
                      case AXIAL -> "N in " + symbol(scene, layer) + ", tension positive";
                      case SHEAR -> "V in " + symbol(scene, layer);
                      default -> "M in " + symbol(scene, layer) + ", on the stretched side";
                    }
                    + scaleOf(scene, layer))
        .ifPresent(parts::add);
    if (scene.shows(Layer.DEFORMED)) {
      Unit unit = scene.units().ofDisplacements();
      parts.add(
          "largest displacement "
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

  private static String scaleOf(Scene scene, Layer diagram) {
    Unit length = scene.units().of(Dimension.LENGTH);
    return isNothing(scene, diagram)
        ? ", zero throughout"
        : ", "
            + Figures.significant(
                unit(scene, diagram).count(length.factor() / metresPerForce(scene, diagram)), 3)
            + " to 1 "
            + length.symbol();
  }

  /** Round-off must not be blown up into a diagram. */
  private static boolean isNothing(Scene scene, Layer diagram) {
    return largest(scene, force(diagram))
        <= 1e-9 * largest(scene, s -> Math.abs(s.axial()) + Math.abs(s.moment()));
  }

  private static ToDoubleFunction<Profile.Station> force(Layer diagram) {
    return switch (diagram) {
      case AXIAL -> Profile.Station::axial;
      case SHEAR -> Profile.Station::shear;
      default -> Profile.Station::moment;
    };
  }

  private static double metresPerForce(Scene scene, Layer diagram) {
    Double chosen = scene.look().diagramScale();
    return chosen == null
        ? REACH * scene.typicalLength() / largest(scene, force(diagram))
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
            .filter(layer -> !isNothing(scene, layer))
            .map(layer -> largest(scene, force(layer)) * metresPerForce(scene, layer))
            .orElse(0.0);
    return Math.max(ordinate, shift > 0 ? shift * magnification(scene) : 0);
  }

  private static Unit unit(Scene scene, Layer diagram) {
    return scene.units().of(diagram == Layer.MOMENT ? Dimension.MOMENT : Dimension.FORCE);
  }

  private static String symbol(Scene scene, Layer diagram) {
    return unit(scene, diagram).symbol().replace('*', '·');
  }

  private static Optional<Layer> diagram(Scene scene) {
    return Stream.of(Layer.values())
        .filter(layer -> layer.isDiagram() && scene.shows(layer))
        .findFirst();
  }

  private static double largest(Scene scene, ToDoubleFunction<Profile.Station> quantity) {
    return scene.profiles().values().stream()
        .flatMap(profile -> profile.stations().stream())
        .mapToDouble(station -> Math.abs(quantity.applyAsDouble(station)))
        .max()
        .orElse(0);
  }

  private static double largestShift(Scene scene) {
    return largest(scene, station -> new Point(station.dx(), station.dy()).length());
  }

  void drawDiagram() {
    diagram(scene).ifPresent(this::drawDiagram);
  }

  private void drawDiagram(Layer layer) {
    if (isNothing(scene, layer)) {
      return;
    }
    ToDoubleFunction<Profile.Station> force = force(layer);
    double largest = largest(scene, force);
    double pixels = metresPerForce(scene, layer) * sheet.viewport.scale();
    Colour colour = sheet.palette.diagram();
    forEachVisible(
        (member, profile) -> {
          Point start = sheet.pixel(member.start());
          Point end = sheet.pixel(member.end());
          Point along = end.minus(start).unit();
          Point side = along.normal().times(layer == Layer.MOMENT ? 1 : -1);
          List<Point> outline = new ArrayList<>(List.of(start));
          for (Profile.Station station : profile.stations()) {
            outline.add(
                start
                    .towards(end, station.fraction())
                    .plus(side, pixels * force.applyAsDouble(station)));
          }
          outline.add(end);
          sheet.tint(new Mark.Area(outline, colour.faded(0.15)));
          sheet.line(new Pen(colour, 1), outline);
          double[] values = profile.stations().stream().mapToDouble(force).toArray();
          for (int i : notable(values, NEGLIGIBLE * largest)) {
            boolean inside = i > 0 && i < values.length - 1;
            double value = values[i];
            if (inside && layer == Layer.MOMENT) {
              value =
                  value > Math.max(values[0], values[values.length - 1])
                      ? profile.greatestMoment()
                      : value < Math.min(values[0], values[values.length - 1])
                          ? profile.leastMoment()
                          : value;
            }
            ordinates.add(
                new Ordinate(
                    value,
                    outline.get(i + 1),
                    side.times(Math.signum(value)),
                    along.times(inside ? 0 : i == 0 ? 1 : -1)));
          }
        });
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
      Pen pen = new Pen(sheet.palette.ink(), 1.3);
      forEachVisible(
          (member, profile) -> {
            Point start = scene.position(member.start());
            Point end = scene.position(member.end());
            sheet.line(
                pen,
                profile.stations().stream()
                    .map(
                        s ->
                            start.towards(end, s.fraction()).plus(factor * s.dx(), factor * s.dy()))
                    .map(sheet.viewport::toPixel)
                    .toList());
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
        sheet.unit > 45 ? ordinates : ordinates.subList(0, Math.min(8, ordinates.size()))) {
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
      if (profile != null && sheet.shows(member)) {
        action.accept(member, profile);
      }
    }
  }
}
