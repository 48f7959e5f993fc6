package org.betaframe.mechanics.solver.nonlinear;

/**
 * An elastic element of second-order theory: rotations are small, and a given axial force N₀ + N₁
 * (1 − 2ξ) does the work ½ ∫ N v′² on the sway and on the curvature.
 */
final class BeamColumn extends Element {
  double meanAxial;
  double slopeAxial;

  /** Whether derivatives take the given axial force to be the element's own. */
  boolean coupled;

  BeamColumn(Span span, int[] freedoms, double from, double to) {
    super(span, freedoms, from, to);
  }

  @Override
  boolean turns() {
    return false;
  }

  /** ∫ v′ w′ dξ. */
  static double meanProduct(double[] v, double[] w) {
    return v[SWAY] * w[SWAY]
        + (v[START] * (4 * w[START] - w[END]) + v[END] * (4 * w[END] - w[START])) / 30;
  }

  /** ∫ (1 − 2ξ) v′ w′ dξ. */
  static double slopeProduct(double[] v, double[] w) {
    return (v[SWAY] * (w[START] - w[END]) + w[SWAY] * (v[START] - v[END])) / 6
        + (v[START] * w[START] - v[END] * w[END]) / 15;
  }

  @Override
  void respond(double[] displacements, boolean steadyCracks) {
    project(displacements, deformations);
    write(span.axialStiffness() / length, span.bendingStiffness() / length);
  }

  /** As {@link #respond}, with the terms of the axial force alone. */
  void respondGeometrically(double[] displacements) {
    project(displacements, deformations);
    write(0, 0);
  }

  private void write(double axial, double bending) {
    double mean = meanAxial * length;
    double tilt = slopeAxial * length;
    tangent[STRETCH][STRETCH] = axial;
    tangent[BUBBLE][BUBBLE] = axial / 3;
    tangent[SWAY][SWAY] = mean;
    tangent[START][START] = 4 * bending + (2 * mean + tilt) / 15;
    tangent[END][END] = 4 * bending + (2 * mean - tilt) / 15;
    setPair(START, END, 2 * bending - mean / 30);
    setPair(SWAY, START, tilt / 6);
    setPair(SWAY, END, -tilt / 6);
    for (int i = 0; i < 5; i++) {
      forces[i] = Vectors.dot(tangent[i], deformations);
    }
  }

  private void setPair(int i, int j, double value) {
    tangent[i][j] = value;
    tangent[j][i] = value;
  }

  @Override
  void completeSlope() {
    if (coupled) {
      slope[STRETCH] += span.axialStiffness() * meanProduct(deformations, virtual);
      slope[BUBBLE] += span.axialStiffness() * slopeProduct(deformations, virtual);
    }
  }

  @Override
  double pullBackSection(double[] gradient) {
    double[] q = deformations;
    double[] w = virtual;
    double axial = (q[STRETCH] * w[STRETCH] + q[BUBBLE] * w[BUBBLE] / 3) / length;
    double bending =
        2 * (q[START] * (2 * w[START] + w[END]) + q[END] * (2 * w[END] + w[START])) / length;
    double geometric = meanAxial * meanProduct(q, w) + slopeAxial * slopeProduct(q, w);
    gradient[span.member.axialStiffness()] +=
        coupled ? axial + geometric * length / span.axialStiffness() : axial;
    gradient[span.member.bendingStiffness()] += bending;
    return (coupled ? 0 : geometric)
        - (span.axialStiffness() * axial + span.bendingStiffness() * bending) / length;
  }

  @Override
  void pullBackChord() {
    double stretch = virtual[STRETCH] - byForce[STRETCH];
    double sway = virtual[SWAY] - byForce[SWAY];
    span.byLength -= (onChord(slope) * deformations[SWAY] + onChord(forces) * sway) / span.length;
    span.byAngle +=
        slope[STRETCH] * deformations[SWAY] * length
            - onChord(slope) * deformations[STRETCH] / length
            + turningTurn(stretch, sway);
  }
}
