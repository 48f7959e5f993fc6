package org.betaframe.reliability.sorm;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The second-order reliability method: it replaces the limit surface by the paraboloid with the
 * same curvatures at a design point. These come from central differences of the exact gradient, at
 * a cost of 2n − 1 evaluations. Other design points are no part of the result.
 */
public final class Sorm {
  private static final double STEP = 1e-3;

  /** The least 1 + β·κ of a design point that stands out from its neighbours. */
  private static final double ISOLATED = 0.02;

  private Sorm() {}

  /**
   * Corrects a result of FORM.
   *
   * @param limitState the one that {@code found} lies on: its mode, if it names one
   */
  public static SecondOrder correct(
      JointDistribution joint, LimitState limitState, Search.Found found) {
    if (found.point().isCorner()) {
      return notApplicable(
          "the design point lies in a corner of the limit surface, which has no curvature", 0);
    }
    double[] u = found.point().standard();
    double[] gradient = gradient(joint, limitState, u);
    double steepness = norm(gradient);
    List<double[]> tangents = tangents(found.point().alpha());
    int m = tangents.size();
    int evaluations = 1;
    DMatrixRMaj hessian = new DMatrixRMaj(m, m);
    for (int i = 0; i < m; i++) {
      double[] ahead =
          plus(gradient(joint, limitState, plus(u, STEP, tangents.get(i))), -1, gradient);
      double[] behind =
          plus(gradient, -1, gradient(joint, limitState, plus(u, -STEP, tangents.get(i))));
      evaluations += 2;
      if (!(distance(ahead, behind)
          <= 0.25 * (norm(ahead) + norm(behind)) + 0.05 * STEP * steepness)) {
        return notApplicable(
            "the limit state has a kink, or cannot be evaluated, next to the design point",
            evaluations);
      }
      for (int j = 0; j < m; j++) {
        double half = dot(plus(ahead, 1, behind), tangents.get(j)) / (4 * STEP * steepness);
        hessian.add(i, j, half);
        hessian.add(j, i, half);
      }
    }
    double[] curvatures = eigenvalues(hessian);
    double beta = found.beta();
    if (!Arrays.stream(curvatures).allMatch(curvature -> 1 + beta * curvature > ISOLATED)) {
      return notApplicable(
          "the limit surface curves around the median point, so that many of its points are about equally near",
          evaluations);
    }
    return new SecondOrder.Corrected(
        Paraboloid.beta(beta, curvatures),
        Paraboloid.breitung(beta, curvatures),
        Arrays.stream(curvatures).boxed().toList(),
        evaluations);
  }

  private static SecondOrder notApplicable(String why, int evaluations) {
    return new SecondOrder.NotApplicable(
        "SORM does not apply: " + why + "; use form or a sampling method", evaluations);
  }

  private static double[] gradient(JointDistribution joint, LimitState limitState, double[] u) {
    double[] x = new double[u.length];
    double[] gradient = new double[u.length];
    joint.toPhysical(u, x);
    if (Double.isNaN(limitState.valueAndGradient(x, gradient))) {
      Arrays.fill(gradient, Double.NaN);
    }
    return joint.standardGradient(u, x, gradient);
  }

  /** The other axes after the Householder reflection that turns the first axis into ±α. */
  private static List<double[]> tangents(double[] alpha) {
    double[] mirror = alpha.clone();
    mirror[0] += Math.copySign(1, alpha[0]);
    mirror = unit(mirror);
    List<double[]> tangents = new ArrayList<>();
    for (int i = 1; i < alpha.length; i++) {
      double[] tangent = times(-2 * mirror[i], mirror);
      tangent[i] += 1;
      tangents.add(tangent);
    }
    return tangents;
  }

  private static double[] eigenvalues(DMatrixRMaj symmetric) {
    int m = symmetric.numRows;
    var decomposition = DecompositionFactory_DDRM.eig(m, false, true);
    boolean solved = m > 0 && decomposition.decompose(symmetric);
    return IntStream.range(0, m)
        .mapToDouble(i -> solved ? decomposition.getEigenvalue(i).real : Double.NaN)
        .sorted()
        .toArray();
  }
}
