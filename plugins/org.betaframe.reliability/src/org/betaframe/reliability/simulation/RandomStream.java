package org.betaframe.reliability.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One of the independent streams of a seed (xoroshiro128++, seeded through SplitMix64). */
public final class RandomStream {
  private final UniformRandomProvider uniform;
  private final ZigguratSampler.NormalizedGaussian normal;

  public RandomStream(long seed, long index) {
    long first = new SplitMix64(new SplitMix64(seed).nextLong() + index).nextLong();
    uniform = new XoRoShiRo128PlusPlus(first, new SplitMix64(first ^ seed).nextLong());
    normal = ZigguratSampler.NormalizedGaussian.of(uniform);
  }

  /** Uniform between 0 and 1, and never either. */
  public double uniform() {
    return ((uniform.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  public double normal() {
    return normal.sample();
  }

  public void fillNormal(double[] u) {
    for (int i = 0; i < u.length; i++) {
      u[i] = normal.sample();
    }
  }

  /** Fills the first so many points of rows that each hold one coordinate, point by point. */
  public void fillNormal(double[][] rows, int count) {
    for (int point = 0; point < count; point++) {
      for (double[] row : rows) {
        row[point] = normal.sample();
      }
    }
  }

  /** The numbers from 0 to size − 1 in random order. */
  public int[] permutation(int size) {
    int[] order = new int[size];
    Arrays.setAll(order, i -> i);
    return ArraySampler.shuffle(uniform, order);
  }
}
