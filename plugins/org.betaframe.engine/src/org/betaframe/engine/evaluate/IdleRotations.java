package org.betaframe.engine.evaluate;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.SpaceJoints;
import org.betaframe.study.structure.FrameModel;

/**
 * The rotations of a space frame that nothing resists and nothing drives, which its solvers hold at
 * zero.
 */
public final class IdleRotations {
  private IdleRotations() {}

  /** Tells them by the node's name. */
  public static BiPredicate<String, Freedom> of(FrameModel model) {
    SpaceJoints joints = Mesh.ofWholeMembers(model.frame(), model.parametersAtMean()).inSpace;
    Map<String, Integer> nodes = new HashMap<>();
    model.nodes().forEach(name -> nodes.put(name, nodes.size()));
    return (node, freedom) ->
        joints != null
            && freedom.isRotation()
            && joints.spins.holds(Objects.requireNonNull(nodes.get(node)), freedom);
  }
}
