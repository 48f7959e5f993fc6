package org.betaframe.study.section;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.section.MomentCurvature;
import org.betaframe.study.expression.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The highest moment of a layered section, as an operation on the values of its slots.
 *
 * @param name of the section and its sense of bending
 */
public record Capacity(LayeredSection layers, String name) implements Kernel {
  @Override
  public double evaluate(double[] arguments, double @Nullable [] partials) {
    boolean finite = Arrays.stream(arguments).allMatch(Double::isFinite);
    if (partials != null) {
      Arrays.fill(partials, finite ? 0 : Double.NaN);
    }
    return finite ? new MomentCurvature(layers, arguments).capacity(partials) : Double.NaN;
  }

  @Override
  public Account account(double[] arguments) {
    return new Account("MR", "the top of the moment–curvature curve of the " + name, List.of(), "");
  }
}
