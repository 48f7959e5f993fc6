package org.betaframe.reliability.form;

import org.betaframe.reliability.Vectors;

/** The oriented limit state G and its gradient at a point u of standard normal space. */
record Probe(double[] u, double value, double[] gradient, double[] physicalGradient) {
  /** Whether a tangent plane exists here. */
  boolean isUsable() {
    double steepness = steepness();
    return steepness > 0 && Double.isFinite(steepness) && Double.isFinite(value / steepness);
  }

  double steepness() {
    return Vectors.norm(gradient);
  }

  /** The unit vector along which G falls fastest. */
  double[] downhill() {
    return Vectors.times(-1, Vectors.unit(gradient));
  }

  /** How far downhill the tangent plane reaches zero. */
  double gap() {
    return value / steepness();
  }

  /** The distance from the origin at which the tangent plane reaches zero. */
  double linearBeta() {
    return gap() + Vectors.dot(downhill(), u);
  }
}
