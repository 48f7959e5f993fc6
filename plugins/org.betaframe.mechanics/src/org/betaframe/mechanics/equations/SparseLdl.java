package org.betaframe.mechanics.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sparse symmetric matrix and its factors L D Lᵀ, without pivoting. Unlike Cholesky's method,
 * which is all that EJML has for such matrices, it goes on past a loss of stability, and the signs
 * of D count the unstable modes.
 */
public final class SparseLdl {
  /** Where the factor has entries, by column with the diagonal first. Never written to. */
  static final class Pattern {
    private final int size;
    private final int[] columnStart;
    private final int[] rows;

    // By row, the entries left of the diagonal: their columns and their places among the values.
    private final int[] rowStart;
    private final int[] rowColumns;
    private final int[] rowPlaces;

    /** For each block's lower triangle, row by row, the place among the values or −1. */
    private final int[][] places;

    /** Each block lists its equations; a negative one is left out. */
    Pattern(int size, int[][] blocks) {
      this.size = size;
      int[][] columns = fill(size, blocks);
      columnStart = new int[size + 1];
      for (int j = 0; j < size; j++) {
        columnStart[j + 1] = columnStart[j] + columns[j].length;
      }
      rows = Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray();
      rowStart = new int[size + 1];
      for (int row : rows) {
        rowStart[row + 1]++;
      }
      for (int i = 0; i < size; i++) {
        rowStart[i + 1] += rowStart[i] - 1;
      }
      rowColumns = new int[rows.length - size];
      rowPlaces = new int[rows.length - size];
      int[] next = rowStart.clone();
      for (int j = 0; j < size; j++) {
        for (int place = columnStart[j] + 1; place < columnStart[j + 1]; place++) {
          rowColumns[next[rows[place]]] = j;
          rowPlaces[next[rows[place]]++] = place;
        }
      }
      places = new int[blocks.length][];
      Arrays.setAll(places, b -> placesOf(blocks[b]));
    }

    /** Whether the next column has just the rows that this one has below its diagonal. */
    private boolean runsOn(int column) {
      int next = columnStart[column + 1];
      return next - columnStart[column] == columnStart[column + 2] - next + 1
          && rows[columnStart[column] + 1] == column + 1;
    }

    /** Eliminating a column passes its rows on to the column of the first of them. */
    private static int[][] fill(int size, int[][] blocks) {
      List<List<int[]>> pending = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        pending.add(new ArrayList<>());
      }
      for (int[] block : blocks) {
        int first = size;
        for (int equation : block) {
          first = equation < 0 ? first : Math.min(first, equation);
        }
        if (first < size) {
          pending.get(first).add(block);
        }
      }
      int[][] columns = new int[size][];
      int[] seenIn = new int[size];
      int[] found = new int[size];
      for (int j = 0; j < size; j++) {
        found[0] = j;
        int count = 1;
        for (int[] source : pending.get(j)) {
          for (int row : source) {
            if (row > j && seenIn[row] != j + 1) {
              seenIn[row] = j + 1;
              found[count++] = row;
            }
          }
        }
        columns[j] = Arrays.copyOf(found, count);
        Arrays.sort(columns[j]);
        if (count > 1) {
          pending.get(columns[j][1]).add(columns[j]);
        }
      }
      return columns;
    }

