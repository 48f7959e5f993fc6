package org.betaframe.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.model.expanded.Bar;
import org.betaframe.model.expanded.ExpandedScenario;
import org.betaframe.model.expanded.Joint;
import org.betaframe.model.expanded.Part;
import org.betaframe.report.drawing.Point;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Puts the shapes of a diagram at their true coordinates, through EMF's reflective API. */
final class Placement {
  private static final double MARGIN = 140;
  private static final double TYPICAL_PIXELS = 130;
  private static final List<Point> SIDES =
      List.of(
          new Point(0, -1),
          new Point(-1, 0),
          new Point(1, 0),
          new Point(0, 1),
          new Point(-1, -1),
          new Point(1, -1),
          new Point(-1, 1),
          new Point(1, 1));
  private static final String STRAIGHT = "[0, 0, 0, 0]$[0, 0, 0, 0]";

  private final ExpandedScenario scenario;
  private final double scale;
  private final Point corner;
  private final List<Point> taken = new ArrayList<>();
  private final List<Runnable> moves = new ArrayList<>();

  private Placement(ExpandedScenario scenario) {
    this.scenario = scenario;
    List<Bar> bars = scenario.getBars();
    scale =
        TYPICAL_PIXELS
            / bars.stream()
                .mapToDouble(Bar::getLength)
                .sorted()
                .skip(bars.size() / 3)
                .findFirst()
                .orElse(1);
    corner =
        new Point(
            scenario.getJoints().stream().mapToDouble(joint -> onPage(joint).x()).min().orElse(0),
            scenario.getJoints().stream().mapToDouble(joint -> onPage(joint).y()).min().orElse(0));
    for (Bar bar : bars) {
      Point start = pixel(bar.getStart());
      Point end = pixel(bar.getEnd());
      IntStream.rangeClosed(0, 12).forEach(step -> taken.add(start.towards(end, step / 12.0)));
      take(start.towards(end, 0.5).plus(labelOffset(bar)), 40, 20);
    }
  }

  /** What must be done, in a transaction, to put everything in its place; empty if all is. */
  static List<Runnable> moves(ExpandedScenario scenario, EObject diagram) {
    Placement placement = new Placement(scenario);
    diagram.eAllContents().forEachRemaining(placement::visit);
    return placement.moves;
  }

  private void visit(EObject view) {
    if (!(get(view, "element") instanceof EObject shown
            && get(shown, "target") instanceof Part part)
        || view.eContainer().eClass().getEStructuralFeature("edges") == null) {
      return;
    }
    if (get(view, "bendpoints") instanceof EObject bends && part instanceof Bar bar) {
      straighten(view, bends, bar);
    } else if (get(view, "layoutConstraint") instanceof EObject bounds
        && get(shown, "actualMapping") instanceof EObject mapping) {
      // Sirius counts the size of a node in tens of pixels.
      int width = get(shown, "width") instanceof Integer tens ? 10 * tens : 0;
      int height = get(shown, "height") instanceof Integer tens ? 10 * tens : 0;
      Point centre =
          switch (String.valueOf(get(mapping, "name"))) {
            case "Joint" -> pixel((Joint) part);
            case "Support" -> below((Joint) part, width, height);
            case "HingeAtStart" -> hinge(((Bar) part).getStart(), ((Bar) part).getEnd());
            case "HingeAtEnd" -> hinge(((Bar) part).getEnd(), ((Bar) part).getStart());
            default -> beside(part, width, height);
          };
      set(bounds, "x", (int) Math.round(centre.x() - width / 2.0));
      set(bounds, "y", (int) Math.round(centre.y() - height / 2.0));
    }
  }

  /**
   * The first place beside a part where a box covers nothing, or else the one that covers least.
   */
  private Point beside(Part part, int width, int height) {
    Point anchor =
        part instanceof Bar bar
            ? pixel(bar.getStart()).towards(pixel(bar.getEnd()), 0.5)
            : pixel((Joint) part);
    List<Point> near =
        taken.stream().filter(point -> point.minus(anchor).length() < 2 * width).toList();
    Point centre =
        Stream.of(6, 20, 40)
            .flatMap(
                gap ->
                    SIDES.stream()
                        .map(
                            side ->
                                anchor.plus(
                                    side.x() * (width / 2.0 + gap),
                                    side.y() * (height / 2.0 + gap))))
            .min(
                Comparator.comparingLong(
                    place ->
                        near.stream()
                            .filter(
                                point ->
                                    Math.abs(point.x() - place.x()) < width / 2.0 + 3
                                        && Math.abs(point.y() - place.y()) < height / 2.0 + 3)
                            .count()))
            .orElse(anchor);
    take(centre, width, height);
    return centre;
  }

  private void take(Point centre, int width, int height) {
    for (int x = -width / 2; x <= width / 2; x += 20) {
      for (int y = -height / 2; y <= height / 2; y += 10) {
        taken.add(centre.plus(x, y));
      }
    }
  }

  /** From the middle of a bar to its label, which goes below it or to its right. */
  private Point labelOffset(Bar bar) {
    Point across = pixel(bar.getEnd()).minus(pixel(bar.getStart())).unit().normal();
    return across.times(
        (across.x() + 1.5 * across.y() < 0 ? -1 : 1)
            * (30 * Math.abs(across.x()) + 20 * Math.abs(across.y())));
  }

  private void straighten(EObject edge, EObject bends, Bar bar) {
    EAttribute points = (EAttribute) bends.eClass().getEStructuralFeature("points");
    if (((List<?>) bends.eGet(points)).size() > 2) {
      moves.add(
          () ->
              bends.eSet(points, EcoreUtil.createFromString(points.getEAttributeType(), STRAIGHT)));
    }
    // Sirius measures a label's offset along and across its edge.
    Point across = pixel(bar.getEnd()).minus(pixel(bar.getStart())).unit().normal();
    for (EObject label : edge.eContents()) {
      if (get(label, "layoutConstraint") instanceof EObject offset) {
        set(offset, "x", 0);
        set(offset, "y", (int) Math.round(labelOffset(bar).dot(across)));
      }
    }
  }

  private Point below(Joint joint, int width, int height) {
    Point centre = pixel(joint).plus(0, height / 2.0 + 3);
    take(centre, width, height);
    return centre;
  }

  private Point hinge(Joint at, Joint other) {
    return pixel(at).plus(pixel(other).minus(pixel(at)).unit(), 14);
  }

  private Point pixel(Joint joint) {
    return new Point(MARGIN, MARGIN / 2).plus(onPage(joint).minus(corner), scale);
  }

  /** In metres, with y pointing down. */
  private Point onPage(Joint joint) {
    return new Point(
        scenario.getRightX() * joint.getX() + scenario.getRightZ() * joint.getZ(),
        scenario.isPlan() ? joint.getZ() : -joint.getY());
  }

  private void set(EObject owner, String name, int value) {
    if (get(owner, name) instanceof Integer present && present != value) {
      moves.add(() -> owner.eSet(owner.eClass().getEStructuralFeature(name), value));
    }
  }

  private static @Nullable Object get(EObject owner, String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    return feature == null ? null : owner.eGet(feature);
  }
}
