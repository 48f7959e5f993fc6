package org.betaframe.mechanics.element;

import static java.util.Objects.requireNonNull;

import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.section.Fibres;
import org.betaframe.mechanics.section.Resultant;
import org.jspecify.annotations.Nullable;

/**
 * An element whose chord follows its nodes through any rotation (Crisfield, 1991, chapter 7), with
 * a layered or an elastic section at two Gauss points. The axial strain and the curvature are free
 * at both, so the forces there are in equilibrium with those at the ends, however the section
 * cracks or yields.
 */
public final class CorotationalBeam extends BeamElement {
  private static final double[] POINTS = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};

  private final @Nullable Fibres fibres;
  private final Resultant section = new Resultant();

  /** Whether the last response had steady cracks. */
  private boolean steady;

  // Of the Gauss point last visited: the strains, and their derivatives by the deformations.
  private double strain;
  private double curvature;
  private double bowing;
  private final double[] strainBy = new double[5];
  private final double[] curvatureBy = new double[5];

  private final double[] change = new double[5];

  /** The section is elastic if it has no fibres. */
  public CorotationalBeam(Segment segment, @Nullable Fibres fibres) {
    super(segment, false, false);
    this.fibres = fibres;
  }

  @Override
  boolean bows() {
    return true;
  }

  @Override
  boolean turns() {
    return true;
  }

  @Override
  boolean isElastic() {
    return fibres == null;
  }

  @Override
  public void respond(double[] displacements, boolean steadyCracks) {
    readStrains(displacements);
    steady = steadyCracks;
    double dx = displacements[3] - displacements[0];
    double dy = displacements[4] - displacements[1];
    double along = axis.cos * dx + axis.sin * dy;
    double across = axis.cos * dy - axis.sin * dx;
    double squares = along * (2 * length + along) + across * across;
    chord = Math.sqrt(length * length + squares);
    perChord = 1 / chord;
    cos = (axis.cos * length + dx) * perChord;
    sin = (axis.sin * length + dy) * perChord;
    double sway = angle(across, length + along, displacements[2]);
    deformations[STRETCH] = squares / (chord + length);
    deformations[SWAY] = sway;
    deformations[START] = straight ? 0 : displacements[2] + shearStrain - sway;
    deformations[END] = straight ? 0 : displacements[5] + shearStrain - sway;
    deformations[BUBBLE] = hasBubble ? displacements[6] : 0;
    for (int i = 0; i < 5; i++) {
      double[] row = tangent[i];
      forces[i] = 0;
      row[STRETCH] = 0;
      row[START] = 0;
      row[END] = 0;
      row[BUBBLE] = 0;
    }
    double weight = length / 2;
    for (double point : POINTS) {
      visit(point);
      resist(steadyCracks);
      for (int i = 0; i < 5; i++) {
        if (i != SWAY) {
          double e = weight * strainBy[i];
          double k = weight * curvatureBy[i];
          forces[i] += section.axial * e + section.moment * k;
          double axial = section.axialStiffness * e + section.coupling * k;
          double moment = section.coupling * e + section.bendingStiffness * k;
          double[] row = tangent[i];
          row[STRETCH] += axial * strainBy[STRETCH];
          row[START] += axial * strainBy[START] + moment * curvatureBy[START];
          row[END] += axial * strainBy[END] + moment * curvatureBy[END];
          row[BUBBLE] += axial * strainBy[BUBBLE];
        }
      }
    }
    double geometric = straight ? 0 : forces[STRETCH] * length / 30;
    tangent[START][START] += 4 * geometric;
    tangent[END][END] += 4 * geometric;
    tangent[START][END] -= geometric;
    tangent[END][START] -= geometric;
  }

  /** The angle of a vector, in the turn that is nearest to a given one. */
  private static double angle(double y, double x, double near) {
    if (Math.abs(y) < 0.02 * x && Math.abs(near) < 1) {
      // The series is exact to round-off here, and much quicker.
      double t = y / x;
      double square = t * t;
      return t * (1 - square * (1 / 3.0 - square * (1 / 5.0 - square * (1 / 7.0 - square / 9))));
    }
    double angle = Math.atan2(y, x);
    return angle + 2 * Math.PI * Math.rint((near - angle) / (2 * Math.PI));
  }

  private void visit(double xi) {
    double[] q = deformations;
    double inverse = 1 / length;
    strainBy[STRETCH] = inverse;
    strainBy[START] = (4 * q[START] - q[END]) * (1 / 30.0);
    strainBy[END] = (4 * q[END] - q[START]) * (1 / 30.0);
    strainBy[BUBBLE] = (1 - 2 * xi) * inverse;
    curvatureBy[START] = straight ? 0 : (6 * xi - 4) * inverse;
    curvatureBy[END] = straight ? 0 : (6 * xi - 2) * inverse;
    bowing = (strainBy[START] * q[START] + strainBy[END] * q[END]) / 2;
    strain = q[STRETCH] * inverse + q[BUBBLE] * strainBy[BUBBLE] + bowing - freeStrain;
    curvature = curvatureBy[START] * q[START] + curvatureBy[END] * q[END] - freeCurvature;
  }

  private void resist(boolean steadyCracks) {
    if (fibres != null && !axis.slack) {
      fibres.respond(strain, curvature, steadyCracks, section);
    } else {
      section.axialStiffness = axis.axialStiffness();
      section.coupling = 0;
      section.bendingStiffness = axis.bendingStiffness();
      section.axial = section.axialStiffness * strain;
      section.moment = section.bendingStiffness * curvature;
    }
  }

  @Override
  void restraint(double[] perStrain, double[] perCurvature) {
    double weight = -length / 2;
    for (double point : POINTS) {
      visit(point);
      resist(steady);
      DenseVectors.add(perStrain, weight * section.axialStiffness, strainBy);
      DenseVectors.add(perStrain, weight * section.coupling, curvatureBy);
      DenseVectors.add(perCurvature, weight * section.coupling, strainBy);
      DenseVectors.add(perCurvature, weight * section.bendingStiffness, curvatureBy);
    }
  }

  @Override
  double pullBackSection(double[] gradient) {
    double weight = length / 2;
    double byLength = 0;
    for (double point : POINTS) {
      visit(point);
      resist(false);
      double e = weight * dot(strainBy, virtual);
      double k = weight * dot(curvatureBy, virtual);
      if (fibres != null) {
        fibres.pullBack(strain, curvature, e, k, gradient);
      } else {
        gradient[axis.member.axialStiffness()] += strain * e;
        gradient[axis.member.bendingStiffness()] += curvature * k;
      }
      byLength +=
          section.axial * (strainBy[START] * virtual[START] + strainBy[END] * virtual[END]) / 2
              + throughLength(
                  section.axialStiffness * e + section.coupling * k,
                  section.coupling * e + section.bendingStiffness * k);
    }
    return byLength;
  }

  /** The derivative by the length, at fixed deformations, given those by the strains. */
  private double throughLength(double byStrain, double byCurvature) {
    return -(byStrain * (strain - bowing + freeStrain) + byCurvature * (curvature + freeCurvature))
        / length;
  }

  @Override
  void pullBackChord() {
    double stretch = virtual[STRETCH] - byForce[STRETCH];
    double sway = virtual[SWAY] - byForce[SWAY];
    double pull = slope[STRETCH] + turningPull(sway);
    double push = (onChord(slope) + turningTurn(stretch, sway)) / chord;
    double turnCos = cos * axis.cos + sin * axis.sin;
    double turnSin = sin * axis.cos - cos * axis.sin;
    axis.byLength += (to - from) * (turnCos * pull - turnSin * push - slope[STRETCH]);
    axis.byAngle += length * (turnSin * pull + turnCos * push) - onChord(slope);
  }

  /** The larger of its chord's rotation and its strain. */
  public double distortion() {
    return Math.max(Math.abs(deformations[SWAY]), Math.abs(deformations[STRETCH]) / length);
  }

  /**
   * How far a motion of the whole frame turns its chord, or a tenth of its strain if that is more.
   */
  public double turnOf(double[] motion) {
    project(motion, freedoms, change);
    return Math.max(Math.abs(change[SWAY]), Math.abs(change[STRETCH]) / length / 10);
  }

  /** Twice its strain energy, were its forces in proportion to its deformations. */
  public double work() {
    return Math.abs(dot(forces, deformations)) + shearWork(shearStrain);
  }

  /** Twice the energy that a motion of the whole frame would store in its elastic gross section. */
  public double elasticWork(double[] motion) {
    double[] q = change;
    project(motion, freedoms, q);
    double bending = 4 * (q[START] * q[START] + q[START] * q[END] + q[END] * q[END]);
    double axial = q[STRETCH] * q[STRETCH] + q[BUBBLE] * q[BUBBLE] / 3;
    return (axis.axialStiffness() * axial + axis.bendingStiffness() * bending) / length
        + shearWork(motion, freedoms);
  }

  /** Twice the energy of the gross section at a strain of 1. */
  public double unitWork() {
    return axis.axialStiffness() * length;
  }

  /** The largest ratio of a fibre's strain to that at which it is spent; 0 if it is elastic. */
  public double utilisation() {
    if (fibres == null || axis.slack) {
      return 0;
    }
    visit(POINTS[0]);
    double first = fibres.utilisation(strain, curvature);
    visit(POINTS[1]);
    return Math.max(first, fibres.utilisation(strain, curvature));
  }

  private void visitWorst(Fibres layers) {
    visit(POINTS[0]);
    double first = layers.utilisation(strain, curvature);
    visit(POINTS[1]);
    if (first > layers.utilisation(strain, curvature)) {
      visit(POINTS[0]);
    }
  }

  /** The utilisation that a small motion of the whole frame would bring on its own. */
  public double utilisationOf(double[] motion) {
    project(motion, freedoms, change);
    double worst = 0;
    for (double point : POINTS) {
      visit(point);
      double e = dot(strainBy, change);
      worst =
          Math.max(
              worst,
              fibres == null ? Math.abs(e) : fibres.utilisation(e, dot(curvatureBy, change)));
    }
    return worst;
  }

  public boolean steelGoverns() {
    Fibres layers = requireNonNull(fibres);
    visitWorst(layers);
    return layers.steelGoverns(strain, curvature);
  }

  /** Makes the utilisation a term of W. */
  public void pullBackUtilisation(double[] gradient) {
    Fibres layers = requireNonNull(fibres);
    visitWorst(layers);
    double[] by = layers.pullBackUtilisation(strain, curvature, 1, gradient);
    DenseVectors.add(byDeformation, by[0], strainBy);
    DenseVectors.add(byDeformation, by[1], curvatureBy);
    byFreeStrain -= by[0];
    byFreeCurvature -= by[1];
    axis.byLength += (to - from) * throughLength(by[0], by[1]);
  }
}
