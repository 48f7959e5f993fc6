package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.nonlinear.LoadPath.End;
import org.betaframe.mechanics.solver.nonlinear.LoadPath.Event;
import org.betaframe.mechanics.solver.nonlinear.LoadPath.Point;
import org.jspecify.annotations.Nullable;

/** Tells crushing and rupture, a limit point and buckling apart, at the end of a load path. */
record Diagnosis(LayeredFrame frame, Stage stage, Newton newton) {
  /** A mode with this share of its elastic stiffness has none. */
  private static final double SINGULAR = 1e-4;

  /**
   * Puts the frame at a point and says how the frame fails there. Unless it is known to fail, the
   * answer is null if no fibre is spent and no mode has lost its stiffness.
   */
  End.@Nullable Peak examine(Point point, boolean fails) {
    Assembler equations = frame.equations;
    double[] pattern = stage.pattern();
    frame.visit(point.step());
    equations.factor();
    if (point.utilisation() > 1 - 1e-6) {
      return new End.Peak(point, Event.STRAIN, newton.spent(), point.rate());
    }
    double[] mode = equations.probe();
    double stiffness = 0;
    for (int i = 0; i < 6; i++) {
      double[] push = mode.clone();
      equations.solve(mode);
      double size = DenseVectors.largest(mode);
      stiffness = DenseVectors.dot(push, mode) / (size * size);
      DenseVectors.scale(mode, 1 / size);
    }
    double elastic = frame.elasticWork(mode);
    boolean singular = Math.abs(stiffness) < (fails ? 10 : 1) * SINGULAR * elastic;
    if (!fails && !singular) {
      return null;
    }
    // At a limit point the loads work on the mode, and it makes up all of the flexibility.
    double work = DenseVectors.dot(pattern, mode);
    double[] rate = pattern.clone();
    equations.solve(rate);
    boolean driven = work * work / (stiffness * DenseVectors.dot(pattern, rate)) > 0.5;
    boolean branches = singular && !driven;
    // Twin hinges that crush also branch, but nobody would call that buckling.
    Outcome.Cause cause =
        branches && point.utilisation() < LoadPath.UNDOUBTED
            ? Outcome.Cause.BUCKLING
            : Outcome.Cause.LIMIT_POINT;
    Event event = branches ? Event.BRANCH : Event.LEVEL_CURVE;
    if (!singular && stage.released() && point.loadFactor() < 1.1 * point.carried()) {
      // The load has fallen to its mean, so that mean is at its top.
      event = Event.LEVEL_CURVE;
    } else if (!singular && point.utilisation() > 0) {
      // The frame snaps with stiffness to spare, as a section passes a corner of its law.
      event = Event.STRAIN;
    }
    return new End.Peak(
        point,
        event,
        new Outcome.Collapse(cause, frame.mostStrained(mode)),
        singular ? mode : rate);
  }
}
