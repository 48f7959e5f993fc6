package org.betaframe.reliability.joint;

import java.util.Arrays;
import org.betaframe.reliability.Vectors;

/**
 * The triangular root of any correlation matrix.
 *
 * @param lower row i of the matrix, up to the diagonal
 * @param rows row i of L from its first entry that is not zero up to the diagonal; fewer than the
 *     matrix has if that stops being positive definite at the next
 */
record Cholesky(double[][] lower, double[][] rows) implements Coupling {
  static Cholesky of(double[][] lower) {
    double[][] rows = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      int start = 0;
      while (lower[i][start] == 0) {
        start++;
      }
      double[] row = new double[i - start + 1];
      rows[i] = row;
      for (int j = start; j <= i; j++) {
        double[] other = rows[j];
        int otherStart = j + 1 - other.length;
        double rest = lower[i][j];
        for (int k = Math.max(start, otherStart); k < j; k++) {
          rest -= row[k - start] * other[k - otherStart];
        }
        if (j == i && rest < 1e-14) {
          return new Cholesky(lower, Arrays.copyOf(rows, i));
        }
        row[j - start] = j == i ? Math.sqrt(rest) : rest / other[j - otherStart];
      }
    }
    return new Cholesky(lower, rows);
  }

  boolean isPossible() {
    return rows.length == lower.length;
  }

  /** With each correlation weakened by this share. */
  Cholesky weakened(double share) {
    double[][] weaker = new double[lower.length][];
    for (int i = 0; i < weaker.length; i++) {
      weaker[i] = Vectors.times(1 - share, lower[i]);
      weaker[i][i] = 1;
    }
    return of(weaker);
  }

  @Override
  public double correlation(int first, int second) {
    return lower[Math.max(first, second)][Math.min(first, second)];
  }

  @Override
  public Coupling among(int[] places) {
    double[][] part = new double[places.length][];
    for (int i = 0; i < part.length; i++) {
      part[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        part[i][j] = correlation(places[i], places[j]);
      }
    }
    return of(part);
  }

  @Override
  public void times(double[] v) {
    for (int i = rows.length - 1; i >= 0; i--) {
      v[i] = product(i, v, rows[i].length);
    }
  }

  @Override
  public void transposedTimes(double[] v) {
    for (int i = 0; i < rows.length; i++) {
      double own = v[i];
      v[i] = 0;
      spread(i, own, v, rows[i].length);
    }
  }

  @Override
  public void solve(double[] v) {
    for (int i = 0; i < rows.length; i++) {
      int last = rows[i].length - 1;
      v[i] = (v[i] - product(i, v, last)) / rows[i][last];
    }
  }

  @Override
  public void solveTransposed(double[] v) {
    for (int i = rows.length - 1; i >= 0; i--) {
      int last = rows[i].length - 1;
      v[i] /= rows[i][last];
      spread(i, -v[i], v, last);
    }
  }

  /** Of the first so many entries of a row with their part of v. */
  private double product(int i, double[] v, int count) {
    double[] row = rows[i];
    int start = i + 1 - row.length;
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += row[k] * v[start + k];
    }
    return sum;
  }

  private void spread(int i, double factor, double[] v, int count) {
    double[] row = rows[i];
    int start = i + 1 - row.length;
    for (int k = 0; factor != 0 && k < count; k++) {
      v[start + k] += row[k] * factor;
    }
  }
}
