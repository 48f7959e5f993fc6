package org.betaframe.mechanics.solver.secondorder;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.element.BeamColumn;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.Segment;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.ShapeSolver;

/**
 * Combines the shapes of the first {@link SecondOrderBasis} that serves a point, and gives up if
 * none does. The derivative by a group of {@link AffineTerms} goes to the group's first slot.
 */
final class ReducedSecondOrder extends ShapeSolver {

  private static final Outcome UNSERVED =
      new Outcome.GaveUp("the reduced basis does not serve this point");

  private final List<SecondOrderBasis> bases;
  private final SecondOrderProjection[] projections;

  // Of the basis that serves the current point.
  private int level;
  private double[] byAmount;

  ReducedSecondOrder(Discretisation discretisation, List<SecondOrderBasis> bases) {
    super(discretisation.mesh(), discretisation.slots());
    this.bases = bases;
    projections = new SecondOrderProjection[bases.size()];
    Arrays.setAll(projections, i -> new SecondOrderProjection(bases.get(i), i == bases.size() - 1));
    byAmount = new double[0];
  }

  @Override
  protected Outcome combine() {
    for (level = 0; level < projections.length; level++) {
      SecondOrderProjection.Proof proof = projections[level].solve(p);
      if (proof == SecondOrderProjection.Proof.BUCKLES) {
        return new Outcome.Collapse(Outcome.Cause.BUCKLING, bases.get(level).mostCompressed());
      }
      if (proof == SecondOrderProjection.Proof.GIVES_WAY) {
        return new Outcome.Collapse(Outcome.Cause.LIMIT_POINT, bases.get(level).mostCompressed());
      }
      if (proof == SecondOrderProjection.Proof.STANDS) {
        byAmount = new double[bases.get(level).shapes()];
        return SOLVED;
      }
    }
    return UNSERVED;
  }

  @Override
  protected BeamElement element(Segment segment) {
    return new BeamColumn(segment);
  }

  /** The first response gives the axial forces under which the second bends. */
  @Override
  protected void respond(BeamElement element, double[] ends) {
    BeamColumn column = (BeamColumn) element;
    column.respond(ends, false);
    column.impose(column.ownMeanAxial(), column.ownSlopeAxial(), true);
    column.respond(ends, false);
  }

  @Override
  protected double displacement(int freedom) {
    return DenseVectors.dot(bases.get(level).byFreedom()[freedom], projections[level].amounts);
  }

  @Override
  protected void pullBackDisplacement(int freedom, double weight) {
    DenseVectors.add(byAmount, weight, bases.get(level).byFreedom()[freedom]);
  }

  @Override
  protected void completeGradient() {
    projections[level].pullBack(byAmount, gathered);
    Arrays.fill(byAmount, 0);
  }
}
