package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;

/**
 * Loads that rise together: held + μ · pattern, for a load factor μ.
 *
 * @param pattern on the unknown freedoms alone
 * @param scale the multiple of the frame's loads that acts at μ = 1
 * @param released whether the pattern is the force of members that were lost at once. The frame's
 *     own loads then act in full at every μ
 */
record Stage(double[] held, double[] pattern, double scale, boolean released) {
  /** A multiple of all loads, from none. */
  static Stage ofAll(Assembler equations, double scale) {
    return new Stage(equations.newVector(), loads(equations, scale, scale), scale, false);
  }

  /** A multiple of the gravity loads, from none. */
  static Stage ofGravity(Assembler equations, double scale) {
    return new Stage(equations.newVector(), loads(equations, scale, 0), scale, false);
  }

  /** A multiple of the lateral loads, after that of the gravity loads. */
  static Stage ofLateral(Assembler equations, double scale) {
    return new Stage(loads(equations, scale, 0), loads(equations, 0, scale), scale, false);
  }

  /** From the frame's present resistance to a multiple of all its loads. */
  static Stage releasing(Assembler equations, double scale) {
    double[] held = equations.onUnknowns(equations.resistance);
    double[] pattern = loads(equations, scale, scale);
    DenseVectors.add(pattern, -1, held);
    return new Stage(held, pattern, scale, true);
  }

  private static double[] loads(Assembler equations, double gravity, double lateral) {
    double[] loads = equations.newVector();
    DenseVectors.add(loads, gravity, equations.gravity);
    DenseVectors.add(loads, lateral, equations.lateral);
    return equations.onUnknowns(loads);
  }
}
