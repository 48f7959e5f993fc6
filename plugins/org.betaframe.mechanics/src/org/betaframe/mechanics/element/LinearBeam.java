package org.betaframe.mechanics.element;

import org.betaframe.mechanics.model.FrameMember;

/**
 * A whole member in first-order theory, in closed form and with its hinges condensed. Its nodal
 * displacements and its forces are exact, so it needs no mesh.
 */
public final class LinearBeam extends BeamElement {
  // End moments per end rotation, in units of EI/L.
  private final double k11;
  private final double k12;
  private final double k22;

  public LinearBeam(Segment segment) {
    super(segment, segment.axis().member.hingedStart(), segment.axis().member.hingedEnd());
    FrameMember member = axis.member;
    k11 = member.hingedStart() ? 0 : member.hingedEnd() ? 3 : 4;
    k22 = member.hingedEnd() ? 0 : member.hingedStart() ? 3 : 4;
    k12 = member.hingedStart() || member.hingedEnd() ? 0 : 2;
  }

  @Override
  boolean turns() {
    return false;
  }

  @Override
  boolean bows() {
    return false;
  }

  @Override
  public void stiffness(double[] triangle) {
    double flexural = axis.bendingStiffness() * perChord;
    tangent[STRETCH][STRETCH] = axis.axialStiffness() * perChord;
    tangent[START][START] = k11 * flexural;
    tangent[START][END] = k12 * flexural;
    tangent[END][START] = k12 * flexural;
    tangent[END][END] = k22 * flexural;
    super.stiffness(triangle);
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    double[] q = deformations;
    readStrains(displacements);
    project(displacements, OWN, q);
    double flexural = axis.bendingStiffness() * perChord;
    double start = q[START] + freeCurvature * length / 2;
    double end = q[END] - freeCurvature * length / 2;
    forces[STRETCH] = axis.axialStiffness() * perChord * (q[STRETCH] - freeStrain * length);
    forces[START] = flexural * (k11 * start + k12 * end);
    forces[END] = flexural * (k12 * start + k22 * end);
  }

  @Override
  void restraint(double[] perStrain, double[] perCurvature) {
    perStrain[STRETCH] -= axis.axialStiffness();
    perCurvature[START] += axis.bendingStiffness() * (k11 - k12) / 2;
    perCurvature[END] += axis.bendingStiffness() * (k12 - k22) / 2;
  }

  @Override
  void addStiffnessSlope() {
    double[] w = virtual;
    double flexural = axis.bendingStiffness() * perChord;
    slope[STRETCH] += axis.axialStiffness() * perChord * w[STRETCH];
    slope[START] += flexural * (k11 * w[START] + k12 * w[END]);
    slope[END] += flexural * (k12 * w[START] + k22 * w[END]);
  }

  @Override
  double pullBackSection(double[] gradient) {
    double[] q = deformations;
    double[] w = virtual;
    double axial = q[STRETCH] * w[STRETCH] * perChord;
    double bending =
        (q[START] * (k11 * w[START] + k12 * w[END]) + q[END] * (k12 * w[START] + k22 * w[END]))
            * perChord;
    gradient[axis.member.axialStiffness()] += axial - freeStrain * w[STRETCH];
    gradient[axis.member.bendingStiffness()] +=
        bending + freeCurvature * ((k11 - k12) * w[START] + (k12 - k22) * w[END]) / 2;
    return -(axis.axialStiffness() * axial + axis.bendingStiffness() * bending) * perChord;
  }
}
