package org.betaframe.mechanics.solver.nonlinear;

import java.util.LinkedHashMap;
import java.util.Map;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.section.Fibres;
import org.betaframe.mechanics.section.LayeredSection;
import org.jspecify.annotations.Nullable;

/** A frame of corotational elements, and how far its displacements have taken it. */
final class LayeredFrame {
  /**
   * No step turns a chord by more than this, or than a quarter of the largest rotation so far. A
   * longer one could leap across the unstable range of a shallow arch.
   */
  private static final double TURN = 0.004;

  final Model<Corotational> model;
  final Adjoint adjoint;

  private final Map<LayeredSection, Fibres> fibres = new LinkedHashMap<>();
  private final int[] slots;
  private final double[] change = new double[5];

  LayeredFrame(Mesh mesh, double[] parameters, boolean pushed) {
    model =
        new Model<>(
            mesh,
            parameters,
            pushed,
            (span, freedoms, from, to) -> {
              LayeredSection section = mesh.frame.layers().get(span.index);
              Fibres layers =
                  section == null
                      ? null
                      : fibres.computeIfAbsent(section, s -> new Fibres(s, parameters));
              return new Corotational(span, freedoms, from, to, layers);
            });
    adjoint = new Adjoint(model);
    slots = fibres.keySet().stream().flatMapToInt(LayeredSection::slots).distinct().toArray();
  }

  boolean hasLayers() {
    return !fibres.isEmpty();
  }

  /** Takes up the current parameters, with the frame at rest; or says why they are impossible. */
  @Nullable Outcome reset() {
    for (int slot : slots) {
      if (!Double.isFinite(model.p[slot])) {
        return new Outcome.NonPhysical("a strength or a size of a section is not a finite number");
      }
    }
    fibres.values().forEach(Fibres::update);
    model.reset();
    return null;
  }

  /** The element whose fibres are nearest to crushing or rupture. */
  Corotational mostUsed() {
    Corotational most = model.elements.get(0);
    double worst = -1;
    for (Corotational element : model.elements) {
      double used = element.utilisation();
      // Of twins in a symmetric frame, round-off must not pick now one and now the other.
      if (used > worst * (1 + 1e-10)) {
        most = element;
        worst = used;
      }
    }
    return most;
  }

  double utilisation() {
    return hasLayers() ? mostUsed().utilisation() : 0;
  }

  /** The largest rotation of a chord, or strain along one. */
  double distortion() {
    double largest = 0;
    for (Corotational element : model.elements) {
      largest = Math.max(largest, Math.abs(element.deformations[Element.SWAY]));
      largest = Math.max(largest, Math.abs(element.deformations[Element.STRETCH]) / element.length);
    }
    return largest;
  }

  /** The largest multiple of a motion that turns no chord too far. */
  double safeTurn(double[] motion) {
    double rate = 0;
    for (Corotational element : model.elements) {
      element.project(motion, change);
      rate = Math.max(rate, Math.abs(change[Element.SWAY]));
      rate = Math.max(rate, Math.abs(change[Element.STRETCH]) / element.length / 10);
    }
    return Math.max(TURN, Math.min(0.1, distortion() / 4)) / rate;
  }

  /** The multiple of a motion that would by itself crush or rupture a fibre. */
  double spendingMultiple(double[] motion) {
    double rate = 0;
    for (Corotational element : model.elements) {
      element.project(motion, change);
      rate = Math.max(rate, element.utilisationOf(change));
    }
    return 1 / rate;
  }

  /** As {@link Adjoint#gather}, with the derivatives by the materials. */
  void gather(double loadFactor) {
    adjoint.gather(loadFactor, true);
    fibres.values().forEach(layers -> layers.flush(adjoint.gradient));
  }
}
