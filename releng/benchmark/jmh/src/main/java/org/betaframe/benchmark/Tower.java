package org.betaframe.benchmark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.joint.JointDistribution;

/** The intact frame of studies/tower.frame, without the language. */
final class Tower {
  /** Eb, Ec, D, L, W and Rb. */
  static final JointDistribution JOINT =
      JointDistribution.of(
          List.of(
              Lognormal.of(30e9, 3e9),
              Lognormal.of(35e9, 3.5e9),
              Normal.of(28e3, 3.36e3),
              Gumbel.of(16e3, 6.4e3),
              Gumbel.of(20e3, 6.8e3),
              Lognormal.of(900e3, 72e3)),
          List.of());

  private static final int STOREYS = 40;
  private static final int LINES = 11;

  // The slots: first those that vary.
  private static final int BEAM_EA = 0;
  private static final int BEAM_EI = 1;
  private static final int COLUMN_EA = 2;
  private static final int COLUMN_EI = 3;
  private static final int GRAVITY = 4;
  private static final int WIND = 5;
  private static final int ZERO = 6;
  static final int ONE = 7;
  private static final int FIRST_X = 8;
  private static final int FIRST_Y = FIRST_X + LINES;

  static final int SLOTS = FIRST_Y + STOREYS + 1;
  static final int FIRST_BEAM = STOREYS * LINES;

  private Tower() {}

  static LinearAnalysis analysis() {
    List<FrameNode> nodes = new ArrayList<>();
    List<FrameMember> members = new ArrayList<>();
    List<NodalSupport> supports = new ArrayList<>();
    List<NodalLoad> wind = new ArrayList<>();
    List<MemberLoad> gravity = new ArrayList<>();
    BoundaryCondition held = new BoundaryCondition.Held();
    for (int node = 0; node < (STOREYS + 1) * LINES; node++) {
      nodes.add(new FrameNode(FIRST_X + node % LINES, FIRST_Y + node / LINES));
      if (node < LINES) {
        supports.add(new NodalSupport(node, held, held, held));
      } else {
        members.add(new FrameMember(node - LINES, node, COLUMN_EA, COLUMN_EI, false, false));
      }
    }
    for (int node = LINES; node < nodes.size(); node++) {
      if (node % LINES == 0) {
        wind.add(new NodalLoad(node, WIND, ZERO, ZERO));
      } else {
        gravity.add(
            new MemberLoad.Distributed(
                members.size(), LoadAxis.GLOBAL_Y, ZERO, ONE, GRAVITY, GRAVITY));
        members.add(new FrameMember(node - 1, node, BEAM_EA, BEAM_EI, false, false));
      }
    }
    BitSet varying = new BitSet();
    varying.set(0, ZERO);
    double[] median = new double[JOINT.dimension()];
    JOINT.toPhysical(median, median);
    return LinearAnalysis.of(
        new Frame(nodes, members, supports, wind, gravity, List.of()), parameters(median), varying);
  }

  static double[] parameters(double[] x) {
    double[] slots = new double[SLOTS];
    slots[BEAM_EA] = 0.24 * x[0];
    slots[BEAM_EI] = 0.0128 * x[0];
    slots[COLUMN_EA] = 0.81 * x[1];
    slots[COLUMN_EI] = 0.0547 * x[1];
    slots[GRAVITY] = -x[2] - x[3];
    slots[WIND] = x[4];
    slots[ONE] = 1;
    for (int line = 0; line < LINES; line++) {
      slots[FIRST_X + line] = 6.0 * line;
    }
    for (int level = 0; level <= STOREYS; level++) {
      slots[FIRST_Y + level] = 3.0 * level;
    }
    return slots;
  }

  /** Turns a gradient by slot into one by variable. */
  static void chain(double[] bySlot, double[] byVariable) {
    byVariable[0] = 0.24 * bySlot[BEAM_EA] + 0.0128 * bySlot[BEAM_EI];
    byVariable[1] = 0.81 * bySlot[COLUMN_EA] + 0.0547 * bySlot[COLUMN_EI];
    byVariable[2] = -bySlot[GRAVITY];
    byVariable[3] = -bySlot[GRAVITY];
    byVariable[4] = bySlot[WIND];
  }
}
