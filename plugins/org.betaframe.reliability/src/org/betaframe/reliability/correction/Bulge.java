package org.betaframe.reliability.correction;

import static org.betaframe.reliability.Vectors.across;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;

import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;

/**
 * A quick measure of how much the shape of the surface around a design point lowers β.
 *
 * <p>It steps away from the point by one standard deviation in every variable at once, within the
 * tangent plane, and reads how far the surface has moved and how much it has turned. Unlike the
 * curvatures at the point, that also feels a kink nearby, and its cost does not grow with the
 * variables. The signs of the steps are the rows of a Hadamard matrix, which makes the mean exact
 * for a paraboloid in up to 16 variables.
 */
final class Bulge {
  private static final int MOST_STEPS = 16;

  private Bulge() {}

  static int evaluations(int dimension) {
    return dimension < 2 ? 0 : 2 * Math.min(MOST_STEPS, Integer.highestOneBit(2 * dimension - 1));
  }

  /**
   * Positive if the surface bends towards the safe side; NaN if it has no tangent plane somewhere.
   */
  static double lowering(JointDistribution joint, LimitState limitState, Search.Found found) {
    int steps = evaluations(joint.dimension()) / 2;
    double[] alpha = found.point().alpha();
    double[] centre = found.point().standard();
    double sum = 0;
    for (int row = 0; row < steps; row++) {
      double[] step = across(signs(row, alpha.length), alpha);
      double[] turn = new double[alpha.length];
      for (int side = -1; side <= 1; side += 2) {
        double[] u = plus(centre, side, step);
        double[] x = new double[u.length];
        double[] gradient = new double[u.length];
        joint.toPhysical(u, x);
        double value = limitState.valueAndGradient(x, gradient);
        gradient = joint.standardGradient(u, x, gradient);
        double slope = -dot(gradient, alpha);
        if (!(slope > 0)) {
          return Double.NaN;
        }
        sum -= value / slope / 2;
        turn = plus(turn, side / slope / 2, across(gradient, alpha));
      }
      // The first two terms of Breitung's formula: −Σκ/2 + βΣκ²/4.
      sum += Math.abs(found.beta()) * dot(turn, turn) / 4;
    }
    return steps == 0 ? 0 : sum / steps;
  }

  /**
   * Past the matrix's own width the columns are scrambled, so that no two variables always move
   * alike.
   */
  private static double[] signs(int row, int dimension) {
    double[] signs = new double[dimension];
    RandomStream random = new RandomStream(0, row);
    for (int i = 0; i < dimension; i++) {
      signs[i] =
          (i < MOST_STEPS ? Integer.bitCount(row & i) % 2 == 0 : random.uniform() < 0.5) ? 1 : -1;
    }
    return signs;
  }
}
