package org.betaframe.mechanics.solver.secondorder;

import org.betaframe.mechanics.solver.linear.AffineTerms;

/**
 * A few shapes, and a few patterns of axial force, in which the equations of second-order theory
 * are (Σ θq Kq + Σ bk Gk) a = Σ cj fj, with b = Σ θq Cq a. Here a holds the amounts of the shapes,
 * b those of the patterns, and Gk is the geometric stiffness of a pattern. Never written to.
 *
 * <p>A force has one row for its work on each shape, and then {@link #PROBES} more: random
 * projections, whose mean square is that of its norm in the inverse of the nominal stiffness. Those
 * of a residual measure the error at almost no cost. Axial forces likewise have a row for each
 * pattern, and then projections of what the patterns miss.
 *
 * @param byFreedom the shapes, transposed. They are orthonormal in the nominal stiffness
 * @param elastic by stiffness term, the force of each shape in turn
 * @param geometric the same by pattern
 * @param byShape the same numbers by shape: its force under each pattern in turn
 * @param axial by stiffness term, the axial forces of each shape in turn
 * @param forces by load term
 * @param softening by pattern, for a positive and a negative amount: the inverse of an amount that
 *     the nominal frame is proven to carry without buckling
 * @param secondSoftening the same for the second mode, under a positive amount of the first pattern
 * @param mode the amounts of the shapes in the nominal buckling mode
 * @param mostCompressed the member that is so in the nominal frame
 * @param constant whether some stiffness does not vary
 */
record SecondOrderBasis(
    AffineTerms stiffness,
    AffineTerms loads,
    double[][] byFreedom,
    double[][] elastic,
    double[][] geometric,
    double[][] byShape,
    double[][] axial,
    double[][] forces,
    double[][] softening,
    double secondSoftening,
    double[] mode,
    int mostCompressed,
    boolean constant) {
  /** With so many, an error is underrated tenfold in one of ten million cases. */
  static final int PROBES = 8;

  int shapes() {
    return byShape.length;
  }

  int patterns() {
    return geometric.length;
  }
}
