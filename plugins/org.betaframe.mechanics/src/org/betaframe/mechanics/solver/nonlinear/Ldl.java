package org.betaframe.mechanics.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sparse symmetric matrix and its factors L D Lᵀ, without pivoting. Unlike Cholesky's method,
 * which is all that EJML has for such matrices, it goes on past a loss of stability, and the signs
 * of D count the unstable modes.
 */
final class Ldl {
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

    /** Each block lists its freedoms; those from {@code size} on are left out. */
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

    /** Eliminating a column passes its rows on to the column of the first of them. */
    private static int[][] fill(int size, int[][] blocks) {
      List<List<int[]>> pending = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        pending.add(new ArrayList<>());
      }
      for (int[] block : blocks) {
        int first = Arrays.stream(block).min().orElseThrow();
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
            if (row > j && row < size && seenIn[row] != j + 1) {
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
              row >= size
                  ? -1
                  : Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], row);
        }
      }
      return found;
    }
  }

  /** What {@link #factor} returns for a matrix that has no factors. */
  static final int SINGULAR = Integer.MAX_VALUE;

  private final Pattern pattern;
  private final double[] values;
  private final double[] work;

  Ldl(Pattern pattern) {
    this.pattern = pattern;
    values = new double[pattern.rows.length];
    work = new double[pattern.size];
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds a block's lower triangle, given row by row. */
  void add(int block, double[] triangle) {
    int[] places = pattern.places[block];
    for (int k = 0; k < places.length; k++) {
      if (places[k] >= 0) {
        values[places[k]] += triangle[k];
      }
    }
  }

  void addToDiagonal(int equation, double value) {
    values[pattern.columnStart[equation]] += value;
  }

  /** Replaces the matrix by its factors, and returns the number of its negative eigenvalues. */
  int factor() {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    int negatives = 0;
    for (int j = 0; j < pattern.size; j++) {
      for (int place = start[j]; place < start[j + 1]; place++) {
        work[rows[place]] = values[place];
      }
      for (int entry = pattern.rowStart[j]; entry < pattern.rowStart[j + 1]; entry++) {
        int column = pattern.rowColumns[entry];
        int first = pattern.rowPlaces[entry];
        double multiple = values[first] * values[start[column]];
        for (int place = first, end = start[column + 1]; place < end; place++) {
          work[rows[place]] -= values[place] * multiple;
        }
      }
      double pivot = work[j];
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return SINGULAR;
      }
      negatives += pivot < 0 ? 1 : 0;
      values[start[j]] = pivot;
      double inverse = 1 / pivot;
      for (int place = start[j] + 1; place < start[j + 1]; place++) {
        values[place] = work[rows[place]] * inverse;
      }
    }
    return negatives;
  }

  /** Replaces a right-hand side by the solution, and any entries past the equations by zero. */
  void solve(double[] x) {
    int[] start = pattern.columnStart;
    int[] rows = pattern.rows;
    for (int j = 0; j < pattern.size; j++) {
      double known = x[j];
      for (int place = start[j] + 1; place < start[j + 1]; place++) {
        x[rows[place]] -= values[place] * known;
      }
    }
    for (int j = pattern.size - 1; j >= 0; j--) {
      double sum = x[j] / values[start[j]];
      for (int place = start[j] + 1; place < start[j + 1]; place++) {
        sum -= values[place] * x[rows[place]];
      }
      x[j] = sum;
    }
    Arrays.fill(x, pattern.size, x.length, 0);
  }
}
