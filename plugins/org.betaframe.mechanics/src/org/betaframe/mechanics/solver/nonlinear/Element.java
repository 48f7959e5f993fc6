package org.betaframe.mechanics.solver.nonlinear;

/**
 * A short piece of a member, cubic across its chord and quadratic along it. It works in five
 * deformations: the chord's stretch and rotation, each end's rotation from the chord, and the
 * amplitude of an axial bubble ξ(1 − ξ), which lets the axial strain vary as the curvature does.
 *
 * <p>For gradients it differentiates the work W = forces · (byForce + virtual deformations) +
 * byDeformation · deformations.
 */
abstract sealed class Element permits BeamColumn, Corotational {
  static final int STRETCH = 0;
  static final int SWAY = 1;
  static final int START = 2;
  static final int END = 3;
  static final int BUBBLE = 4;

  final Span span;
  final int[] freedoms;

  // The fractions of the member at its ends.
  final double from;
  final double to;

  final double[] deformations = new double[5];
  final double[] forces = new double[5];
  final double[][] tangent = new double[5][5];
  final double[] byForce = new double[5];
  final double[] byDeformation = new double[5];

  /** The {@link SpanLoads moments} of all loads on it. */
  final double[] loads = new double[SpanLoads.MOMENTS];

  /** Before it deforms. */
  double length;

  // The chord on which equilibrium is written.
  double chord;
  double cos;
  double sin;

  // Left by addSlope: the virtual deformations, with byForce, and ∂W/∂deformations.
  final double[] virtual = new double[5];
  final double[] slope = new double[5];

  Element(Span span, int[] freedoms, double from, double to) {
    this.span = span;
    this.freedoms = freedoms;
    this.from = from;
    this.to = to;
  }

  final void measure() {
    length = span.length * (to - from);
    chord = length;
    cos = span.cos;
    sin = span.sin;
  }

  /**
   * Sets the deformations, the forces and the tangent.
   *
   * @param steadyCracks whether the tangent leaves out the loss of stress in opening cracks
   */
  abstract void respond(double[] displacements, boolean steadyCracks);

  /** Whether the chord follows the displacements. */
  abstract boolean turns();

  /** Adds to {@link #slope} what the tangent leaves out. */
  void completeSlope() {}

  /** Adds the derivatives of forces · {@link #virtual} by the slots; returns that by the length. */
  abstract double pullBackSection(double[] gradient);

  /** Adds to the derivatives by the member's length and angle those that act through the chord. */
  abstract void pullBackChord();

  /** Writes the change of the deformations that a small motion brings. */
  final void project(double[] motion, double[] change) {
    double dx = motion[freedoms[3]] - motion[freedoms[0]];
    double dy = motion[freedoms[4]] - motion[freedoms[1]];
    change[STRETCH] = cos * dx + sin * dy;
    change[SWAY] = (cos * dy - sin * dx) / chord;
    change[START] = motion[freedoms[2]] - change[SWAY];
    change[END] = motion[freedoms[5]] - change[SWAY];
    change[BUBBLE] = motion[freedoms[6]];
  }

  /** What works on the chord's rotation when the nodes do not turn. */
  static double onChord(double[] five) {
    return five[SWAY] - five[START] - five[END];
  }

  /** The transpose of {@link #project}. */
  final void scatter(double[] five, double[] sum) {
    scatterChord(five[STRETCH], onChord(five), sum);
    sum[freedoms[2]] += five[START];
    sum[freedoms[5]] += five[END];
    sum[freedoms[6]] += five[BUBBLE];
  }

  private void scatterChord(double pull, double turn, double[] sum) {
    double x = cos * pull - sin * turn / chord;
    double y = sin * pull + cos * turn / chord;
    sum[freedoms[0]] -= x;
    sum[freedoms[1]] -= y;
    sum[freedoms[3]] += x;
    sum[freedoms[4]] += y;
  }

  /** Writes the lower triangle of the tangent on its seven freedoms, row by row. */
  final void stiffness(double[] k) {
    double[][] t = tangent;
    double along = t[STRETCH][STRETCH];
    double mixed = onChord(t[STRETCH]) / chord;
    double across = (onChord(t[SWAY]) - onChord(t[START]) - onChord(t[END])) / (chord * chord);
    if (turns()) {
      mixed -= onChord(forces) / (chord * chord);
      across += forces[STRETCH] / chord;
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
    couple(t[BUBBLE], k, 21, 24, 25);
    k[5] = t[START][START];
    k[17] = t[END][START];
    k[20] = t[END][END];
    k[23] = t[BUBBLE][START];
    k[26] = t[BUBBLE][END];
    k[27] = t[BUBBLE][BUBBLE];
  }

  /** Writes the terms between one rotation or the bubble and the four translations. */
  private void couple(double[] row, double[] k, int firstX, int secondX, int secondY) {
    double turn = onChord(row) / chord;
    k[secondX] = cos * row[STRETCH] - sin * turn;
    k[secondY] = sin * row[STRETCH] + cos * turn;
    k[firstX] = -k[secondX];
    k[firstX + 1] = -k[secondY];
  }

  /** Adds ∂W/∂displacements for a virtual motion. With no weights that is the tangent times it. */
  final void addSlope(double[] motion, double[] sum) {
    project(motion, virtual);
    if (turns()) {
      scatterChord(turningPull(virtual[SWAY]), turningTurn(virtual[STRETCH], virtual[SWAY]), sum);
    }
    Vectors.add(virtual, 1, byForce);
    for (int i = 0; i < 5; i++) {
      slope[i] = byDeformation[i] + Vectors.dot(tangent[i], virtual);
    }
    completeSlope();
    scatter(slope, sum);
  }

  /** The derivative of the forces' virtual work by the chord's length, as it moves. */
  final double turningPull(double sway) {
    return -onChord(forces) * sway / chord;
  }

  /** The same by its angle. */
  final double turningTurn(double stretch, double sway) {
    return forces[STRETCH] * chord * sway - onChord(forces) * stretch / chord;
  }

  /** The deflection from the chord at a fraction of the element, over its length. */
  final double bow(double xi) {
    return xi * (1 - xi) * (deformations[START] * (1 - xi) - deformations[END] * xi);
  }

  /** Twice the elastic energy of the gross section under the given deformations. */
  final double elasticWork(double[] q) {
    double bending = 4 * (q[START] * q[START] + q[START] * q[END] + q[END] * q[END]);
    double axial = q[STRETCH] * q[STRETCH] + q[BUBBLE] * q[BUBBLE] / 3;
    return (span.axialStiffness() * axial + span.bendingStiffness() * bending) / length;
  }
}
