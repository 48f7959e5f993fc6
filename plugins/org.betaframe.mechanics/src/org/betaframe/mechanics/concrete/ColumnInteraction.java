package org.betaframe.mechanics.concrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resistance of a rectangle to an axial force and a moment about mid-height: a stress block, the
 * strain domains of NBR 6118, elastic-plastic bars that displace no concrete, and no partial
 * factors. A cover beyond half the height puts the bars at mid-height.
 */
public final class ColumnInteraction {
  /** The utilisation where nothing resists along the ray; no result is larger. */
  public static final double NO_RESISTANCE = 1e9;

  /** A gradient's index of the axial force, after the section's components. */
  public static final int AXIAL = ReinforcedRectangle.COMPONENTS;

  /** A gradient's index of the moment. */
  public static final int MOMENT = AXIAL + 1;

  /** Bearings this close are the same direction. */
  private static final double ALIGNED = 1e-14;

  /** A search that ends this far off has closed on a jump, where the curve meets the origin. */
  private static final double MISSED = 1e-6;

  private static final int STEPS = 200;

  private ColumnInteraction() {}

  /**
   * |S|/|R|, where R is the resistance on the ray from the origin through the load effect S
   * (Facholli and Beck, 2022, equation 12).
   *
   * @param axial in N, positive in tension
   * @param moment in N·m, positive when it stretches the bottom
   * @param gradient if given, its first 10 entries are overwritten; with zeros where the result is
   *     0 or {@link #NO_RESISTANCE}. At the two tips of the curve, which are corners, the
   *     derivative with respect to the moment is given as 0.
   */
  public static double utilisation(
      ReinforcedRectangle s,
      StressBlock block,
      double axial,
      double moment,
      double @Nullable [] gradient) {
    if (gradient != null) {
      Arrays.fill(gradient, 0, MOMENT + 1, 0);
    }
    if (axial == 0 && moment == 0) {
      return 0;
    }
    UltimateStrain state = new UltimateStrain(s, block);
    double n = -axial;
    double m = moment / state.height;
    double size = Math.abs(n) + Math.abs(m);
    if (!Double.isFinite(size)) {
      return NO_RESISTANCE;
    }
    if (size == 0) {
      return 0;
    }
    double target = bearing(n, m);
    state.moveTo(0);
    double fromTension = bearing(state.force, state.moment) - target;
    state.moveTo(UltimateStrain.LAST_STAGE);
    double fromCompression = target - bearing(state.force, state.moment);
    boolean tip = Math.min(Math.abs(fromTension), Math.abs(fromCompression)) <= ALIGNED;
    double sign = 1;
    if (tip) {
      state.moveTo(Math.abs(fromTension) <= ALIGNED ? 0 : UltimateStrain.LAST_STAGE);
    } else {
      if (fromTension < 0 || fromCompression < 0) {
        state.turnOver();
        sign = -1;
      }
      if (!align(state, n / size, sign * m / size)) {
        return NO_RESISTANCE;
      }
    }
    double utilisation = size / (Math.abs(state.force) + Math.abs(state.moment));
    if (!(utilisation < NO_RESISTANCE)) {
      return NO_RESISTANCE;
    }
    if (gradient != null) {
      // u R = S. Projected on the curve's normal (a, b), the slide of R along the curve drops out.
      double a = state.momentByStage;
      double b = -state.forceByStage;
      if (tip || a * state.force + b * state.moment == 0) {
        a = 1;
        b = 0;
      }
      double reach = a * state.force + b * state.moment;
      a /= reach;
      b /= reach;
      state.gradient(-utilisation * a, -utilisation * b, gradient);
      gradient[ReinforcedRectangle.HEIGHT] -= b * sign * m / state.height;
      gradient[AXIAL] = -a;
      gradient[MOMENT] = b * sign / state.height;
      s.clearUnphysical(gradient);
      for (int i = 0; i <= MOMENT; i++) {
        gradient[i] = Double.isFinite(gradient[i]) ? gradient[i] : 0;
      }
    }
    return utilisation;
  }

  /** Moves the state onto the ray, by Newton steps within a bracket; false if it is never there. */
  private static boolean align(UltimateStrain state, double n, double m) {
    double target = bearing(n, m);
    double low = 0;
    double high = UltimateStrain.LAST_STAGE;
    double stage = 1.25;
    double lastStep = high;
    double miss = Double.NaN;
    for (int i = 0; i < STEPS; i++) {
      state.moveTo(stage);
      miss = bearing(state.force, state.moment) - target;
      if (miss > 0) {
        low = stage;
      } else {
        high = stage;
      }
      if (Math.abs(miss) <= ALIGNED || high - low <= 4 * Math.ulp(high)) {
        break;
      }
      double step =
          (m * state.force - n * state.moment) / (n * state.momentByStage - m * state.forceByStage);
      boolean useful =
          stage + step > low && stage + step < high && Math.abs(step) < 0.75 * lastStep;
      double next = useful ? stage + step : (low + high) / 2;
      lastStep = useful ? Math.abs(step) : high - low;
      stage = next;
    }
    return Math.abs(miss) <= MISSED;
  }

  /**
   * A cheap stand-in for the polar angle: 0 in compression, 1 in positive bending and 2 in tension,
   * from −1 to 3. The origin counts as tension, where the curve of plain concrete starts.
   */
  static double bearing(double compression, double moment) {
    double size = Math.abs(compression) + Math.abs(moment);
    return size == 0 ? 2 : compression >= 0 ? moment / size : 2 - moment / size;
  }

  /**
   * The resistance curve, from uniform tension through positive moments to uniform compression and
   * back; the last point repeats the first. Points are spread about evenly along it.
   *
   * @param points how many to return, at least 5
   */
  public static List<Forces> curve(ReinforcedRectangle s, StressBlock block, int points) {
    if (points < 5) {
      throw new IllegalArgumentException("a closed curve needs at least 5 points, not " + points);
    }
    UltimateStrain state = new UltimateStrain(s, block);
    List<Forces> curve = branch(state, points / 2, 1);
    state.turnOver();
    List<Forces> back = branch(state, (points - 1) / 2, -1);
    for (int i = back.size() - 2; i > 0; i--) {
      curve.add(back.get(i));
    }
    curve.add(curve.get(0));
    return List.copyOf(curve);
  }

  private static List<Forces> branch(UltimateStrain state, int segments, double sign) {
    int samples = 24 * Math.max(segments, 32);
    double[] travelled = new double[samples + 1];
    state.moveTo(0);
    for (int i = 1; i <= samples; i++) {
      double force = state.force;
      double moment = state.moment;
      state.moveTo(UltimateStrain.LAST_STAGE * i / samples);
      // Drawn on its own axes, the curve is about as tall as it is wide.
      travelled[i] =
          travelled[i - 1] + Math.hypot(state.force - force, 4 * (state.moment - moment));
    }
    List<Forces> branch = new ArrayList<>();
    for (int k = 0, i = 0; k <= segments; k++) {
      while (i < samples && (k == segments || travelled[i] < travelled[samples] * k / segments)) {
        i++;
      }
      state.moveTo(UltimateStrain.LAST_STAGE * i / samples);
      branch.add(new Forces(-state.force, sign * state.moment * state.height));
    }
    return branch;
  }
}
