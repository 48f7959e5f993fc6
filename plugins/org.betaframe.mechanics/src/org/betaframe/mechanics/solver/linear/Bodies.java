package org.betaframe.mechanics.solver.linear;

import org.betaframe.mechanics.solver.Mesh;

/**
 * A frame seen as rigid bodies and the links between them. It is a mechanism exactly if these can
 * move, whatever the stiffnesses are. Never written to once built.
 */
sealed interface Bodies permits RigidBodies, SpaceBodies {
  static Bodies of(Mesh mesh) {
    return mesh.inSpace == null ? new RigidBodies(mesh) : new SpaceBodies(mesh, mesh.inSpace);
  }

  /** A workspace that reads the parameters anew for each search. */
  MechanismSearch newSearch(Mesh mesh, double[] parameters);
}
