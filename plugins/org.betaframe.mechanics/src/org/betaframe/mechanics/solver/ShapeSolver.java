package org.betaframe.mechanics.solver;

import org.betaframe.mechanics.element.BeamElement;
import org.betaframe.mechanics.element.Layout;
import org.betaframe.mechanics.element.LinearBeam;
import org.betaframe.mechanics.element.Segment;
import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A solver whose displacements are a sum of shapes that were found before. It assembles nothing: a
 * member's elements are made, and their forces are recovered, when it is first asked about at a
 * point.
 */
public abstract class ShapeSolver extends MeshSolver {
  private final BeamElement[] @Nullable [] members;
  private final long[] recoveredAt;
  private final double[] ends = new double[Layout.WIDEST];
  private long point;

  protected ShapeSolver(Mesh mesh, FrameParameters slots) {
    super(mesh, slots, null);
    members = new BeamElement[mesh.frame.members().size()][];
    recoveredAt = new long[members.length];
  }

  /** Finds how much of each shape the frame takes at {@link #p}. */
  protected abstract Outcome combine();

  /** By default that of first-order theory. */
  protected BeamElement element(Segment segment) {
    return new LinearBeam(segment);
  }

  /** Brings one of those elements to the displacements of its ends. */
  protected void respond(BeamElement element, double[] ends) {
    element.respond(ends, false);
  }

  @Override
  protected final Outcome analyse(int changedRoles) {
    point++;
    return combine();
  }

  @Override
  protected final BeamElement[] member(int member) {
    BeamElement[] elements = members[member];
    if (elements == null) {
      elements =
          mesh.segments(member, true, p).stream().map(this::element).toArray(BeamElement[]::new);
      members[member] = elements;
    }
    if (recoveredAt[member] != point) {
      recoveredAt[member] = point;
      for (BeamElement element : elements) {
        recover(element);
      }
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
    respond(element, ends);
  }
}