    private int[] placesOf(int[] block) {
      int[] found = new int[block.length * (block.length + 1) / 2];
      for (int i = 0, k = 0; i < block.length; i++) {
        for (int j = 0; j <= i; j++) {
          int row = Math.max(block[i], block[j]);
          int column = Math.min(block[i], block[j]);
          found[k++] =
              column < 0
                  ? -1
                  : Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], row);
        }
      }
      return found;
    }
  }

  /** What {@link #factor} returns for a matrix that has no factors. */
  public static final int SINGULAR = Integer.MAX_VALUE;

  private final Pattern pattern;
  private final double[] values;
  private final double[] work;

  /** Of the matrix that was factored. */
  private final double[] diagonal;

  private double @Nullable [] probe;

  SparseLdl(Pattern pattern) {
    this.pattern = pattern;
    values = new double[pattern.rows.length];
    work = new double[pattern.size];
    diagonal = new double[pattern.size];
  }

  public void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds a block's lower triangle, given row by row. */
  public void add(int block, double[] triangle) {
    int[] places = pattern.places[block];
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        values[places[k]] += triangle[k];
      }
    }
  }

  /** An entry of the matrix, before it is factored. */
  public double diagonal(int equation) {
    return values[pattern.columnStart[equation]];
  }

  public void addToDiagonal(int equation, double value) {
    values[pattern.columnStart[equation]] += value;
  }

  /** Replaces the matrix by its factors, and returns the number of its negative eigenvalues. */
  public int factor() {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    int negatives = 0;
    Arrays.fill(work, 0);
    for (int j = 0; j < pattern.size; j++) {
      double pivot = values[start[j]];
      diagonal[j] = pivot;
      for (int entry = pattern.rowStart[j]; entry < pattern.rowStart[j + 1]; entry++) {
        int column = pattern.rowColumns[entry];
        int first = pattern.rowPlaces[entry];
        double multiple = values[first] * values[start[column]];
        pivot -= values[first] * multiple;
        if (column + 2 < j && pattern.runsOn(column) && pattern.runsOn(column + 1)) {
          // The freedoms of a node have the same rows, so three columns share one pass.
          int second = pattern.rowPlaces[++entry];
          int third = pattern.rowPlaces[++entry];
          double ofSecond = values[second] * values[start[column + 1]];
          double ofThird = values[third] * values[start[column + 2]];
          pivot -= values[second] * ofSecond + values[third] * ofThird;
          for (int k = 1, count = start[column + 1] - first; k < count; k++) {
            work[rows[first + k]] -=
                values[first + k] * multiple
                    + values[second + k] * ofSecond
                    + values[third + k] * ofThird;
          }
          continue;
        }
        for (int place = first + 1, end = start[column + 1]; place < end; place++) {
          work[rows[place]] -= values[place] * multiple;
        }
      }
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return SINGULAR;
      }
      negatives += pivot < 0 ? 1 : 0;
      values[start[j]] = pivot;
      double inverse = 1 / pivot;
      for (int place = start[j] + 1; place < start[j + 1]; place++) {
        values[place] = (values[place] + work[rows[place]]) * inverse;
        work[rows[place]] = 0;
      }
    }
    return negatives;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] x) {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    forward(x);
    for (int j = pattern.size - 1; j >= 0; j--) {
      double sum = x[j] / values[start[j]];
      // Downwards, so that the sum does not wait for the unknown that was found last.
      for (int place = start[j + 1] - 1; place > start[j]; place--) {
        sum -= values[place] * x[rows[place]];
      }
      x[j] = sum;
    }
  }

  /** Replaces x by L⁻¹ x. */
  private void forward(double[] x) {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    for (int j = 0; j < pattern.size; j++) {
      double known = x[j];
      for (int place = start[j] + 1; place < start[j + 1]; place++) {
        x[rows[place]] -= values[place] * known;
      }
    }
  }

  /** Replaces x by a vector whose squared length is xᵀ K⁻¹ x, for a positive definite K. */
  void whiten(double[] x) {
    forward(x);
    for (int j = 0; j < pattern.size; j++) {
      x[j] /= Math.sqrt(values[pattern.columnStart[j]]);
    }
  }

  /**
   * The order of the condition number of a positive definite matrix once scaled to a unit diagonal,
   * which is what governs the error of its factors, from one step of inverse iteration.
   */
  double condition() {
    if (probe == null) {
      probe = DenseVectors.probe(pattern.size);
    }
    for (int i = 0; i < work.length; i++) {
      work[i] = probe[i] * Math.sqrt(diagonal[i]);
    }
    solve(work);
    double square = 0;
    double product = 0;
    for (int i = 0; i < work.length; i++) {
      double z = work[i] * Math.sqrt(diagonal[i]);
      square += z * z;
      product += z * probe[i];
    }
    return work.length == 0 ? 1 : square / Math.abs(product);
  }
}
