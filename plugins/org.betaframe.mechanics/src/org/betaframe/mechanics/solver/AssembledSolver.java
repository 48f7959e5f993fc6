package org.betaframe.mechanics.solver;

import org.betaframe.mechanics.element.BeamElement;
import org.jspecify.annotations.Nullable;

/** A solver that brings all elements of a frame into equilibrium, and uses the adjoint method. */
public abstract class AssembledSolver extends MeshSolver {
  protected AssembledSolver(Mesh mesh, FrameParameters slots, @Nullable FrameSolver firstOrder) {
    super(mesh, slots, firstOrder);
  }

  protected abstract AssembledFrame<?> frame();

  @Override
  protected final BeamElement[] member(int member) {
    return frame().member(member);
  }

  @Override
  protected final double displacement(int freedom) {
    return frame().equations.displacements[freedom];
  }

  @Override
  protected final void pullBackDisplacement(int freedom, double weight) {
    frame().adjoint.byDisplacement[freedom] += weight;
  }
}
