package org.betaframe.mechanics.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LinearRelations;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Spatial;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the joints of a space frame can turn while no node moves and nothing is
 * strained: a joint where all members are hinged, or a beam that may spin between two pins. They
 * change no force, so one rotation of each is held at zero. Only a moment that works on one makes
 * it a mechanism. Found at the nominal parameters.
 */
public final class Spins {
  /** Axes that are this nearly in one plane hold nothing across it. */
  private static final double NEGLIGIBLE = 1e-5;

  /** A nodal moment as it works on a spin: its slot and its lever. */
  private record Drive(int slot, double lever) {}

  /** The unknowns are 3 × node + axis. */
  private final LinearRelations turns = new LinearRelations(NEGLIGIBLE);

  private final Map<Integer, List<Drive>> drives = new TreeMap<>();

  Spins(Mesh mesh, Spatial space, double[] nominal) {
    Frame frame = mesh.frame;
    for (int node = 0; node < frame.nodes().size(); node++) {
      for (Freedom freedom : Freedom.ROTATIONS) {
        if (mesh.isRestrained(node, freedom, nominal)) {
          turns.add(Map.of(unknown(node, freedom), 1.0));
        }
      }
    }
    for (Spatial.FloorTie tie : space.floors()) {
      turns.add(Map.of(unknown(tie.node(), Freedom.ROTATION_Y), 1.0));
      turns.add(Map.of(unknown(tie.master(), Freedom.ROTATION_Y), 1.0));
    }
    for (int m = 0; m < frame.members().size(); m++) {
      FrameMember member = frame.members().get(m);
      double[] normal = space.axes().get(m).normal().values(nominal);
      if (!member.hingedStart()) {
        turns.add(about(member.start(), normal, 1));
      }
      if (!member.hingedEnd()) {
        turns.add(about(member.end(), normal, 1));
      }
    }
    for (int m = 0; m < space.members(); m++) {
      if (space.torsion().get(m) != Spatial.RELEASED) {
        double[] along = space.axes().get(m).along().values(nominal);
        Map<Integer, Double> twist = about(frame.members().get(m).end(), along, 1);
        twist.putAll(about(frame.members().get(m).start(), along, -1));
        turns.add(twist);
      }
    }
    for (NodalLoad load : frame.nodalLoads()) {
      for (Freedom freedom : mesh.isUsed(load.node()) ? Freedom.ROTATIONS : List.<Freedom>of()) {
        turns
            .remainder(Map.of(unknown(load.node(), freedom), 1.0))
            .forEach(
                (spin, lever) ->
                    drives
                        .computeIfAbsent(spin, unused -> new ArrayList<>())
                        .add(new Drive(load.along(freedom), lever)));
      }
    }
  }

  /** Whether any moment could work on one. */
  public boolean any() {
    return !drives.isEmpty();
  }

  private static int unknown(int node, Freedom rotation) {
    return 3 * node + rotation.axis();
  }

  private static Map<Integer, Double> about(int node, double[] axis, double sign) {
    return new HashMap<>(
        Map.of(
            3 * node, sign * axis[0], 3 * node + 1, sign * axis[1], 3 * node + 2, sign * axis[2]));
  }

  /** Whether a rotation is held for the sake of a spin. */
  public boolean holds(int node, Freedom rotation) {
    return turns.isFree(unknown(node, rotation));
  }

  /** The first spin that the moments drive at these parameters; null if there is none. */
  public @Nullable Outcome driven(double[] parameters) {
    for (Map.Entry<Integer, List<Drive>> spin : drives.entrySet()) {
      double work = 0;
      double size = 0;
      for (Drive drive : spin.getValue()) {
        work += drive.lever * parameters[drive.slot];
        size += Math.abs(drive.lever * parameters[drive.slot]);
      }
      if (Math.abs(work) > NEGLIGIBLE * size) {
        return new Outcome.Mechanism(spin.getKey() / 3, Freedom.ROTATIONS.get(spin.getKey() % 3));
      }
    }
    return null;
  }
}
