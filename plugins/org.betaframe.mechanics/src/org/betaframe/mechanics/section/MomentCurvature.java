package org.betaframe.mechanics.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * A section under a positive moment and no axial force, from rest until a fibre crushes or
 * ruptures. Its capacity is the highest moment on the way. One thread.
 */
public final class MomentCurvature {
  /** A state of the section: the curvature in 1/m and the moment in N·m. */
  public record Point(double curvature, double moment) {}

  /** Peaks are looked for between curvatures in this ratio. */
  private static final double STRIDE = 0.8;

  /** No concrete cracks, and no steel yields, while the strains over the depth differ by this. */
  private static final double ELASTIC = 5e-5;

  private static final int EVALUATIONS = 500;

  private final Fibres fibres;
  private final Resultant forces = new Resultant();
  private final double bottom;
  private final double top;
  private final double ultimate;
  private final double ultimateAxis;
  private double neutralAxis;

  /** The parameters are kept, and must not change. They must all be finite. */
  public MomentCurvature(LayeredSection section, double[] parameters) {
    fibres = new Fibres(section, parameters);
    bottom = fibres.bottom();
    top = fibres.top();
    // With the axis at the very top, plain concrete has no fibre that could limit the curvature.
    ultimateAxis = root(this::axialWhenSpent, bottom, top - 1e-6 * (top - bottom));
    ultimate = Double.isNaN(ultimateAxis) ? 0 : spentAt(ultimateAxis);
  }

  private double spentAt(double axis) {
    return 1 / fibres.utilisation(axis, 1);
  }

  private double axialWhenSpent(double axis) {
    double curvature = spentAt(axis);
    fibres.respond(axis * curvature, curvature, StrainHistory.NONE, false, forces);
    return forces.axial;
  }

  /** NaN if the function does not rise through zero between the bounds. */
  private static double root(UnivariateFunction function, double from, double to) {
    return from < to && function.value(from) <= 0 && function.value(to) >= 0
        ? new BrentSolver(1e-14, 1e-13 * (to - from), 0).solve(EVALUATIONS, function, from, to)
        : Double.NaN;
  }

  /** Finds the neutral axis by Newton's method within a bracket, and leaves the forces there. */
  private void bend(double curvature) {
    double low = bottom;
    double high = top;
    for (int i = 0; i < EVALUATIONS; i++) {
      fibres.respond(neutralAxis * curvature, curvature, StrainHistory.NONE, false, forces);
      double step = -forces.axial / (forces.axialStiffness * curvature);
      if (Math.min(Math.abs(step), high - low) <= 1e-11 * (top - bottom)) {
        return;
      }
      if (forces.axial > 0) {
        high = neutralAxis;
      } else {
        low = neutralAxis;
      }
      double next = neutralAxis + step;
      neutralAxis = i < 20 && next > low && next < high ? next : (low + high) / 2;
    }
  }

  /** The rate at which the moment falls as the curvature grows. */
  private double fall(double curvature) {
    bend(curvature);
    return forces.coupling * forces.coupling / forces.axialStiffness - forces.bendingStiffness;
  }

  /**
   * The highest moment, in N·m; 0 for a section with no depth, or one turned inside out.
   *
   * @param gradient if given, its derivatives by the slots are added to it
   */
  public double capacity(double @Nullable [] gradient) {
    if (ultimate == 0) {
      return 0;
    }
    Point peak = peak();
    if (!(peak.moment() > 0)) {
      return 0;
    }
    if (gradient != null) {
      pullBack(peak.curvature(), gradient);
    }
    return peak.moment();
  }

  /** Leaves the neutral axis at the peak. */
  private Point peak() {
    neutralAxis = ultimateAxis;
    boolean falls = fall(ultimate) > 0;
    Point best = new Point(ultimate, forces.moment);
    double bestAxis = neutralAxis;
    for (double after = ultimate; after * (top - bottom) > ELASTIC; after *= STRIDE) {
      double before = after * STRIDE;
      boolean fallsBefore = fall(before) > 0;
      // Up to a peak the secant stiffness falls, which bounds what the peak can reach.
      if (falls && !fallsBefore && forces.moment > STRIDE * best.moment()) {
        double curvature = root(this::fall, before, after);
        bend(Double.isNaN(curvature) ? before : curvature);
        if (forces.moment > best.moment()) {
          best = new Point(Double.isNaN(curvature) ? before : curvature, forces.moment);
          bestAxis = neutralAxis;
        }
      }
      falls = fallsBefore;
    }
    neutralAxis = bestAxis;
    return best;
  }

  /** By Lagrange multipliers on N = 0 and, at the end of the curve, on the utilisation. */
  private void pullBack(double curvature, double[] gradient) {
    double e = neutralAxis * curvature;
    fibres.respond(e, curvature, StrainHistory.NONE, false, forces);
    double byAxial = -forces.coupling / forces.axialStiffness;
    if (curvature == ultimate) {

      double[] slope = fibres.pullBackUtilisation(e, curvature, 1, new double[gradient.length]);
      double determinant = forces.axialStiffness * slope[1] - forces.coupling * slope[0];
      byAxial = (forces.bendingStiffness * slope[0] - forces.coupling * slope[1]) / determinant;
      double byLimit =
          (forces.coupling * forces.coupling - forces.axialStiffness * forces.bendingStiffness)
              / determinant;
      fibres.pullBackUtilisation(e, curvature, byLimit, gradient);
    }
    fibres.pullBack(e, curvature, StrainHistory.NONE, byAxial, 1, gradient);
    fibres.flush(gradient);
  }

  /** The curve from the origin to its end, through its peak, with more points where it cracks. */
  public List<Point> curve(int steps) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    if (ultimate > 0) {
      points.add(peak());
      neutralAxis = ultimateAxis;
      for (int i = steps; i > 0; i--) {
        double curvature = ultimate * Math.pow((double) i / steps, 2);
        bend(curvature);
        if (curvature != points.get(1).curvature()) {
          points.add(new Point(curvature, forces.moment));
        }
      }
      points.sort(Comparator.comparingDouble(Point::curvature));
    }
    return points;
  }
}
