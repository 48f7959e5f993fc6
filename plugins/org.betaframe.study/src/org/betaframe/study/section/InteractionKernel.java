package org.betaframe.study.section;

import static org.betaframe.mechanics.concrete.ColumnInteraction.AXIAL;
import static org.betaframe.mechanics.concrete.ColumnInteraction.MOMENT;

import java.util.List;
import org.betaframe.mechanics.concrete.ColumnInteraction;
import org.betaframe.mechanics.concrete.ReinforcedRectangle;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.study.expression.Kernel;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The utilisation u of a reinforced rectangle, as an operation on its components, then N and M.
 *
 * @param oneSided whether to give 2 u(N, 0) − u(N, −M) for M < 0, which continues the positive side
 *     without a kink
 */
record InteractionKernel(StressBlock block, boolean oneSided) implements Kernel {
  @Override
  public double evaluate(double[] arguments, double @Nullable [] partials) {
    ReinforcedRectangle section = RectangleKernel.rectangle(arguments);
    if (!(oneSided && arguments[MOMENT] < 0)) {
      return ColumnInteraction.utilisation(
          section, block, arguments[AXIAL], arguments[MOMENT], partials);
    }
    double[] onAxis = partials == null ? null : new double[partials.length];
    double centred = ColumnInteraction.utilisation(section, block, arguments[AXIAL], 0, onAxis);
    double mirrored =
        ColumnInteraction.utilisation(
            section, block, arguments[AXIAL], -arguments[MOMENT], partials);
    if (partials != null && onAxis != null) {
      for (int i = 0; i < MOMENT; i++) {
        partials[i] = 2 * onAxis[i] - partials[i];
      }
    }
    return 2 * centred - mirrored;
  }

  @Override
  public Account account(double[] arguments) {
    return new Account(
        "u",
        onRay(arguments[AXIAL], arguments[MOMENT], evaluate(arguments, null)),
        List.of("b", "h", "As_other", "As", "cover", "fc", "fy", "Es", "N", "M"),
        "");
  }

  /** What a utilisation means on the N–M diagram, where a checker can verify it. */
  static String onRay(double axial, double moment, double utilisation) {
    return "the load over the resistance on the same ray of the N–M diagram, by strain compatibility"
        + (utilisation > 0
            ? "; the ray meets the diagram at N = "
                + Figures.significant(axial / utilisation, 5)
                + " and M = "
                + Figures.significant(moment / utilisation, 5)
            : "");
  }
}
