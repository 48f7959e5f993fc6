package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Settlement;

/** The stiffness equations of a frame. Vectors are indexed by freedom. */
final class Equilibrium {
  /** Beyond this condition number, forces in the stiffest members are mostly round-off. */
  private static final double HOPELESS = 2e14;

  /** Beyond this one, a solution is improved by iterating on its residual. */
  private static final double DELICATE = 1e7;

  private final Layout layout;
  private final double[] p;

  /** Not the spans that responses are read from: trial displacements overwrite their forces. */
  private final Span[] spans;

  private final SparseCholesky stiffness;
  private final double[] residual;
  private final double[] triangle = new double[21];
  private final double[] ends = new double[6];
  private final double[] forces = new double[6];
  private int refinements;

  Equilibrium(Layout layout, Slots slots, double[] parameters) {
    this.layout = layout;
    p = parameters;
    spans = new Span[layout.frame.members().size()];
    Arrays.setAll(spans, m -> new Span(layout, slots, m, parameters));
    stiffness = new SparseCholesky(layout.pattern);
    residual = new double[layout.pattern.size()];
  }

  /** False if a solution would have no correct digits. */
  boolean factor() {
    stiffness.clear();
    for (int m = 0; m < spans.length; m++) {
      spans[m].axis.measure(p);
      spans[m].stiffness(triangle, ends, forces);
      stiffness.add(m, triangle);
    }
    for (int freedom : layout.sprung) {
      double spring = p[layout.restraint[freedom]];
      // A hinged joint on a slack spring stays still: no load reaches its equation.
      boolean loose = spring == 0 && freedom % 3 == 2 && !layout.rigid[freedom / 3];
      stiffness.addToDiagonal(layout.equation[freedom], loose ? 1 : spring);
    }
    if (!stiffness.factor()) {
      return false;
    }
    double condition = stiffness.condition();
    refinements = condition < DELICATE ? 0 : condition < 1e11 ? 1 : condition < 1e13 ? 3 : 8;
    return condition < HOPELESS;
  }

  /**
   * Writes the displacements, and those of the ground, under loads and settlements whose sizes are
   * read from {@code magnitudes}.
   */
  void displace(double[] magnitudes, double[] displacements, double[] ground) {
    prepare(magnitudes, displacements, ground);
    for (int pass = 0; pass <= refinements; pass++) {
      unbalance(magnitudes, displacements, ground);
      correct(displacements);
    }
  }

  /** The forces of the loads on the free freedoms. It writes the movements of the held ones. */
  double[] appliedForces(double[] magnitudes, double[] held) {
    double[] ground = new double[held.length];
    prepare(magnitudes, held, ground);
    unbalance(magnitudes, new double[held.length], ground);
    return IntStream.of(layout.equation)
        .mapToDouble(equation -> equation < 0 ? 0 : residual[equation])
        .toArray();
  }

  /** The forces that hold some displacements, with another value in each slot of a stiffness. */
  double[] resistance(double[] displacements, IntToDoubleFunction slots) {
    double[] held = new double[displacements.length];
    for (Span span : spans) {
      for (int i = 0; i < 6; i++) {
        ends[i] = displacements[span.freedom(i)];
      }
      span.deform(
          ends,
          false,
          slots.applyAsDouble(span.member.axialStiffness()),
          slots.applyAsDouble(span.member.bendingStiffness()));
      span.endForces(forces);
      for (int i = 0; i < 6; i++) {
        held[span.freedom(i)] += forces[i];
      }
    }
    for (int freedom : layout.sprung) {
      held[freedom] += slots.applyAsDouble(layout.restraint[freedom]) * displacements[freedom];
    }
    return held;
  }

  /** Forces in coordinates whose squared length is the work that they would do. */
  double[] whitened(double[] nodalForces) {
    Arrays.fill(residual, 0);
    for (int freedom = 0; freedom < nodalForces.length; freedom++) {
      addToResidual(freedom, nodalForces[freedom]);
    }
    stiffness.whiten(residual);
    return residual.clone();
  }

  private void prepare(double[] magnitudes, double[] displacements, double[] ground) {
    Arrays.fill(ground, 0);
    Arrays.fill(displacements, 0);
    for (Settlement settlement : layout.settlements) {
      int freedom = 3 * settlement.node() + 1;
      ground[freedom] -= magnitudes[settlement.downward()];
      if (layout.restraint[freedom] == Layout.HELD) {
        displacements[freedom] = ground[freedom];
      }
    }
    for (Span span : spans) {
      span.loads.integrate(magnitudes);
    }
  }

  private void unbalance(double[] magnitudes, double[] displacements, double[] ground) {
    Arrays.fill(residual, 0);
    for (NodalLoad load : layout.nodalLoads) {
      for (int f = 0; f < 3; f++) {
        addToResidual(3 * load.node() + f, magnitudes[Layout.component(load, f)]);
      }
    }
    for (int freedom : layout.sprung) {
      addToResidual(freedom, p[layout.restraint[freedom]] * ground[freedom]);
    }
    subtractResistance(displacements, true);
  }

  /** Writes the displacements under nodal forces alone, with the supports at rest. */
  void solve(double[] nodalForces, double[] displacements) {
    Arrays.fill(displacements, 0);
    for (int pass = 0; pass <= refinements; pass++) {
      Arrays.fill(residual, 0);
      for (int freedom = 0; freedom < nodalForces.length; freedom++) {
        addToResidual(freedom, nodalForces[freedom]);
      }
      if (pass > 0) {
        subtractResistance(displacements, false);
      }
      correct(displacements);
    }
  }

  /** Member by member, so that a stiff member's round-off does not swamp a soft one's force. */
  private void subtractResistance(double[] displacements, boolean loaded) {
    for (Span span : spans) {
      for (int i = 0; i < 6; i++) {
        ends[i] = displacements[span.freedom(i)];
      }
      span.deform(ends, loaded);
      span.endForces(forces);
      for (int i = 0; i < 6; i++) {
        addToResidual(span.freedom(i), -forces[i]);
      }
    }
    for (int freedom : layout.sprung) {
      addToResidual(freedom, -p[layout.restraint[freedom]] * displacements[freedom]);
    }
  }

  private void addToResidual(int freedom, double force) {
    if (layout.equation[freedom] >= 0) {
      residual[layout.equation[freedom]] += force;
    }
  }

  private void correct(double[] displacements) {
    stiffness.solve(residual);
    for (int freedom = 0; freedom < displacements.length; freedom++) {
      if (layout.equation[freedom] >= 0) {
        displacements[freedom] += residual[layout.equation[freedom]];
      }
    }
  }
}
