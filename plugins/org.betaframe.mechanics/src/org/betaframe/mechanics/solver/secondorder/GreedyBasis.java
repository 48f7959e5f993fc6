package org.betaframe.mechanics.solver.secondorder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.betaframe.mechanics.equations.DenseVectors;
import org.jspecify.annotations.Nullable;

/** An orthonormal basis that grows by the vector that it misses most. */
final class GreedyBasis {
  private GreedyBasis() {}

  /**
   * Null if more than {@code most} vectors are needed.
   *
   * @param samples are written to. The first is taken first, unless it is zero
   * @param metric gives the vector whose product with another is their inner product
   * @param tolerance the length that may be left of each sample
   */
  static @Nullable List<double[]> of(
      List<double[]> samples, UnaryOperator<double[]> metric, double tolerance, int most) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> duals = new ArrayList<>();
    List<double[]> images = samples.stream().map(metric).toList();
    while (true) {
      int worst = -1;
      double largest = tolerance * tolerance;
      for (int i = 0; i < samples.size() && !(worst == 0 && basis.isEmpty()); i++) {
        double square = DenseVectors.dot(samples.get(i), images.get(i));
        worst = square > largest ? i : worst;
        largest = Math.max(largest, square);
      }
      if (worst < 0) {
        return basis;
      }
      if (basis.size() == most) {
        return null;
      }
      double[] next = samples.get(worst).clone();
      for (int k = 0; k < basis.size(); k++) {
        DenseVectors.add(next, -DenseVectors.dot(next, duals.get(k)), basis.get(k));
      }
      double[] dual = metric.apply(next);
      double inverse = 1 / Math.sqrt(DenseVectors.dot(next, dual));
      DenseVectors.scale(next, inverse);
      DenseVectors.scale(dual, inverse);
      basis.add(next);
      duals.add(dual);
      for (int i = 0; i < samples.size(); i++) {
        double overlap = DenseVectors.dot(samples.get(i), dual);
        DenseVectors.add(samples.get(i), -overlap, next);
        DenseVectors.add(images.get(i), -overlap, dual);
      }
    }
  }
}
