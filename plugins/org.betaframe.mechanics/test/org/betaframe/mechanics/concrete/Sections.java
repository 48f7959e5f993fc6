package org.betaframe.mechanics.concrete;

import java.util.Random;

/** Sections as arrays in the order of their components, for tests that move one at a time. */
final class Sections {
  private static final double[] HOSTILE = {
    0,
    -0.0,
    -1,
    1e-320,
    1e-30,
    1e30,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private Sections() {}

  static ReinforcedRectangle of(double... v) {
    return new ReinforcedRectangle(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
  }

  /** A real section, followed by an axial force and a moment in any direction. */
  static double[] random(Random r) {
    double angle = r.nextDouble(2 * Math.PI);
    return new double[] {
      r.nextDouble(0.15, 0.5),
      r.nextDouble(0.2, 0.8),
      r.nextDouble(1e-4, 40e-4),
      r.nextDouble(1e-4, 40e-4),
      r.nextDouble(0.02, 0.07),
      r.nextDouble(5e6, 50e6),
      r.nextDouble(250e6, 700e6),
      r.nextDouble(190e9, 220e9),
      1e6 * Math.cos(angle),
      2e5 * Math.sin(angle)
    };
  }

  static double[] hostile(Random r) {
    double[] v = random(r);
    for (int k = r.nextInt(5); k >= 0; k--) {
      v[r.nextInt(v.length)] = HOSTILE[r.nextInt(HOSTILE.length)];
    }
    return v;
  }

  static double[] scaled(double[] v, int component, double factor) {
    double[] moved = v.clone();
    moved[component] *= factor;
    return moved;
  }
}
