package org.betaframe.reliability.form;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.betaframe.reliability.Vectors;

/** Unit vectors that share no symmetry with any limit state, the same in every run. */
final class Directions {
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(new SplitMix64(1974L));
  private final int dimension;

  Directions(int dimension) {
    this.dimension = dimension;
  }

  /** No component is near zero, so that every variable is moved. */
  double[] next() {
    double[] direction = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double z = normal.sample();
      direction[i] = z + Math.copySign(0.3, z);
    }
    return Vectors.unit(direction);
  }

  /** Opposite pairs: {@code pairs} oblique ones, then those along the first {@code axes} axes. */
  List<double[]> star(int pairs, int axes) {
    List<double[]> star = new ArrayList<>();
    for (int i = dimension > 1 ? -pairs : 0;
        i < Math.min(Math.max(axes, dimension > 1 ? 0 : 1), dimension);
        i++) {
      double[] direction = i < 0 ? next() : new double[dimension];
      if (i >= 0) {
        direction[i] = 1;
      }
      star.add(direction);
      star.add(Vectors.times(-1, direction));
    }
    return star;
  }
}
