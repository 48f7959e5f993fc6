package org.betaframe.reliability.form;

import org.betaframe.reliability.Vectors;

/** The oriented limit state G and its gradient at a point u of standard normal space. */
record Probe(
    double[] u,
    double value,
    double[] gradient,
    double[] physicalGradient,
    double steepness,
    double[] downhill) {
  /**
   * {@code steepness} is the gradient's length, and {@code downhill} the unit vector against it.
   */
  Probe(double[] u, double value, double[] gradient, double[] physicalGradient) {
    this(
        u,
        value,
        gradient,
        physicalGradient,
        Vectors.norm(gradient),
        Vectors.times(-1, Vectors.unit(gradient)));
  }

  /** Whether a tangent plane exists here. */
  boolean isUsable() {
    return steepness > 0 && Double.isFinite(steepness) && Double.isFinite(value / steepness);
  }

  /** How far downhill the tangent plane reaches zero. */
  double gap() {
    return value / steepness;
  }

  /** The distance from the origin at which the tangent plane reaches zero. */
  double linearBeta() {
    return gap() + Vectors.dot(downhill, u);
  }
}
