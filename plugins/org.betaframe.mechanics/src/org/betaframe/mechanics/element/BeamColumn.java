package org.betaframe.mechanics.element;

/**
 * An elastic element of second-order theory: rotations are small, and a given axial force N₀ + N₁
 * (1 − 2ξ) does the work ½ ∫ N v′² on the sway and on the curvature.
 */
public final class BeamColumn extends BeamElement {
  /** A bar has no kL, so its force is measured as that of a member this slender. */
  private static final double SLENDERNESS = 100;

  private final double[] nodal = new double[OWN.length];
  private double meanAxial;
  private double slopeAxial;
  private boolean coupled;

  public BeamColumn(Segment segment) {
    super(segment, false, false);
  }

  /** The axial force at which kL of its member, the measure of second-order effects, is 1. */
  public double referenceForce() {
    return straight
        ? axis.tautStiffness() / (SLENDERNESS * SLENDERNESS)
        : axis.bendingStiffness() / (axis.length * axis.length);
  }

  /**
   * Gives it N₀ and N₁, in N.
   *
   * @param coupled whether derivatives take them to be the element's own
   */
  public void impose(double mean, double slope, boolean coupled) {
    meanAxial = mean;
    slopeAxial = slope;
    this.coupled = coupled;
  }

  /** The N₀ that its own stretching gives. */
  public double ownMeanAxial() {
    return forces[STRETCH];
  }

  /** The N₁ that its own stretching gives. */
  public double ownSlopeAxial() {
    return 3 * forces[BUBBLE];
  }

  /** The order of size of its forces, in N. */
  public double forceScale() {
    double restrained =
        axis.axialStiffness() * Math.abs(freeStrain)
            + axis.bendingStiffness() * Math.abs(freeCurvature) / axis.length;
    return Math.max(Math.abs(forces[STRETCH]), Math.abs(forces[START]) / axis.length) + restrained;
  }

  /** Makes a multiple of ∫ N v′² a term of W, for its own N to come and its present shape v. */
  public void weighGeometricWork(double weight) {
    byForce[STRETCH] = weight * length * meanProduct(deformations, deformations);
    byForce[BUBBLE] = 3 * weight * length * slopeProduct(deformations, deformations);
  }

  @Override
  boolean bows() {
    return true;
  }

  @Override
  boolean turns() {
    return false;
  }

  /** ∫ v′ w′ dξ. */
  private static double meanProduct(double[] v, double[] w) {
    return v[SWAY] * w[SWAY]
        + (v[START] * (4 * w[START] - w[END]) + v[END] * (4 * w[END] - w[START])) / 30;
  }

  /** ∫ (1 − 2ξ) v′ w′ dξ. */
  private static double slopeProduct(double[] v, double[] w) {
    return (v[SWAY] * (w[START] - w[END]) + w[SWAY] * (v[START] - v[END])) / 6
        + (v[START] * w[START] - v[END] * w[END]) / 15;
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    readStrains(displacements);
    project(displacements, OWN, deformations);
    write(axis.axialStiffness() / length, axis.bendingStiffness() / length);
    forces[STRETCH] -= axis.axialStiffness() * freeStrain;
    forces[START] += axis.bendingStiffness() * freeCurvature;
    forces[END] -= axis.bendingStiffness() * freeCurvature;
  }

  /** Twice the energy that its free strains would store if it could not move. */
  public double restrainedWork() {
    return length
        * (axis.axialStiffness() * freeStrain * freeStrain
            + axis.bendingStiffness() * freeCurvature * freeCurvature);
  }

  @Override
  void restraint(double[] perStrain, double[] perCurvature) {
    double[] q = deformations;
    perStrain[STRETCH] -= axis.axialStiffness();
    perCurvature[START] += axis.bendingStiffness();
    perCurvature[END] -= axis.bendingStiffness();
    if (coupled) {
      double pull = axis.axialStiffness() * length;
      perStrain[SWAY] -= pull * q[SWAY];
      perStrain[START] -= pull * (4 * q[START] - q[END]) / 30;
      perStrain[END] -= pull * (4 * q[END] - q[START]) / 30;
    }
  }

  /**
   * Responds to a motion with the terms of the axial force alone, and adds its forces to a sum.
   * Both are vectors of the whole frame.
   */
  public void addGeometricForces(double[] motion, double[] sum) {
    project(motion, freedoms, deformations);
    shearStrain = 0;
    write(0, 0);
    forces(nodal);
    for (int i = 0; i < freedoms.length; i++) {
      sum[freedoms[i]] += nodal[i];
    }
  }

  private void write(double axial, double bending) {
    double mean = meanAxial * length;
    double tilt = slopeAxial * length;
    tangent[STRETCH][STRETCH] = axial;
    tangent[BUBBLE][BUBBLE] = axial / 3;
    tangent[SWAY][SWAY] = mean;
    if (!straight) {
      tangent[START][START] = 4 * bending + (2 * mean + tilt) / 15;
      tangent[END][END] = 4 * bending + (2 * mean - tilt) / 15;
      setPair(START, END, 2 * bending - mean / 30);
      setPair(SWAY, START, tilt / 6);
      setPair(SWAY, END, -tilt / 6);
    }
    double[] q = deformations;
    forces[STRETCH] = axial * q[STRETCH];
    forces[SWAY] = bent(tangent[SWAY]);
    forces[START] = bent(tangent[START]);
    forces[END] = bent(tangent[END]);
    forces[BUBBLE] = tangent[BUBBLE][BUBBLE] * q[BUBBLE];
  }

  private double bent(double[] row) {
    return row[SWAY] * deformations[SWAY]
        + row[START] * deformations[START]
        + row[END] * deformations[END];
  }

  private void setPair(int i, int j, double value) {
    tangent[i][j] = value;
    tangent[j][i] = value;
  }

  @Override
  void addStiffnessSlope() {
    super.addStiffnessSlope();
    if (coupled) {
      slope[STRETCH] += axis.axialStiffness() * meanProduct(deformations, virtual);
      slope[BUBBLE] += axis.axialStiffness() * slopeProduct(deformations, virtual);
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
    gradient[axis.member.axialStiffness()] +=
        coupled ? axial + geometric * length / axis.axialStiffness() : axial;
    gradient[axis.member.axialStiffness()] -= freeStrain * w[STRETCH];
    gradient[axis.member.bendingStiffness()] += bending + freeCurvature * (w[START] - w[END]);
    return (coupled ? -axis.axialStiffness() * freeStrain * meanProduct(q, w) : geometric)
        - (axis.axialStiffness() * axial + axis.bendingStiffness() * bending) / length;
  }
}
