package org.betaframe.reliability.updating;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.NearestPoint;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * Finds the points at which |u|² + Σ residual² is least while the observed conditions hold and some
 * margins fail. Each step solves the problem of the tangents, as FORM's does, and is damped when it
 * turns back. For one thread.
 */
public final class PeakSearch {
  private static final int STEPS = 80;
  private static final double LONGEST_STEP = 3;
  private static final double SETTLED = 1e-5;
  private static final double STALLED = 1e-3;

  /**
   * Tangents that point farther away than this say nothing of the place at which they were taken.
   */
  private static final double ASTRAY = 0.3;

  /** A point that misses a condition by more standard deviations than this does not meet it. */
  private static final double MISS = 0.05;

  /** A condition that holds by so many standard deviations needs no new gradient. */
  private static final double FAR = 5;

  /** Farther out, a probability no longer fits in a double. */
  private static final double REACH = 37;

  /**
   * A peak with a smaller share of the mass is dropped, and one this much less dense is not
   * pursued.
   */
  private static final double NEGLIGIBLE = Math.log(1e-4);

  private static final double HOPELESS = 60;
  private static final int MOST = 32;

  private final JointDistribution joint;
  private final Likelihood likelihood;
  private final List<Peak> found = new ArrayList<>();
  private double leastCost = Double.POSITIVE_INFINITY;
  private long evaluations;

  public PeakSearch(JointDistribution joint, Likelihood likelihood) {
    this.joint = joint;
    this.likelihood = likelihood;
  }

  public long evaluations() {
    return evaluations;
  }

  /** Those that matter, the heaviest first. */
  public List<Peak> peaks() {
    double all = Peak.logMassOf(found);
    return found.stream()
        .filter(peak -> peak.logMass() > all + NEGLIGIBLE)
        .sorted(Comparator.comparingDouble(Peak::logMass).reversed())
        .limit(MOST)
        .toList();
  }

  /**
   * Searches from one start, and keeps what it finds.
   *
   * @param failing margins that must be at or below zero
   * @param genuine whether a physical point that the search ends at is to be kept
   */
  public void from(double[] start, List<LimitState> failing, Predicate<double[]> genuine) {
    double[] u = start;
    double[] step = new double[u.length];
    double[] steepness = new double[likelihood.conditions().size()];
    double damping = 1;
    Tangents best = null;
    for (int i = 0; i < STEPS && norm(u) < REACH; i++) {
      Tangents here = new Tangents(u, failing, steepness);
      if (!here.usable) {
        if (i == 0) {
          return;
        }
        step = times(0.5, step);
        u = plus(u, -1, step);
        continue;
      }
      double[] full = plus(here.target(), -1, u);
      double left = norm(here.narrowing.solve(full));
      if (here.miss < MISS && (best == null || left < SETTLED || here.merit() < best.merit())) {
        best = here;
      }
      if (left < 1 && here.cost() > leastCost + HOPELESS) {
        return;
      }
      if (left < SETTLED || damping < STALLED) {
        break;
      }
      damping =
          dot(full, step) < -0.3 * norm(full) * norm(step)
              ? damping / 2
              : Math.min(1, damping * 1.3);
      step = times(damping * Math.min(1, LONGEST_STEP / norm(full)), full);
      u = plus(u, 1, step);
    }
    if (best != null && genuine.test(best.x)) {
      keep(best);
    }
  }

  private void keep(Tangents at) {
    Peak peak = new Peak(at.u, at.centre, at.narrowing, at.confined(), at.misfit);
    if (Double.isFinite(peak.logMass())
        && found.stream().allMatch(known -> distance(known.point, at.u) > 2 * MISS)) {
      found.add(peak);
      leastCost = Math.min(leastCost, at.cost());
    }
  }

  /** The problem as the tangents at one point see it. */
  private final class Tangents {
    final double[] u;
    final double[] x;
    final Narrowing narrowing;
    final double[] centre;
    final double misfit;
    final double[][] normals;
    final double[] offsets;
    final NearestPoint nearest;
    boolean usable = true;

    /** How far the point is from meeting its worst condition. */
    double miss;

    private double squares;
    private final List<double[]> planes = new ArrayList<>();
    private final DoubleStream.Builder distances = DoubleStream.builder();

    /** The steepness of each observed condition, where it was last taken, is read and written. */
    Tangents(double[] u, List<LimitState> failing, double[] steepness) {
      this.u = u;
      x = new double[u.length];
      joint.toPhysical(u, x);
      evaluations++;
      double[][] gradients = new double[likelihood.residuals().size()][u.length];
      double[] atOrigin = new double[gradients.length];
      double[] pull = new double[u.length];
      for (int k = 0; k < gradients.length; k++) {
        double residual = probe(likelihood.residuals().get(k), gradients[k]);
        squares += residual * residual;
        atOrigin[k] = residual - dot(gradients[k], u);
        pull = plus(pull, -atOrigin[k], gradients[k]);
      }
      narrowing = Narrowing.of(usable ? gradients : new double[0][]);
      centre = narrowing.times(narrowing.times(pull));
      misfit =
          dot(centre, centre)
              + IntStream.range(0, gradients.length)
                  .mapToDouble(k -> Math.pow(atOrigin[k] + dot(gradients[k], centre), 2))
                  .sum();
      for (int j = 0; j < steepness.length; j++) {
        LimitState condition = likelihood.conditions().get(j);
        if (steepness[j] == 0 || !(condition.value(x) > FAR * steepness[j])) {
          steepness[j] = addPlane(condition, 1);
        }
      }
      failing.forEach(margin -> addPlane(margin, -1));
      normals = planes.toArray(double[][]::new);
      offsets = distances.build().toArray();
      nearest = NearestPoint.beyond(normals, offsets, u.length);
    }

    private double probe(LimitState function, double[] gradient) {
      double[] physical = new double[u.length];
      double value = function.valueAndGradient(x, physical);
      System.arraycopy(joint.standardGradient(u, x, physical), 0, gradient, 0, u.length);
      usable &= Double.isFinite(value) && Double.isFinite(dot(gradient, gradient));
      return value;
    }

    /** Of the region where sign · function is positive. Returns its steepness. */
    private double addPlane(LimitState function, double sign) {
      double[] gradient = new double[u.length];
      double value = sign * probe(function, gradient);
      double[] normal = narrowing.times(times(sign, gradient));
      double length = norm(normal);
      if (usable && length > 0) {
        planes.add(times(1 / length, normal));
        distances.add((sign * dot(gradient, plus(u, -1, centre)) - value) / length);
      }
      miss = Math.max(miss, value >= 0 ? 0 : -value / length);
      return length;
    }

    double cost() {
      return dot(u, u) + squares;
    }

    /** The cost, with twice what it would take to meet the conditions. */
    double merit() {
      return cost() + 4 * miss * (1 + Math.sqrt(cost()));
    }

    /**
     * At a kink or a jump the tangents may lead anywhere. Then the region is taken to lie straight
     * beyond the point.
     */
    Confined confined() {
      double[] v = narrowing.solve(plus(u, -1, centre));
      if (distance(v, nearest.u()) < ASTRAY || norm(v) == 0) {
        return new Confined(normals, offsets, nearest);
      }
      double[][] facing = {times(1 / norm(v), v)};
      double[] offset = {norm(v)};
      return new Confined(facing, offset, NearestPoint.beyond(facing, offset, v.length));
    }

    double[] target() {
      return plus(centre, 1, narrowing.times(nearest.u()));
    }
  }
}
