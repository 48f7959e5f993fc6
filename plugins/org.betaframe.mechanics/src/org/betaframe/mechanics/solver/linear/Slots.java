package org.betaframe.mechanics.solver.linear;

import java.util.Arrays;
import java.util.BitSet;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Settlement;

/**
 * The nominal parameters, which of them vary, and what each reaches. Never written to once built.
 */
final class Slots {
  static final int COORDINATE = 1;
  static final int SECTION = 2;
  static final int SPRING = 4;
  static final int POSITION = 8;

  /** The size of a load or of a settlement: responses are linear in it. */
  static final int MAGNITUDE = 16;

  static final int STIFFNESS = COORDINATE | SECTION | SPRING;
  static final int EVERYTHING = STIFFNESS | POSITION | MAGNITUDE;

  final double[] nominal;
  final int[] varying;

  /** By slot, the union of its roles; 0 if the frame does not use it. */
  final int[] roles;

  private final boolean[] varies;

  Slots(Layout layout, double[] nominal, BitSet varying) {
    this.nominal = nominal.clone();
    this.varying = varying.stream().toArray();
    varies = new boolean[nominal.length];
    for (int slot : this.varying) {
      varies[slot] = true;
    }
    roles = new int[nominal.length];
    Frame frame = layout.frame;
    for (FrameMember member : frame.members()) {
      FrameNode start = frame.nodes().get(member.start());
      FrameNode end = frame.nodes().get(member.end());
      mark(COORDINATE, start.x(), start.y(), end.x(), end.y());
      mark(SECTION, member.axialStiffness(), member.bendingStiffness());
    }
    for (int freedom : layout.sprung) {
      mark(SPRING, layout.restraint[freedom]);
    }
    for (NodalLoad load : layout.nodalLoads) {
      mark(MAGNITUDE, load.x(), load.y(), load.moment());
    }
    for (Settlement settlement : layout.settlements) {
      mark(MAGNITUDE, settlement.downward());
    }
    for (MemberLoad load : frame.memberLoads()) {
      if (load instanceof MemberLoad.Distributed distributed) {
        mark(POSITION, distributed.from(), distributed.to());
        mark(MAGNITUDE, distributed.startIntensity(), distributed.endIntensity());
      } else if (load instanceof MemberLoad.Point point) {
        mark(POSITION, point.at());
        mark(MAGNITUDE, point.force());
      } else if (load instanceof MemberLoad.Couple couple) {
        mark(POSITION, couple.at());
        mark(MAGNITUDE, couple.moment());
      }
    }
  }

  private void mark(int role, int... slots) {
    for (int slot : slots) {
      roles[slot] |= role;
    }
  }

  boolean varies(int slot) {
    return varies[slot];
  }

  /** The union of the roles of the varying slots. */
  int varyingRoles() {
    return Arrays.stream(varying).map(slot -> roles[slot]).reduce(0, (a, b) -> a | b);
  }

  /** Adds to a gradient's entry, if its slot varies. */
  void add(double[] gradient, int slot, double derivative) {
    if (varies[slot]) {
      gradient[slot] += derivative;
    }
  }
}
