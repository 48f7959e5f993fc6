package org.betaframe.mechanics.solver.secondorder;

import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.element.BeamColumn;
import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.MeshSolver;
import org.jspecify.annotations.Nullable;

/**
 * Combines the shapes of the first {@link SecondOrderBasis} that serves a point, and gives up if
 * none does. A member's elements are made, and their forces recovered, when it is first asked
 * about. The derivative by a group of {@link AffineTerms} goes to the group's first slot.
 */
final class ReducedSecondOrder extends MeshSolver {

  private static final Outcome UNSERVED =
      new Outcome.GaveUp("the reduced basis does not serve this point");

  private final List<SecondOrderBasis> bases;
  private final SecondOrderProjection[] projections;
  private final BeamColumn[] @Nullable [] members;
  private final long[] recoveredAt;
  private final double[] ends = new double[Layout.WIDEST];
  private long point;

  // Of the basis that serves the current point.
  private int level;
  private double[][] byFreedom;
  private double[] byAmount;

  ReducedSecondOrder(Discretisation discretisation, List<SecondOrderBasis> bases) {
    super(discretisation.mesh(), discretisation.slots(), null);
    this.bases = bases;
    projections = new SecondOrderProjection[bases.size()];
    Arrays.setAll(projections, i -> new SecondOrderProjection(bases.get(i), i == bases.size() - 1));
    members = new BeamColumn[mesh.frame.members().size()][];
    recoveredAt = new long[members.length];
    byFreedom = bases.get(0).byFreedom();
    byAmount = new double[0];
  }

  @Override
  protected Outcome analyse(int changedRoles) {
    point++;
    for (level = 0; level < projections.length; level++) {
      SecondOrderProjection.Proof proof = projections[level].solve(p);
      if (proof == SecondOrderProjection.Proof.BUCKLES) {
        return new Outcome.Collapse(Outcome.Cause.BUCKLING, bases.get(level).mostCompressed());
      }
      if (proof == SecondOrderProjection.Proof.GIVES_WAY) {
        return new Outcome.Collapse(Outcome.Cause.LIMIT_POINT, bases.get(level).mostCompressed());
      }
      if (proof == SecondOrderProjection.Proof.STANDS) {
        byFreedom = bases.get(level).byFreedom();
        byAmount = new double[bases.get(level).shapes()];
        return SOLVED;
      }
    }
    return UNSERVED;
  }

  @Override
  protected BeamElement[] member(int member) {
    BeamColumn[] elements = members[member];
    if (elements == null) {
      elements =
          mesh.segments(member, true, p).stream().map(BeamColumn::new).toArray(BeamColumn[]::new);
      members[member] = elements;
    }
    if (recoveredAt[member] != point) {
      recoveredAt[member] = point;
      for (BeamColumn element : elements) {
        recover(element);
      }
    }
    return elements;
  }

  private void recover(BeamColumn element) {
    int[] freedoms = element.freedoms();
    for (int i = 0; i < freedoms.length; i++) {
      ends[i] = displacement(freedoms[i]);
    }
    element.reset();
    element.takeLoads(p);
    element.respond(ends, false);
    element.impose(element.ownMeanAxial(), element.ownSlopeAxial(), true);
    element.respond(ends, false);
  }

  @Override
  protected double displacement(int freedom) {
    return DenseVectors.dot(byFreedom[freedom], projections[level].amounts);
  }

  @Override
  protected void pullBackDisplacement(int freedom, double weight) {
    DenseVectors.add(byAmount, weight, byFreedom[freedom]);
  }

  @Override
  protected void completeGradient() {
    projections[level].pullBack(byAmount, gathered);
    Arrays.fill(byAmount, 0);
  }
}
