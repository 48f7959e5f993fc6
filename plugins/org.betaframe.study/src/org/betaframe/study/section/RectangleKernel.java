package org.betaframe.study.section;

import static org.betaframe.mechanics.concrete.ColumnInteraction.AXIAL;
import static org.betaframe.mechanics.concrete.ColumnInteraction.MOMENT;

import java.util.Arrays;
import org.betaframe.mechanics.concrete.BeamBending;
import org.betaframe.mechanics.concrete.ColumnInteraction;
import org.betaframe.mechanics.concrete.ReinforcedRectangle;
import org.betaframe.study.expression.Kernel;
import org.jspecify.annotations.Nullable;

/** The mechanics of a reinforced rectangle as operations on its components, then N and M. */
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
  },

  UTILISATION {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      return ColumnInteraction.utilisation(
          rectangle(arguments), arguments[AXIAL], arguments[MOMENT], partials);
    }
  },

  /** u(N, M) for M ≥ 0, and 2 u(N, 0) − u(N, −M) below, which joins it without a kink. */
  ONE_SIDED_UTILISATION {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      if (!(arguments[MOMENT] < 0)) {
        return UTILISATION.evaluate(arguments, partials);
      }
      ReinforcedRectangle section = rectangle(arguments);
      double[] onAxis = partials == null ? null : new double[partials.length];
      double centred = ColumnInteraction.utilisation(section, arguments[AXIAL], 0, onAxis);
      double mirrored =
          ColumnInteraction.utilisation(section, arguments[AXIAL], -arguments[MOMENT], partials);
      if (partials != null && onAxis != null) {
        for (int i = 0; i < MOMENT; i++) {
          partials[i] = 2 * onAxis[i] - partials[i];
        }
      }
      return 2 * centred - mirrored;
    }
  };

  private static ReinforcedRectangle rectangle(double[] a) {
    return new ReinforcedRectangle(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  }
}
