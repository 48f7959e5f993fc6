package org.betaframe.mechanics.element;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.section.Fibres;
import org.betaframe.mechanics.section.Resultant;
import org.betaframe.mechanics.section.StrainHistory;
import org.jspecify.annotations.Nullable;

/**
 * An element whose chord follows its nodes through any rotation (Crisfield, 1991, chapter 7), with
 * a layered or an elastic section at two points. The axial strain and the curvature are free at
 * both, so the forces there are in equilibrium with those at the ends, however the section cracks
 * or yields.
 */
public final class CorotationalBeam extends BeamElement {

  private final @Nullable Fibres fibres;
  private final HingeSide hinge;

  /** What its two sections remember. */
  private final StrainHistory[] past = {StrainHistory.NONE, StrainHistory.NONE};

  // The bowing is half the quadratic form of these in the rotations of its ends.
  private final double bowStart;
  private final double bowBoth;
  private final double bowEnd;

  private final Resultant section = new Resultant();

  /** Whether the last response had steady cracks. */
  private boolean steady;

  // Of the section last visited: the strains, and their derivatives by the deformations.
  private double strain;
  private double curvature;
  private double bowing;
  private final double[] strainBy = new double[5];
  private final double[] curvatureBy = new double[5];

  private final double[] change = new double[5];

  /** The section is elastic if it has no fibres. */
  public CorotationalBeam(Segment segment, @Nullable Fibres fibres, HingeSide hinge) {
    super(segment, hinge);
    this.fibres = fibres;
    this.hinge = hinge;
    // A kink at its very end does not shorten the chord. An even curvature does as in any other.
    bowStart = hinge == HingeSide.NONE ? 4 / 30.0 : hinge == HingeSide.END ? 1 / 3.0 : 0;
    bowBoth = hinge == HingeSide.NONE ? -1 / 30.0 : 0;
    bowEnd = hinge == HingeSide.NONE ? 4 / 30.0 : hinge == HingeSide.START ? 1 / 3.0 : 0;
  }

  @Override
  void forget() {
    Arrays.fill(past, StrainHistory.NONE);
  }

  @Override
  public void commit() {
    for (int point = 0; point < 2 && fibres != null && !axis.slack; point++) {
      visit(point);
      past[point] = fibres.after(past[point], strain, curvature);
    }
  }

  /** What the section 0 or 1 has committed. */
  public StrainHistory history(int point) {
    return past[point];
  }

