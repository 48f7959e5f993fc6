package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.jspecify.annotations.Nullable;

/** Finds parameters that describe no real frame, and moments that nothing can take. */
final class Admissibility {
  private final Mesh mesh;
  private final FrameParameters slots;
  private final int[] used;
  private final int[] usedAndVarying;
  private final List<Mesh.Spring> torsionSprings;

  /** The fully hinged joints on which a moment may act. */
  private final int[] loadedPins;

  Admissibility(Mesh mesh, FrameParameters slots) {
    this.mesh = mesh;
    this.slots = slots;
    torsionSprings = mesh.torsionSprings();
    used = IntStream.range(0, slots.roles.length).filter(slot -> slots.roles[slot] != 0).toArray();
    usedAndVarying = Arrays.stream(used).filter(slots::varies).toArray();
    loadedPins =
        mesh.frame.nodalLoads().stream()
            .filter(load -> mesh.isUsed(load.node()) && !mesh.isRigid(load.node()))
            .filter(load -> slots.varies(load.moment()) || slots.nominal[load.moment()] != 0)
            .mapToInt(NodalLoad::node)
            .distinct()
            .toArray();
  }

  private Admissibility(Admissibility whole, int[] varying) {
    mesh = whole.mesh;
    slots = whole.slots;
    used = whole.used;
    torsionSprings = whole.torsionSprings;
    loadedPins = whole.loadedPins;
    usedAndVarying = Arrays.stream(varying).filter(slot -> slots.roles[slot] != 0).toArray();
  }

  /** For a solver in which only these slots vary. */
  Admissibility narrowedTo(int[] varying) {
    return new Admissibility(this, varying);
  }

  /** Checks the slots of the given roles; constant slots only if that is every role. */
  @Nullable Outcome fault(double[] p, int roles) {
    for (int slot : roles == FrameParameters.EVERYTHING ? used : usedAndVarying) {
      if (!Double.isFinite(p[slot])) {
        return new Outcome.NonPhysical(describe(slots.roles[slot]) + " is not a finite number");
      }
    }
    String reason = null;
    if ((roles & FrameParameters.STIFFNESS) != 0) {
      reason = stiffnessFault(p);
    }
    if (reason == null && (roles & FrameParameters.POSITION) != 0) {
      reason = positionFault(p);
    }
    return reason == null ? null : new Outcome.NonPhysical(reason);
  }

  /** False if no values of the parameters can give a {@link #spinningJoint}. */
  boolean maySpin() {
    return mesh.inSpace != null ? mesh.inSpace.spins.any() : loadedPins.length > 0;
  }

  /** A joint that a moment would spin, because only hinges meet there. */
  @Nullable Outcome spinningJoint(double[] p) {
    if (mesh.inSpace != null) {
      return mesh.inSpace.spins.driven(p);
    }
    for (int node : loadedPins) {
      if (!mesh.isRestrained(node, Freedom.ROTATION, p)
          && mesh.load(node, Freedom.ROTATION, p) != 0) {
        return new Outcome.Mechanism(node, Freedom.ROTATION);
      }
    }
    return null;
  }

  private static String describe(int roles) {
    if ((roles & FrameParameters.COORDINATE) != 0) {
      return "a coordinate";
    }
    if ((roles & FrameParameters.STIFFNESS) != 0) {
      return "a stiffness";
    }
    return (roles & FrameParameters.POSITION) != 0
        ? "the position of a load"
        : "a load or a settlement";
  }

  private @Nullable String stiffnessFault(double[] p) {
    Frame frame = mesh.frame;
    for (int m = 0; m < frame.members().size(); m++) {
      FrameMember member = frame.members().get(m);
      if (p[member.axialStiffness()] <= 0) {
        return "a member's axial stiffness EA is not positive";
      }
      if (p[member.bendingStiffness()] <= 0) {
        return "a member's bending stiffness EI is not positive";
      }
      if (member.shears() && p[member.shearStiffness()] <= 0) {
        return "a member's shear rigidity is not positive";
      }
      FrameNode a = frame.nodes().get(member.start());
      FrameNode b = frame.nodes().get(member.end());
      if (Coordinates.coincide(p[a.x()], p[a.y()], p[b.x()], p[b.y()])
          && Coordinates.coincide(a.value(2, p), 0, b.value(2, p), 0)) {
        return "a member has zero length";
      }
    }
    for (Mesh.Spring spring : torsionSprings) {
      if (p[spring.stiffness()] <= 0) {
        return "a member's torsional stiffness GJ is not positive";
      }
    }
    for (Mesh.Spring spring : mesh.springs) {
      if (p[spring.stiffness()] < 0) {
        return "a spring's stiffness is negative";
      }
    }
    return null;
  }

  private @Nullable String positionFault(double[] p) {
    List<MemberLoad> loads = mesh.frame.memberLoads();
    for (int i = 0; i < loads.size(); i++) {
      double from = p[loads.get(i).from()];
      double to = p[loads.get(i).to()];
      if (Math.min(from, to) < 0 || Math.max(from, to) > 1) {
        return "a load lies off its member";
      }
      if (from > to) {
        return "a distributed load ends before it starts";
      }
    }
    return null;
  }
}
