package org.betaframe.mechanics.concrete;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The resistance of a T, a rectangle or a circle to an axial force with a moment, by strain
 * compatibility under the rules of any code. It measures along the ray from the origin through the
 * load, as {@link ColumnInteraction} does for the one case that must be fastest.
 *
 * <p>The values are listed by the constants here. A flange lies at the top. N is positive in
 * tension, and M when it stretches the bottom.
 *
 * @param bars for a circle, into how many its steel is divided; 0 for steel at the top and the
 *     bottom
 */
public record ShapedInteraction(int bars, StrainRules rules) {
  public static final int WIDTH = 0;
  public static final int HEIGHT = 1;
  public static final int TOP_STEEL = 2;
  public static final int BOTTOM_STEEL = 3;
  public static final int COVER = 4;
  public static final int FLANGE_WIDTH = 5;
  public static final int FLANGE_DEPTH = 6;
  public static final int STRENGTH = 7;
  public static final int YIELD_STRESS = 8;
  public static final int STEEL_MODULUS = 9;
  public static final int AXIAL = 10;
  public static final int MOMENT = 11;

  /**
   * The resultants of one strain plane are closed forms, which central differences of this relative
   * step give to 1e-9.
   */
  private static final double STEP = 1e-6;

  private static final int MOST_STEPS = 2000;

  /** A strain plane: which face is the more compressed, and how far through the domains it is. */
  private record Plane(boolean topIsNear, double stage) {}

  /** From the bottom of a circle. One bar lies there, in the plane of bending. */
  public static double barAngle(int bar, int bars) {
    return 2 * Math.PI * bar / bars;
  }

  /**
   * The load over the resistance on the same ray.
   *
   * @param gradient if given, overwritten with the derivative by each value
   */
  public double utilisation(double[] values, double @Nullable [] gradient) {
    Plane plane = values[AXIAL] == 0 && values[MOMENT] == 0 ? null : plane(values);
    if (plane == null) {
      return constant(
          values[AXIAL] == 0 && values[MOMENT] == 0 ? 0 : ColumnInteraction.NO_RESISTANCE,
          gradient);
    }
    double[] reached = resultant(values, plane);
    double lever = values[HEIGHT];
    double utilisation =
        (Math.abs(values[AXIAL]) + Math.abs(values[MOMENT]) / lever)
            / (Math.abs(reached[0]) + Math.abs(reached[1]) / lever);
    if (!(utilisation < ColumnInteraction.NO_RESISTANCE)) {
      return constant(ColumnInteraction.NO_RESISTANCE, gradient);
    }
    if (gradient != null) {
      // On the diagram's tangent, the slide of the resistance along the diagram drops out.
      Plane before = new Plane(plane.topIsNear, Math.max(0, plane.stage - STEP / 100));
      Plane after =
          new Plane(plane.topIsNear, Math.min(ShapedSection.LAST_STAGE, plane.stage + STEP / 100));
      double[] from = resultant(values, before);
      double[] to = resultant(values, after);
      boolean tip = Math.abs(cross(from, to)) <= 1e-13 * reached[0] * reached[0] * lever;
      double[] normal =
          tip
              ? new double[] {1 / reached[0], 0}
              : normal(reached, to[0] - from[0], to[1] - from[1]);
      differentiate(
          values, normal, moved -> utilisation * dot(normal, resultant(moved, plane)), gradient);
    }
    return utilisation;
  }

  /** The strain of the farthest bars at that resistance, positive in tension. */
  public double steelStrain(double[] values) {
    Plane plane = values[AXIAL] == 0 && values[MOMENT] == 0 ? null : plane(values);
    if (plane == null) {
      return rules.steelLimit();
    }
    ShapedSection section = new ShapedSection(values, bars, plane.topIsNear, rules);
    section.moveTo(plane.stage);
    return section.steelStrain;
  }

  /**
   * The load over the chord of one branch of the diagram, which lies inside it. It is linear in the
   * load.
   *
   * @param yielding the branch from uniform tension to the balanced point; otherwise from there to
   *     uniform compression
   */
  public double chordUtilisation(double[] values, boolean bottomStretched, boolean yielding) {
    double balanced = new ShapedSection(values, bars, bottomStretched, rules).balancedStage();
    double[] from = resultant(values, new Plane(bottomStretched, balanced));
    double[] to =
        resultant(values, new Plane(bottomStretched, yielding ? 0 : ShapedSection.LAST_STAGE));
    return dot(
        normal(from, to[0] - from[0], to[1] - from[1]),
        new double[] {values[AXIAL], values[MOMENT]});
  }

  private static double constant(double value, double @Nullable [] gradient) {
    if (gradient != null) {
      Arrays.fill(gradient, 0);
    }
    return value;
  }

  private static void differentiate(
      double[] values, double[] normal, ToDoubleFunction<double[]> resistance, double[] gradient) {
    double[] moved = values.clone();
    for (int i = 0; i < AXIAL; i++) {
      double step = STEP * values[i];
      moved[i] = values[i] + step;
      double ahead = step > 0 ? resistance.applyAsDouble(moved) : 0;
      moved[i] = values[i] - step;
      gradient[i] = step > 0 ? (resistance.applyAsDouble(moved) - ahead) / (2 * step) : 0;
      moved[i] = values[i];
    }
    gradient[AXIAL] = normal[0];
    gradient[MOMENT] = normal[1];
  }

  /** Of the line through a point in a direction, scaled to give 1 on that line. */
  private static double[] normal(double[] point, double axial, double moment) {
    double reach = moment * point[0] - axial * point[1];
    return new double[] {moment / reach, -axial / reach};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1];
  }

  private static double cross(double[] a, double[] b) {
    return a[0] * b[1] - a[1] * b[0];
  }

  /** N and M in the signs of the load. */
  private double[] resultant(double[] values, Plane plane) {
    ShapedSection section = new ShapedSection(values, bars, plane.topIsNear, rules);
    section.moveTo(plane.stage);
    return new double[] {-section.force, plane.topIsNear ? section.moment : -section.moment};
  }

  /** The plane whose resultant lies on the load's ray; null if there is none. */
  private @Nullable Plane plane(double[] values) {
    for (boolean topIsNear : new boolean[] {values[MOMENT] >= 0, values[MOMENT] < 0}) {
      ShapedSection section = new ShapedSection(values, bars, topIsNear, rules);
      double target =
          ColumnInteraction.bearing(
              -values[AXIAL], (topIsNear ? 1 : -1) * values[MOMENT] / section.height());
      DoubleUnaryOperator miss =
          stage -> {
            section.moveTo(stage);
            return ColumnInteraction.bearing(section.force, section.moment / section.height())
                - target;
          };
      double atTension = miss.applyAsDouble(0);
      double atCompression = miss.applyAsDouble(ShapedSection.LAST_STAGE);
      if (Math.abs(atTension) < 1e-13 || Math.abs(atCompression) < 1e-13) {
        return new Plane(topIsNear, Math.abs(atTension) < 1e-13 ? 0 : ShapedSection.LAST_STAGE);
      }
      if (atTension > 0 && atCompression < 0) {
        double stage =
            new BrentSolver(1e-15, 1e-14, 1e-14)
                .solve(MOST_STEPS, miss::applyAsDouble, 0, ShapedSection.LAST_STAGE, 1.25);
        return Math.abs(miss.applyAsDouble(stage)) < 1e-6 ? new Plane(topIsNear, stage) : null;
      }
    }
    return null;
  }
}
