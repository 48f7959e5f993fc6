package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.betaframe.mechanics.section.Fibres;
import org.betaframe.mechanics.section.Resultant;
import org.jspecify.annotations.Nullable;

/**
 * An element whose chord follows its nodes through any rotation (Crisfield, 1991, chapter 7), with
 * a layered or an elastic section at two Gauss points. The axial strain and the curvature are free
 * at both, so the forces there are in equilibrium with those at the ends, however the section
 * cracks or yields.
 */
final class Corotational extends Element {
  private static final double[] POINTS = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};

  private final @Nullable Fibres fibres;
  private final Resultant section = new Resultant();

  // Of the Gauss point last visited: the strains, and their derivatives by the deformations.
  private double strain;
  private double curvature;
  private double bowing;
  private final double[] strainBy = new double[5];
  private final double[] curvatureBy = new double[5];

  Corotational(Span span, int[] freedoms, double from, double to, @Nullable Fibres fibres) {
    super(span, freedoms, from, to);
    this.fibres = fibres;
  }

  @Override
  boolean turns() {
    return true;
  }

  @Override
  void respond(double[] displacements, boolean steadyCracks) {
    double dx = displacements[freedoms[3]] - displacements[freedoms[0]];
    double dy = displacements[freedoms[4]] - displacements[freedoms[1]];
    double along = span.cos * dx + span.sin * dy;
    double across = span.cos * dy - span.sin * dx;
    double squares = along * (2 * length + along) + across * across;
    chord = Math.sqrt(length * length + squares);
    cos = (span.cos * length + dx) / chord;
    sin = (span.sin * length + dy) / chord;
    double sway = angle(across, length + along, displacements[freedoms[2]]);
    deformations[STRETCH] = squares / (chord + length);
    deformations[SWAY] = sway;
    deformations[START] = displacements[freedoms[2]] - sway;
    deformations[END] = displacements[freedoms[5]] - sway;
    deformations[BUBBLE] = displacements[freedoms[6]];
    for (int i = 0; i < 5; i++) {
      forces[i] = 0;
      Arrays.fill(tangent[i], 0);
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
    double geometric = forces[STRETCH] * length / 30;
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
    curvatureBy[START] = (6 * xi - 4) * inverse;
    curvatureBy[END] = (6 * xi - 2) * inverse;
    bowing = (strainBy[START] * q[START] + strainBy[END] * q[END]) / 2;
    strain = q[STRETCH] * inverse + q[BUBBLE] * strainBy[BUBBLE] + bowing;
    curvature = curvatureBy[START] * q[START] + curvatureBy[END] * q[END];
  }

  private void resist(boolean steadyCracks) {
    if (fibres != null) {
      fibres.respond(strain, curvature, steadyCracks, section);
    } else {
      section.axialStiffness = span.axialStiffness();
      section.bendingStiffness = span.bendingStiffness();
      section.axial = section.axialStiffness * strain;
      section.moment = section.bendingStiffness * curvature;
    }
  }

  @Override
  double pullBackSection(double[] gradient) {
    double weight = length / 2;
    double byLength = 0;
    for (double point : POINTS) {
      visit(point);
      resist(false);
      double e = weight * Vectors.dot(strainBy, virtual);
      double k = weight * Vectors.dot(curvatureBy, virtual);
      if (fibres != null) {
        fibres.pullBack(strain, curvature, e, k, gradient);
      } else {
        gradient[span.member.axialStiffness()] += strain * e;
        gradient[span.member.bendingStiffness()] += curvature * k;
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
    return -(byStrain * (strain - bowing) + byCurvature * curvature) / length;
  }

  @Override
  void pullBackChord() {
    double stretch = virtual[STRETCH] - byForce[STRETCH];
    double sway = virtual[SWAY] - byForce[SWAY];
    double pull = slope[STRETCH] + turningPull(sway);
    double push = (onChord(slope) + turningTurn(stretch, sway)) / chord;
    double turnCos = cos * span.cos + sin * span.sin;
    double turnSin = sin * span.cos - cos * span.sin;
    span.byLength += (to - from) * (turnCos * pull - turnSin * push - slope[STRETCH]);
    span.byAngle += length * (turnSin * pull + turnCos * push) - onChord(slope);
  }

  /** The largest ratio of a fibre's strain to that at which it is spent; 0 if it is elastic. */
  double utilisation() {
    if (fibres == null) {
      return 0;
    }
    visitWorst(fibres);
    return fibres.utilisation(strain, curvature);
  }

  private void visitWorst(Fibres layers) {
    visit(POINTS[0]);
    double first = layers.utilisation(strain, curvature);
    visit(POINTS[1]);
    if (first > layers.utilisation(strain, curvature)) {
      visit(POINTS[0]);
    }
  }

  /** The utilisation that a small change of the deformations would bring on its own. */
  double utilisationOf(double[] change) {
    double worst = 0;
    for (double point : POINTS) {
      visit(point);
      double e = Vectors.dot(strainBy, change);
      worst =
          Math.max(
              worst,
              fibres == null
                  ? Math.abs(e)
                  : fibres.utilisation(e, Vectors.dot(curvatureBy, change)));
    }
    return worst;
  }

  boolean steelGoverns() {
    Fibres layers = requireNonNull(fibres);
    visitWorst(layers);
    return layers.steelGoverns(strain, curvature);
  }

  /** Makes the utilisation a term of W. */
  void pullBackUtilisation(double[] gradient) {
    Fibres layers = requireNonNull(fibres);
    visitWorst(layers);
    double[] by = layers.pullBackUtilisation(strain, curvature, 1, gradient);
    Vectors.add(byDeformation, by[0], strainBy);
    Vectors.add(byDeformation, by[1], curvatureBy);
    span.byLength += (to - from) * throughLength(by[0], by[1]);
  }
}
