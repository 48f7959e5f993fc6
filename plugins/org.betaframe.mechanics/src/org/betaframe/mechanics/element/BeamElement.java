package org.betaframe.mechanics.element;

import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.Element;
import org.betaframe.mechanics.model.MemberLoad;

/**
 * A straight piece of a plane member, cubic across its chord. It works in deformations that a rigid
 * translation leaves at zero: the chord's stretch and rotation, and each end's rotation from the
 * chord. An element may also have an axial bubble ξ(1 − ξ), which lets the axial strain vary as the
 * curvature does. A subclass says which forces belong to these deformations.
 *
 * <p>One that deforms in shear has its mean shear strain γ as a freedom. The cubic's slope at an
 * end is then the node's rotation plus γ. The cubic and γ hold every shape that end forces give, so
 * a whole member stays exact.
 *
 * <p>Its free strain and curvature, as from heat, are held freedoms that move as a support does.
 * The equations thus stay linear in each stiffness, and a layered section feels them fibre by
 * fibre. The forces on these two are exact in first-order theory, which alone reads them.
 *
 * <p>A bar is one element whose ends never turn from its chord.
 *
 * <p>Its loads act as on a simply supported beam, together with the fixed-end moments.
 *
 * <p>A response leaves its terms of the work W as weights on the forces, the deformations and the
 * loads.
 */
