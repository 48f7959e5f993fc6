package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** Where a sum of small symmetric blocks has entries in its upper triangle. Immutable. */
final class SparsePattern {
  private final int size;
  private final int[] columnStart;
  private final int[] rows;
  private final int[][] places;

  /** Each block lists its equations; a negative one is left out. The diagonal is always present. */
  SparsePattern(int size, int[][] blocks) {
    this.size = size;
    long[] entries = entries(size, blocks);
    columnStart = new int[size + 1];
    rows = new int[entries.length];
    for (int k = 0; k < entries.length; k++) {
      rows[k] = (int) entries[k];
      columnStart[(int) (entries[k] >> 32) + 1] = k + 1;
    }
    places = new int[blocks.length][];
    for (int b = 0; b < blocks.length; b++) {
      int[] block = blocks[b];
      places[b] = new int[block.length * (block.length + 1) / 2];
      for (int i = 0, k = 0; i < block.length; i++) {
        for (int j = 0; j <= i; j++) {
          places[b][k++] =
              block[i] < 0 || block[j] < 0
                  ? -1
                  : Arrays.binarySearch(entries, key(block[i], block[j]));
        }
      }
    }
  }

  private static long[] entries(int size, int[][] blocks) {
    long[] all =
        new long[size + Arrays.stream(blocks).mapToInt(b -> b.length * b.length / 2).sum()];
    int count = 0;
    for (int i = 0; i < size; i++) {
      all[count++] = key(i, i);
    }
    for (int[] block : blocks) {
      for (int i = 0; i < block.length; i++) {
        for (int j = 0; j < i; j++) {
          if (block[i] >= 0 && block[j] >= 0) {
            all[count++] = key(block[i], block[j]);
          }
        }
      }
    }
    Arrays.sort(all, 0, count);
    int distinct = 0;
    for (int k = 0; k < count; k++) {
      if (k == 0 || all[k] != all[distinct - 1]) {
        all[distinct++] = all[k];
      }
    }
    return Arrays.copyOf(all, distinct);
  }

  private static long key(int i, int j) {
    return ((long) Math.max(i, j) << 32) | Math.min(i, j);
  }

  int size() {
    return size;
  }

  /** The index among the matrix's values of a diagonal entry. */
  int diagonal(int equation) {
    return columnStart[equation + 1] - 1;
  }

  /** For a block's lower triangle, row by row, the index among the matrix's values or −1. */
  int[] places(int block) {
    return places[block];
  }

  DMatrixSparseCSC newMatrix() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, rows.length);
    System.arraycopy(columnStart, 0, matrix.col_idx, 0, size + 1);
    System.arraycopy(rows, 0, matrix.nz_rows, 0, rows.length);
    matrix.nz_length = rows.length;
    matrix.indicesSorted = true;
    return matrix;
  }
}