  /** Returns to an earlier committed state, from the next response on. */
  public void recall(StrainHistory first, StrainHistory second) {
    past[0] = first;
    past[1] = second;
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
    for (int point = 0; point < 2; point++) {
      double weight = length * hinge.weight(point);
      visit(point);
      resist(point, steadyCracks);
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
    double geometric = straight ? 0 : forces[STRETCH] * length;
    tangent[START][START] += bowStart * geometric;
    tangent[END][END] += bowEnd * geometric;
    tangent[START][END] += bowBoth * geometric;
    tangent[END][START] += bowBoth * geometric;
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

  private void visit(int point) {
    double xi = hinge.point(point);
    double[] q = deformations;
    double inverse = 1 / length;
    strainBy[STRETCH] = inverse;
    strainBy[START] = bowStart * q[START] + bowBoth * q[END];
    strainBy[END] = bowEnd * q[END] + bowBoth * q[START];
    strainBy[BUBBLE] = (1 - 2 * xi) * inverse;
    curvatureBy[START] = straight ? 0 : (6 * xi - 4) * inverse;
    curvatureBy[END] = straight ? 0 : (6 * xi - 2) * inverse;
    bowing = (strainBy[START] * q[START] + strainBy[END] * q[END]) / 2;
    strain = q[STRETCH] * inverse + q[BUBBLE] * strainBy[BUBBLE] + bowing - freeStrain;
    curvature = curvatureBy[START] * q[START] + curvatureBy[END] * q[END] - freeCurvature;
  }

  private void resist(int point, boolean steadyCracks) {
    if (fibres != null && !axis.slack) {
      fibres.respond(strain, curvature, past[point], steadyCracks, section);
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
    for (int point = 0; point < 2; point++) {
      double weight = -length * hinge.weight(point);
      visit(point);
      resist(point, steady);
      DenseVectors.add(perStrain, weight * section.axialStiffness, strainBy);
      DenseVectors.add(perStrain, weight * section.coupling, curvatureBy);
      DenseVectors.add(perCurvature, weight * section.coupling, strainBy);
      DenseVectors.add(perCurvature, weight * section.bendingStiffness, curvatureBy);
    }
  }

  @Override
  double pullBackSection(double[] gradient) {
    double byLength = 0;
    for (int point = 0; point < 2; point++) {
      double weight = length * hinge.weight(point);
      visit(point);
      resist(point, false);
      double e = weight * dot(strainBy, virtual);
      double k = weight * dot(curvatureBy, virtual);
      if (fibres != null) {
        fibres.pullBack(strain, curvature, past[point], e, k, gradient);
      } else {
        gradient[axis.member.axialStiffness()] += strain * e;
        gradient[axis.member.bendingStiffness()] += curvature * k;
      }
      byLength +=
          section.axial
                  * (strainBy[START] * virtual[START] + strainBy[END] * virtual[END])
                  * hinge.weight(point)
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
    return fibres == null ? 0 : Math.max(utilisation(0), utilisation(1));
  }

  private void visitWorst(Fibres layers) {
    visit(0);
    double first = layers.utilisation(strain, curvature);
    visit(1);
    if (first > layers.utilisation(strain, curvature)) {
      visit(0);
    }
  }

  /** The utilisation that a small motion of the whole frame would bring on its own. */
  public double utilisationOf(double[] motion) {
    project(motion, freedoms, change);
    double worst = 0;
    for (int point = 0; point < 2; point++) {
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
    weighStrains(by[0], by[1]);
  }

  /**
   * Makes the strains of a section terms of W, with the weights that their imprint has gathered.
   */
  public void weighImprint(int point, StrainHistory.Imprint imprint) {
    visit(point);
    weighStrains(imprint.byStrain, imprint.byCurvature);
    imprint.byStrain = 0;
    imprint.byCurvature = 0;
  }

  private void weighStrains(double byStrain, double byCurvature) {
    DenseVectors.add(byDeformation, byStrain, strainBy);
    DenseVectors.add(byDeformation, byCurvature, curvatureBy);
    byFreeStrain -= byStrain;
    byFreeCurvature -= byCurvature;
    axis.byLength += (to - from) * throughLength(byStrain, byCurvature);
  }

  /** The fraction of the member at which the section 0 or 1 lies. */
  public double place(int point) {
    return from + (to - from) * hinge.point(point);
  }

  /** Whether a section's steel has yielded in a history of its own. */
  public boolean hasYielded(StrainHistory history) {
    return fibres != null && fibres.hasYielded(history);
  }

  /** The strain of a section's concrete over that at which it crushes. */
  public double crushing(int point) {
    visit(point);
    return fibres == null ? 0 : fibres.crushing(strain, curvature);
  }

  /** The utilisation of one section. */
  public double utilisation(int point) {
    visit(point);
    return fibres == null || axis.slack ? 0 : fibres.utilisation(strain, curvature);
  }

  /** The largest strain that a small motion of the whole frame would bring on its own. */
  public double strainOf(double[] motion) {
    project(motion, freedoms, change);
    double depth = fibres == null ? 0 : Math.max(fibres.top(), -fibres.bottom());
    double worst = 0;
    for (int point = 0; point < 2; point++) {
      visit(point);
      worst =
          Math.max(
              worst, Math.abs(dot(strainBy, change)) + depth * Math.abs(dot(curvatureBy, change)));
    }
    return worst;
  }
}
