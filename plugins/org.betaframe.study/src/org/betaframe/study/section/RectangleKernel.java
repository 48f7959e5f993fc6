package org.betaframe.study.section;

import java.util.Arrays;
import org.betaframe.mechanics.concrete.BeamBending;
import org.betaframe.mechanics.concrete.ReinforcedRectangle;
import org.betaframe.study.expression.Kernel;
import org.jspecify.annotations.Nullable;

/** The mechanics of a reinforced rectangle in bending, as operations on its components. */
enum RectangleKernel implements Kernel {
  RESISTANCE {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      return BeamBending.saggingResistance(rectangle(arguments), partials);
    }
  },

  /** x/d. It serves warnings only, so it has no derivative. */
  NEUTRAL_AXIS {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      if (partials != null) {
        Arrays.fill(partials, Double.NaN);
      }
      return BeamBending.neutralAxisRatio(rectangle(arguments));
    }
  };

  static ReinforcedRectangle rectangle(double[] a) {
    return new ReinforcedRectangle(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  }
}
