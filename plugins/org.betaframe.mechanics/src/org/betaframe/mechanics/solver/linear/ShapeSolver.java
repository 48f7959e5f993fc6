package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.element.LinearBeam;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.MeshSolver;
import org.jspecify.annotations.Nullable;

/**
 * A solver whose displacements are a sum of shapes that were found before. It assembles nothing: a
 * member's element is made, and its forces are recovered, when it is first asked about at a point.
 */
abstract sealed class ShapeSolver extends MeshSolver
    permits SuperposingSolver, ReducedSolver, Influences.Probe {
  private final BeamElement[] @Nullable [] members;
  private final long[] recoveredAt;
  private final double[] ends = new double[Layout.WIDEST];
  private long point;

  ShapeSolver(Mesh mesh, FrameParameters slots) {
    super(mesh, slots, null);
    members = new BeamElement[mesh.frame.members().size()][];
    recoveredAt = new long[members.length];
  }

  /** Finds how much of each shape the frame takes at {@link #p}. */
  abstract Outcome combine();

  @Override
  protected final Outcome analyse(int changedRoles) {
    point++;
    return combine();
  }

  @Override
  protected final BeamElement[] member(int member) {
    BeamElement[] elements = members[member];
    if (elements == null) {
      elements = new BeamElement[] {new LinearBeam(mesh.segments(member, true, p).get(0))};
      members[member] = elements;
    }
    if (recoveredAt[member] != point) {
      recoveredAt[member] = point;
      recover(elements[0]);
    }
    return elements;
  }

  private void recover(BeamElement element) {
    int[] freedoms = element.freedoms();
    for (int i = 0; i < freedoms.length; i++) {
      ends[i] = displacement(freedoms[i]);
    }
    element.reset();
    element.takeLoads(p);
    element.respond(ends, false);
  }
}
