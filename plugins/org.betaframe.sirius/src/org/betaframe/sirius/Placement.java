package org.betaframe.sirius;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.model.expanded.Bar;
import org.betaframe.model.expanded.Joint;
import org.betaframe.model.expanded.Part;
import org.betaframe.model.expanded.Situation;
import org.betaframe.report.drawing.Point;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Puts the shapes of a diagram at their true coordinates, through EMF's reflective API. */
final class Placement {
  private static final double MARGIN = 90;
  private static final double TYPICAL_PIXELS = 130;
  private static final int LABEL_OFFSET = 8;
  private static final String STRAIGHT = "[0, 0, 0, 0]$[0, 0, 0, 0]";

  private final double scale;
  private final Point corner;
  private final List<Runnable> moves = new ArrayList<>();

  private Placement(Situation situation) {
    List<Bar> bars = situation.getBars();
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
            situation.getJoints().stream().mapToDouble(Joint::getX).min().orElse(0),
            situation.getJoints().stream().mapToDouble(Joint::getY).max().orElse(0));
  }

  /** What must be done, in a transaction, to put everything in its place; empty if all is. */
  static List<Runnable> moves(Situation situation, EObject diagram) {
    Placement placement = new Placement(situation);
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
      Point centre = centre(part, String.valueOf(get(mapping, "name")), width);
      set(bounds, "x", (int) Math.round(centre.x() - width / 2.0));
      set(bounds, "y", (int) Math.round(centre.y() - height / 2.0));
    }
  }

  private Point centre(Part part, String mapping, int width) {
    if (part instanceof Bar bar) {
      Point middle = pixel(bar.getStart()).towards(pixel(bar.getEnd()), 0.5);
      return isSteep(bar) ? middle.plus(-width / 2.0 - 6, 0) : middle.plus(0, -16);
    }
    Point at = pixel((Joint) part);
    return switch (mapping) {
      case "Load" -> at.plus(-width / 2.0 - 6, -16);
      case "Verdict" -> at.plus(width / 2.0 + 8, -24);
      default -> at;
    };
  }

  private void straighten(EObject edge, EObject bends, Bar bar) {
    EAttribute points = (EAttribute) bends.eClass().getEStructuralFeature("points");
    if (((List<?>) bends.eGet(points)).size() > 2) {
      moves.add(
          () ->
              bends.eSet(points, EcoreUtil.createFromString(points.getEAttributeType(), STRAIGHT)));
    }
    // A label's offset is measured along and across its edge. It goes below or to the right.
    Point run = pixel(bar.getEnd()).minus(pixel(bar.getStart()));
    int side = (isSteep(bar) ? run.y() < 0 : run.x() > 0) ? 1 : -1;
    for (EObject label : edge.eContents()) {
      if (get(label, "layoutConstraint") instanceof EObject offset) {
        set(offset, "x", 0);
        set(offset, "y", side * (LABEL_OFFSET + (isSteep(bar) ? 22 : 12)));
      }
    }
  }

  private static boolean isSteep(Bar bar) {
    return Math.abs(bar.getEnd().getY() - bar.getStart().getY()) > 0.7 * bar.getLength();
  }

  private Point pixel(Joint joint) {
    return new Point(
        MARGIN + scale * (joint.getX() - corner.x()),
        MARGIN / 2 + scale * (corner.y() - joint.getY()));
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