public abstract sealed class BeamElement implements Element
    permits LinearBeam, BeamColumn, CorotationalBeam {
  static final int STRETCH = 0;
  static final int SWAY = 1;
  static final int START = 2;
  static final int END = 3;
  static final int BUBBLE = 4;

  /** The places of the freedoms in a vector that is the element's own. */
  static final int[] OWN = IntStream.range(0, Layout.WIDEST).toArray();

  final MemberAxis axis;
  final StagedLoads stages;
  final SpanLoads loads;
  final int[] freedoms;

  // The fractions of the member at its ends.
  final double from;
  final double to;

  final double[] deformations = new double[5];
  final double[] forces = new double[5];
  final double[][] tangent = {
    new double[5], new double[5], new double[5], new double[5], new double[5]
  };
  final double[] byForce = new double[5];
  final double[] byDeformation = new double[5];

  // Left by slope(): the virtual deformations, with byForce, and ∂W/∂deformations.
  final double[] virtual = new double[5];
  final double[] slope = new double[5];

  /** Before it deforms. */
  double length;

  // The chord on which equilibrium is written, and the inverse of its length.
  double chord;
  double perChord;
  double cos;
  double sin;

  /** The mean shear strain; 0 if it has none. */
  double shearStrain;

  double freeStrain;
  double freeCurvature;

  // The weights on those two.
  double byFreeStrain;
  double byFreeCurvature;

  final boolean hasBubble;
  final boolean straight;

  /** The place of the shear strain among its freedoms. */
  private final int shear;

  /** That of the free strain. */
  final int free;

  private final boolean releasedStart;
  private final boolean releasedEnd;

  /** The share of a released end's clamped moment that the other end takes up. */
  private final double carryOver;

  // All loads on it, the moments that they put on its nodes, and the weights on both.
  private final LoadMoments load = new LoadMoments();
  private double fixedStart;
  private double fixedEnd;
  private final LoadMoments byLoad = new LoadMoments();
  private double byFixedStart;
  private double byFixedEnd;

  /** An end is released if a hinge there is part of the element, and has no freedom of its own. */
  BeamElement(Segment segment, boolean releasedStart, boolean releasedEnd) {
    this(segment, releasedStart, releasedEnd, 0.5);
  }

  /**
   * The loads of an element with a plastic hinge do no work on its turn, so that the hinge feels
   * the true moment. The other end takes up all the rest, which keeps the mean moment. A couple may
   * stand on the hinge itself, and so is left as it is.
   */
  BeamElement(Segment segment, HingeSide hinge) {
    this(
        segment,
        hinge == HingeSide.START && !segment.loads().hasCouple(),
        hinge == HingeSide.END && !segment.loads().hasCouple(),
        1);
  }

  private BeamElement(
      Segment segment, boolean releasedStart, boolean releasedEnd, double carryOver) {
    this.carryOver = carryOver;
    axis = segment.axis();
    stages = segment.loads();
    loads = new SpanLoads(segment);
    freedoms = segment.freedoms();
    from = segment.from();
    to = segment.to();
    hasBubble = segment.layout().bubble() != Layout.NONE;
    straight = !axis.member.bends();
    shear = segment.layout().shear();
    free = segment.layout().free();
    this.releasedStart = releasedStart;
    this.releasedEnd = releasedEnd;
  }

  /** Of a member's elements, the one at a fraction; where two meet, the second if {@code past}. */
  static BeamElement at(BeamElement[] elements, double fraction, boolean past) {
    int index = 0;
    while (index < elements.length - 1
        && (past ? fraction >= elements[index].to : fraction > elements[index].to)) {
      index++;
    }
    return elements[index];
  }

  /** The index of its member in the frame. */
  public final int member() {
    return axis.index;
  }

  @Override
  public final int[] freedoms() {
    return freedoms;
  }

  @Override
  public final void reset() {
    forget();
    axis.measure();
    length = axis.length * (to - from);
    chord = length;
    perChord = 1 / length;
    cos = axis.cos;
    sin = axis.sin;
  }

  /** Drops the committed state. */
  void forget() {}

  /** Takes a tie out of the frame, or puts it back, from the next response on. */
  public final void setSlack(boolean slack) {
    axis.slack = slack;
    if (axis.twin != null) {
      axis.twin.slack = slack;
    }
  }

  public final boolean isSlack() {
    return axis.slack;
  }

  /** Its force if it is a taut tie, be that a compression; if slack, EA times its strain. */
  public final double tautness() {
    return axis.slack ? axis.tautStiffness() * axialStrain() : forces[STRETCH];
  }

  /** Writes the forces of a unit pull along its chord to a vector of the whole frame. */
  public final void pull(double[] whole) {
    whole[freedoms[0]] = -cos;
    whole[freedoms[1]] = -sin;
    whole[freedoms[3]] = cos;
    whole[freedoms[4]] = sin;
  }

  /** EA / l, be it taut or slack. */
  public final double tautStiffness() {
    return axis.tautStiffness() / length;
  }

  private double axialStrain() {
    return deformations[STRETCH] / length - freeStrain;
  }

  /** Makes a multiple of {@link #tautness} a term of W, and adds its direct derivatives. */
  public final void weighTautness(double weight, double[] gradient) {
    if (!axis.slack) {
      byForce[STRETCH] += weight;
      return;
    }
    double byStrain = weight * axis.tautStiffness();
    gradient[axis.member.axialStiffness()] += weight * axialStrain();
    byDeformation[STRETCH] += byStrain / length;
    byFreeStrain -= byStrain;
    axis.byLength -= byStrain * deformations[STRETCH] / (length * length);
  }

  /** Whether the chord follows the displacements. */
  abstract boolean turns();

  /** Whether the axial force has a lever arm on the deflection. */
  abstract boolean bows();

  /** Whether its curvature is its moment over EI. */
  boolean isElastic() {
    return true;
  }

  /** Adds to {@link #slope} the derivatives of forces · {@link #virtual} by the deformations. */
  void addStiffnessSlope() {
    for (int i = 0; i < 5; i++) {
      slope[i] += dot(tangent[i], virtual);
    }
  }

  /** Adds the derivatives of its forces by the free strain and by the free curvature. */
  abstract void restraint(double[] perStrain, double[] perCurvature);

  /** Adds the derivatives of forces · {@link #virtual} by the slots; returns that by the length. */
  abstract double pullBackSection(double[] gradient);

  /** Adds to the derivatives by the member's length and angle those that act through the chord. */
  void pullBackChord() {
    double stretch = virtual[STRETCH] - byForce[STRETCH];
    double sway = virtual[SWAY] - byForce[SWAY];
    axis.byLength -=
        (onChord(slope) * deformations[SWAY] + onChord(forces) * sway) * perChord * (to - from);
    axis.byAngle +=
        slope[STRETCH] * deformations[SWAY] * length
            - onChord(slope) * deformations[STRETCH] * perChord
            + turningTurn(stretch, sway);
  }

  /** Takes up its loads, as {@link #addLoads} does, for a caller that needs no nodal forces. */
  public final void takeLoads(double[] magnitudes) {
    take(stages.all(), magnitudes);
  }

  @Override
  public final void addLoads(double[] magnitudes, double[] gravity, double[] lateral) {
    if (stages.lateral().length > 0) {
      addNodalForces(stages.lateral(), magnitudes, lateral);
      addNodalForces(stages.gravity(), magnitudes, gravity);
      takeLoads(magnitudes);
    } else if (stages.gravity().length > 0) {
      addNodalForces(stages.gravity(), magnitudes, gravity);
    }
  }

  private void take(MemberLoad[] some, double[] magnitudes) {
    loads.integrate(some, magnitudes, load);
    double clampedStart = length * (load.across1 - 2 * load.across2 + load.across3);
    double clampedEnd = length * (load.across3 - load.across2);

    fixedStart =
        releasedStart ? 0 : releasedEnd ? clampedStart - carryOver * clampedEnd : clampedStart;
    fixedEnd = releasedEnd ? 0 : releasedStart ? clampedEnd - carryOver * clampedStart : clampedEnd;
  }

  private void addNodalForces(MemberLoad[] some, double[] magnitudes, double[] sum) {
    take(some, magnitudes);
    double startAlong = load.along0 - load.along1;
    double endAcross = endAcross();
    double startAcross = load.across0 - endAcross;
    sum[0] += axis.x(startAlong, startAcross);
    sum[1] += axis.y(startAlong, startAcross);
    sum[2] += fixedStart;
    sum[3] += axis.x(load.along1, endAcross);
    sum[4] += axis.y(load.along1, endAcross);
    sum[5] += fixedEnd;
    if (hasBubble) {
      sum[6] += load.along1 - load.along2;
    }
    if (shear != Layout.NONE) {
      sum[shear] += fixedStart + fixedEnd - load.couples * length;
    }
  }

  /** The transverse force that the loads put on the node at the end. */
  private double endAcross() {
    return load.across1 - (fixedStart + fixedEnd) / length;
  }

  /** The axial force at its start, before any load that stands there. */
  final double startAxial() {
    return forces[STRETCH] + (load.along0 - load.along1);
  }

  /** The shear there, but for that of the axial force on the slope. */
  final double startShear() {
    return endMoments() / length - (load.across0 - load.across1);
  }

  final double startMoment() {
    return fixedStart - forces[START];
  }

  private double endMoments() {
    return (forces[START] - fixedStart) + (forces[END] - fixedEnd);
  }

  /** Makes the three forces at its start, with these weights, terms of W. */
  final void weighStart(double axial, double shear, double moment) {
    double byEnd = shear / length;
    double byStart = byEnd - moment;
    byForce[STRETCH] += axial;
    byForce[START] += byStart;
    byForce[END] += byEnd;
    byFixedStart -= byStart;
    byFixedEnd -= byEnd;
    byLoad.along0 += axial;
    byLoad.along1 -= axial;
    byLoad.across0 -= shear;
    byLoad.across1 += shear;
    axis.byLength -= byEnd * endMoments() / axis.length;
  }

  /**
   * Makes the levers of the axial force terms of W: its mean on the rotation of each end, and the
   * bubble's force on the sway.
   */
  final void weighBowing(double byStart, double byEnd, double byTilt) {
    byForce[STRETCH] += byStart * deformations[START] + byEnd * deformations[END];
    byForce[BUBBLE] += byTilt * deformations[SWAY];
    byDeformation[SWAY] += byTilt * forces[BUBBLE];
    byDeformation[START] += byStart * forces[STRETCH];
    byDeformation[END] += byEnd * forces[STRETCH];
  }

  /** Writes the change of the deformations that a small motion brings, read at the given places. */
  final void project(double[] motion, int[] at, double[] change) {
    double dx = motion[at[3]] - motion[at[0]];
    double dy = motion[at[4]] - motion[at[1]];
    change[STRETCH] = cos * dx + sin * dy;
    change[SWAY] = (cos * dy - sin * dx) * perChord;
    change[START] = straight ? 0 : motion[at[2]] - change[SWAY];
    change[END] = straight ? 0 : motion[at[5]] - change[SWAY];
    change[BUBBLE] = hasBubble ? motion[at[6]] : 0;
    if (shear != Layout.NONE) {
      change[START] += motion[at[shear]];
      change[END] += motion[at[shear]];
    }
  }

  /** Takes up the strains that are freedoms of their own, as the first step of a response. */
  final void readStrains(double[] displacements) {
    if (shear != Layout.NONE) {
      shearStrain = displacements[shear];
    }
    if (free != Layout.NONE) {
      freeStrain = displacements[free];
      freeCurvature = displacements[free + 1];
    }
  }

  /** Twice the energy of shear under displacements, which are read at the given places. */
  final double shearWork(double[] motion, int[] at) {
    return shear == Layout.NONE ? 0 : shearWork(motion[at[shear]]);
  }

  final double shearWork(double strain) {
    return strain == 0 ? 0 : axis.shearStiffness() * length * strain * strain;
  }

  /** Written out, since a loop over five entries costs more than its arithmetic. */
  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4];
  }

  /** What works on the chord's rotation when the nodes do not turn. */
  static double onChord(double[] five) {
    return five[SWAY] - five[START] - five[END];
  }

  /** The transpose of {@link #project}, with a further pull along the chord and turn of it. */
  private void toNodes(double[] five, double pull, double turn, double[] result) {
    double along = five[STRETCH] + pull;
    double across = (onChord(five) + turn) * perChord;
    result[3] = cos * along - sin * across;
    result[4] = sin * along + cos * across;
    result[0] = -result[3];
    result[1] = -result[4];
    result[2] = five[START];
    result[5] = five[END];
    if (hasBubble) {
      result[6] = five[BUBBLE];
    }
    if (shear != Layout.NONE) {
      result[shear] = five[START] + five[END];
    }
  }

  @Override
  public final void forces(double[] result) {
    toNodes(forces, 0, 0, result);
    if (shear != Layout.NONE) {
      result[shear] += axis.shearStiffness() * length * shearStrain;
    }
    if (free != Layout.NONE) {
      result[free] = -length * forces[STRETCH];
      result[free + 1] = length * (forces[START] - forces[END]) / 2;
    }
  }

  @Override
  public void stiffness(double[] k) {
    double[][] t = tangent;
    double along = t[STRETCH][STRETCH];
    double mixed = onChord(t[STRETCH]) * perChord;
    double across = (onChord(t[SWAY]) - onChord(t[START]) - onChord(t[END])) * perChord * perChord;
    if (turns()) {
      mixed -= onChord(forces) * perChord * perChord;
      across += forces[STRETCH] * perChord;
    }
    double xx = cos * cos * along - 2 * cos * sin * mixed + sin * sin * across;
    double xy = cos * sin * (along - across) + (cos * cos - sin * sin) * mixed;
    double yy = sin * sin * along + 2 * cos * sin * mixed + cos * cos * across;
    k[0] = xx;
    k[1] = xy;
    k[2] = yy;
    k[6] = -xx;
    k[7] = -xy;
    k[9] = xx;
    k[10] = -xy;
    k[11] = -yy;
    k[13] = xy;
    k[14] = yy;
    couple(t[START], k, 3, 8, 12);
    couple(t[END], k, 15, 18, 19);
    k[5] = t[START][START];
    k[17] = t[END][START];
    k[20] = t[END][END];
    if (hasBubble) {
      couple(t[BUBBLE], k, 21, 24, 25);
      k[23] = t[BUBBLE][START];
      k[26] = t[BUBBLE][END];
      k[27] = t[BUBBLE][BUBBLE];
    }
    if (shear != Layout.NONE) {
      // The shear strain turns both ends, so its row is the sum of theirs.
      int row = entry(shear, 0);
      for (int j = 0; j < shear; j++) {
        k[row + j] = k[entry(2, j)] + k[entry(5, j)];
      }
      k[row + shear] = k[row + 2] + k[row + 5] + axis.shearStiffness() * length;
    }
  }

  /** The place of an entry of a symmetric matrix in its lower triangle. */
  static int entry(int i, int j) {
    return i < j ? entry(j, i) : i * (i + 1) / 2 + j;
  }

  /** Writes the terms between one rotation or the bubble and the four translations. */
  private void couple(double[] row, double[] k, int firstX, int secondX, int secondY) {
    double turn = onChord(row) * perChord;
    k[secondX] = cos * row[STRETCH] - sin * turn;
    k[secondY] = sin * row[STRETCH] + cos * turn;
    k[firstX] = -k[secondX];
    k[firstX + 1] = -k[secondY];
  }

  @Override
  public final void slope(double[] motion, double[] result) {
    project(motion, OWN, virtual);
    double pull = turns() ? turningPull(virtual[SWAY]) : 0;
    double turn = turns() ? turningTurn(virtual[STRETCH], virtual[SWAY]) : 0;
    for (int i = 0; i < 5; i++) {
      virtual[i] += byForce[i];
      slope[i] = byDeformation[i];
    }
    if (straight) {
      virtual[START] = 0;
      virtual[END] = 0;
      slope[START] = 0;
      slope[END] = 0;
    }
    addStiffnessSlope();
    if (free != Layout.NONE) {
      double[] perStrain = new double[5];
      double[] perCurvature = new double[5];
      restraint(perStrain, perCurvature);
      DenseVectors.add(slope, motion[free], perStrain);
      DenseVectors.add(slope, motion[free + 1], perCurvature);
      result[free] = byFreeStrain + dot(perStrain, virtual);
      result[free + 1] = byFreeCurvature + dot(perCurvature, virtual);
    }
    toNodes(slope, pull, turn, result);
    if (shear != Layout.NONE) {
      result[shear] += axis.shearStiffness() * length * motion[shear];
    }
  }

  /** The derivative of the forces' virtual work by the chord's length, as it moves. */
  final double turningPull(double sway) {
    return -onChord(forces) * sway * perChord;
  }

  /** The same by its angle. */
  final double turningTurn(double stretch, double sway) {
    return forces[STRETCH] * chord * sway - onChord(forces) * stretch * perChord;
  }

  @Override
  public final void pullBack(double[] motion, double loadFactor, double[] gradient) {
    double byLength = axis.slack ? 0 : pullBackSection(gradient);
    if (shear != Layout.NONE) {
      gradient[axis.member.shearStiffness()] += length * shearStrain * motion[shear];
      byLength += axis.shearStiffness() * shearStrain * motion[shear];
    }
    axis.byLength += (to - from) * byLength;
    pullBackChord();
    if (stages.all().length > 0) {
      weighLoads(motion, -loadFactor);
      pullBackLoads(gradient);
    }
    axis.flush(gradient);
    for (int i = 0; i < 5; i++) {
      byForce[i] = 0;
      byDeformation[i] = 0;
    }
    byLoad.clear();
    byFixedStart = 0;
    byFixedEnd = 0;
    byFreeStrain = 0;
    byFreeCurvature = 0;
  }

  /** Makes a multiple of the loads' work on a motion of the nodes a term of W. */
  private void weighLoads(double[] motion, double factor) {
    double u = factor * axis.along(motion[0], motion[1]);
    double v = factor * axis.across(motion[0], motion[1]);
    double du = factor * axis.along(motion[3], motion[4]) - u;
    double dv = factor * axis.across(motion[3], motion[4]) - v;
    double bubble = hasBubble ? factor * motion[6] : 0;
    double sway = dv / length;
    byLoad.along0 += u;
    byLoad.along1 += du + bubble;
    byLoad.along2 -= bubble;
    byLoad.across0 += v;
    byLoad.across1 += dv;
    byFixedStart += factor * motion[2] - sway;
    byFixedEnd += factor * motion[5] - sway;
    axis.byLength += sway * (fixedStart + fixedEnd) / axis.length;
    axis.byAngle += v * load.along0 + dv * load.along1 - u * load.across0 - du * endAcross();
    if (shear != Layout.NONE) {
      double strain = factor * motion[shear];
      byFixedStart += strain;
      byFixedEnd += strain;
      byLoad.couples -= strain * length;
      axis.byLength -= strain * load.couples * (to - from);
    }
  }

  /** {@link #take} in reverse. */
  private void pullBackLoads(double[] gradient) {
    double byStart = releasedStart ? 0 : byFixedStart;
    double byEnd = releasedEnd ? 0 : byFixedEnd;
    double first = length * (releasedStart ? -carryOver * byEnd : byStart);
    double second = length * (releasedEnd ? -carryOver * byStart : byEnd);
    byLoad.across1 += first;
    byLoad.across2 -= 2 * first + second;
    byLoad.across3 += first + second;
    axis.byLength += (byStart * fixedStart + byEnd * fixedEnd) / axis.length;
    loads.pullBack(to, to == 1, byLoad, gradient);
  }

  /** The deflection from the chord at a fraction of the element, over its length. */
  final double bow(double xi) {
    return xi * (1 - xi) * (deformations[START] * (1 - xi) - deformations[END] * xi);
  }
}
