package org.betaframe.study.section;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.concrete.BeamBending;
import org.betaframe.mechanics.concrete.ReinforcedRectangle;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.study.expression.Kernel;
import org.jspecify.annotations.Nullable;

/** The mechanics of a reinforced rectangle in bending, as operations on its components. */
enum RectangleKernel implements Kernel {
  RESISTANCE {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      return BeamBending.saggingResistance(rectangle(arguments), partials);
    }

    @Override
    public Account account(double[] arguments) {
      StressBlock block = StressBlock.ORDINARY;
      boolean crushed = BeamBending.neutralAxisRatio(rectangle(arguments)) * block.depth() >= 1;
      return new Account(
          "MR",
          "the resistance to bending, with the stretched steel As yielding and a uniform block of stress",
          List.of("b", "h", "", "As", "cover", "fc", "fy", ""),
          crushed
              ? block.stress() + " * fc * b * (h - cover)^2 / 2"
              : "As * fy * (h - cover - As * fy / (2 * " + block.stress() + " * fc * b))");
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
