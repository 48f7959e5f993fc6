package org.betaframe.reliability.joint;

import java.util.Arrays;
import java.util.List;
import org.betaframe.reliability.distribution.Distribution;

/**
 * Variables joined by Nataf's model (Liu and Der Kiureghian 1986): xᵢ = Fᵢ⁻¹(Φ(zᵢ)) with z = L·u,
 * where u is independent and standard normal, and L·Lᵀ is the correlation matrix of z. Immutable
 * and thread-safe.
 */
public final class JointDistribution {
  private final Distribution[] variables;
  private final double[][] normalCorrelations;

  /** Row i of L from its first entry that is not zero up to the diagonal. */
  private final double[][] rows;

  private JointDistribution(
      Distribution[] variables, double[][] normalCorrelations, double[][] rows) {
    this.variables = variables;
    this.normalCorrelations = normalCorrelations;
    this.rows = rows;
  }

  /**
   * Pairs that are not listed are independent.
   *
   * @throws CorrelationException if no such variables exist
   */
  public static JointDistribution of(
      List<? extends Distribution> variables, List<Correlation> correlations) {
    double[][] matrix = Nataf.normalCorrelations(List.copyOf(variables), correlations);
    double[][] rows = cholesky(matrix);
    if (rows.length < matrix.length) {
      int culprit = 0;
      for (int i = 0; i < correlations.size(); i++) {
        if (Math.max(correlations.get(i).first(), correlations.get(i).second()) == rows.length) {
          culprit = i;
        }
      }
      throw new CorrelationException(
          culprit,
          "the correlations contradict each other (their matrix is not positive definite);"
              + " weaken them, or add those that they imply: a pair that is not listed counts as 0");
    }
    return new JointDistribution(variables.toArray(new Distribution[0]), matrix, rows);
  }

  /** The rows of L; fewer than the matrix has if it stops being positive definite at the next. */
  private static double[][] cholesky(double[][] matrix) {
    double[][] rows = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      int start = 0;
      while (matrix[i][start] == 0) {
        start++;
      }
      double[] row = new double[i - start + 1];
      rows[i] = row;
      for (int j = start; j <= i; j++) {
        int otherStart = j + 1 - rows[j].length;
        double rest = matrix[i][j];
        for (int k = Math.max(start, otherStart); k < j; k++) {
          rest -= row[k - start] * rows[j][k - otherStart];
        }
        if (j == i && rest < 1e-14) {
          return Arrays.copyOf(rows, i);
        }
        row[j - start] = j == i ? Math.sqrt(rest) : rest / rows[j][j - otherStart];
      }
    }
    return rows;
  }

  public int dimension() {
    return variables.length;
  }

  public Distribution variable(int index) {
    return variables[index];
  }

  public boolean isIndependent() {
    return Arrays.stream(rows).allMatch(row -> row.length == 1);
  }

  /** The correlation of the normals zᵢ and zⱼ that underlie two variables. */
  public double normalCorrelation(int first, int second) {
    return normalCorrelations[first][second];
  }

  /** The joint law of some of the variables, in the order given. */
  public JointDistribution marginal(int[] variables) {
    int n = variables.length;
    if (Arrays.stream(variables).distinct().count() < n) {
      throw new IllegalArgumentException("a variable is listed twice; list each once");
    }
    Distribution[] chosen = new Distribution[n];
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      chosen[i] = this.variables[variables[i]];
      for (int j = 0; j < n; j++) {
        matrix[i][j] = normalCorrelations[variables[i]][variables[j]];
      }
    }
    return new JointDistribution(chosen, matrix, cholesky(matrix));
  }

  /** Writes to {@code x} the physical point of {@code u}. They may be the same array. */
  public void toPhysical(double[] u, double[] x) {
    for (int i = variables.length - 1; i >= 0; i--) {
      x[i] = variables[i].fromStandardNormal(correlated(u, i));
    }
  }

  /** The same in place, for the first so many points of rows that each hold one coordinate. */
  public void toPhysical(double[][] points, int count) {
    for (int i = variables.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      int start = i + 1 - row.length;
      for (int s = 0; row.length > 1 && s < count; s++) {
        double z = 0;
        for (int k = 0; k < row.length; k++) {
          z += row[k] * points[start + k][s];
        }
        points[i][s] = z;
      }
      variables[i].fromStandardNormal(points[i], count);
    }
  }

  /** The point of standard normal space that belongs to {@code x}. */
  public double[] toStandard(double[] x) {
    double[] u = new double[variables.length];
    for (int i = 0; i < u.length; i++) {
      u[i] = (variables[i].toStandardNormal(x[i]) - correlated(u, i)) / rows[i][rows[i].length - 1];
    }
    return u;
  }

  /** Turns ∂g/∂x at {@code x}, the physical point of {@code u}, into ∂g/∂u. */
  public double[] standardGradient(double[] u, double[] x, double[] physicalGradient) {
    double[] byNormal = new double[variables.length];
    for (int i = 0; i < byNormal.length; i++) {
      if (physicalGradient[i] != 0) {
        byNormal[i] = physicalGradient[i] * variables[i].slope(correlated(u, i), x[i]);
      }
    }
    return toIndependent(byNormal);
  }

  /** Returns Lᵀ·c: the linear form c·z written in terms of u. */
  public double[] toIndependent(double[] form) {
    double[] result = new double[variables.length];
    for (int i = 0; i < result.length; i++) {
      int start = i + 1 - rows[i].length;
      for (int k = 0; k < rows[i].length; k++) {
        result[start + k] += rows[i][k] * form[i];
      }
    }
    return result;
  }

  /** Returns L⁻ᵀ·a: the linear form a·u written in terms of z, one entry for each variable. */
  public double[] toCorrelated(double[] form) {
    double[] result = form.clone();
    for (int i = result.length - 1; i >= 0; i--) {
      int last = rows[i].length - 1;
      result[i] /= rows[i][last];
      for (int k = 0; k < last; k++) {
        result[i - last + k] -= rows[i][k] * result[i];
      }
    }
    return result;
  }

  private double correlated(double[] u, int i) {
    double[] row = rows[i];
    int start = i + 1 - row.length;
    double z = 0;
    for (int k = 0; k < row.length; k++) {
      z += row[k] * u[start + k];
    }
    return z;
  }
}
