package org.betaframe.mechanics.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On a ring of unit springs less a shift, whose eigenvalues are 2 − 2 cos(2πk / n) − shift. */
class SparseLdlTest {
  private static final int SIZE = 12;

  private static SparseLdl ring(double shift) {
    int[][] blocks = new int[SIZE][];
    Arrays.setAll(blocks, i -> new int[] {i, (i + 1) % SIZE});
    SparseLdl matrix = new SparseLdl(new SparseLdl.Pattern(SIZE, blocks));
    for (int i = 0; i < SIZE; i++) {
      matrix.add(i, new double[] {1, -1, 1});
      matrix.addToDiagonal(i, -shift);
    }
    return matrix;
  }

  private static double eigenvalue(int k, double shift) {
    return 2 - 2 * Math.cos(2 * Math.PI * k / SIZE) - shift;
  }

  private static double[] wave(int k) {
    return IntStream.range(0, SIZE)
        .mapToDouble(i -> Math.cos(2 * Math.PI * k * i / SIZE))
        .toArray();
  }

  @Test
  void negativePivotsCountTheUnstableModesAndSolutionsGoOn() {
    for (double shift : new double[] {-0.5, 0.1, 0.7, 2.3, 4.5}) {
      SparseLdl matrix = ring(shift);
      assertThat(matrix.factor())
          .isEqualTo(IntStream.range(0, SIZE).filter(k -> eigenvalue(k, shift) < 0).count());
      double[] x = wave(2);
      matrix.solve(x);
      DenseVectors.scale(x, eigenvalue(2, shift));
      assertThat(x).containsExactly(wave(2), within(1e-12));
    }
  }

  @Test
  void aZeroPivotIsSingular() {
    assertThat(ring(2).factor()).isEqualTo(SparseLdl.SINGULAR);
  }

  @Test
  void theSquareOfAWhitenedForceIsItsWork() {
    SparseLdl matrix = ring(-0.5);
    matrix.factor();
    double[] x = wave(1);
    matrix.whiten(x);
    assertThat(DenseVectors.dot(x, x)).isCloseTo(SIZE / 2.0 / eigenvalue(1, -0.5), within(1e-12));
  }

  @Test
  void theConditionGrowsAsTheRingComesLoose() {
    for (double ground : new double[] {1e-4, 1e-8, 1e-12}) {
      SparseLdl matrix = ring(-ground);
      matrix.factor();
      assertThat(matrix.condition()).isBetween(1 / ground, 4 / ground);
    }
  }
}
