package org.betaframe.mechanics.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private static Sketch portal(double angle, double scale, double contrast, boolean hingedBeam) {
    Sketch s = new Sketch();
    for (double[] xy : new double[][] {{0, 0}, {0, 3}, {5, 3}, {5, 0}}) {
      s.nodes(
          scale * (7 + xy[0] * Math.cos(angle) - xy[1] * Math.sin(angle)),
          scale * (xy[0] * Math.sin(angle) + xy[1] * Math.cos(angle)));
    }
    double ea = contrast * 12 / (9 * scale * scale);
    return s.beam(0, 1, ea, 1)
        .member(1, 2, ea, 1, hingedBeam, hingedBeam)
        .beam(3, 2, ea, 1)
        .pinned(0)
        .pinned(3);
  }

  private static void moves(Sketch s, Integer... nodes) {
    assertThat(s.outcome())
        .isInstanceOfSatisfying(
            Outcome.Mechanism.class,
            m -> {
              assertThat(m.node()).isIn((Object[]) nodes);
              assertThat(m.freedom()).isNotEqualTo(Freedom.ROTATION);
            });
  }

  @Test
  void pinnedPortalSwaysOnlyIfItsBeamIsHingedWhateverTheUnitsAndContrast() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double angle = random.nextDouble(7);
      double scale = Math.pow(10, random.nextDouble(-6, 6));
      double contrast = Math.pow(10, random.nextDouble(0, 11));
      moves(portal(angle, scale, contrast, true), 1, 2);
      assertThat(portal(angle, scale, contrast, false).outcome()).isEqualTo(new Outcome.Solved());
    }
  }

  @Test
  void nearlyInextensiblePortalMatchesTheInextensibleOne() {
    Sketch s = portal(0.7, 1, 1e10, false).force(1, Math.cos(0.7), Math.sin(0.7), 0);
    assertThat(s.value(0, 1, Force.MOMENT)).isCloseTo(1.5, within(1e-8));
    assertThat(s.value(0, 1, Force.AXIAL)).isCloseTo(0.6, within(1e-4));
  }

  @Test
  void anAnswerOnTheVergeOfRefusalStillHasCorrectDigits() {
    Random random = new Random(2);
    int answered = 0;
    for (int i = 0; i < 300; i++) {
      double angle = random.nextDouble(7);
      Sketch s =
          portal(angle, 1, Math.pow(10, random.nextDouble(12, 16)), false)
              .force(1, Math.cos(angle), Math.sin(angle), 0);
      if (s.outcome() instanceof Outcome.Solved) {
        answered++;
        assertThat(s.value(0, 1, Force.MOMENT)).isCloseTo(1.5, within(1e-4));
        assertThat(s.value(0, 1, Force.AXIAL)).isCloseTo(0.6, within(0.06));
      }
    }
    assertThat(answered).isPositive();
  }

  /** Nodes on a coarse lattice make many frames that only their geometry turns into mechanisms. */
  @Test
  void verdictAgreesWithTheRankOfTheCompatibilityMatrix() {
    Random random = new Random(3);
    int mechanisms = 0;
    for (int i = 0; i < 600; i++) {
      int[] cells = random.ints(0, 9).distinct().limit(5).toArray();
      Sketch s = new Sketch();
      for (int cell : cells) {
        s.nodes(0.1 + 0.7 * (cell % 3), 0.3 * Math.floorDiv(cell, 3));
      }
      double[] p = s.parameters();
      DMatrixRMaj b = new DMatrixRMaj(32, 15);
      boolean[] rigid = new boolean[5];
      int row = 0;
      for (int m = 0; m < 8; m++) {
        int[] ends = {m % 5, (m % 5 + 1 + random.nextInt(4)) % 5};
        boolean[] hinged = {random.nextInt(3) > 0, random.nextInt(3) > 0};
        s.member(ends[0], ends[1], 100, 1, hinged[0], hinged[1]);
        double dx = p[2 * ends[1]] - p[2 * ends[0]];
        double dy = p[2 * ends[1] + 1] - p[2 * ends[0] + 1];
        b.set(row, 3 * ends[0], -dx);
        b.set(row, 3 * ends[0] + 1, -dy);
        b.set(row, 3 * ends[1], dx);
        b.set(row++, 3 * ends[1] + 1, dy);
        for (int e = 0; e < 2; e++) {
          if (!hinged[e]) {
            rigid[ends[e]] = true;
            b.set(row, 3 * ends[0], -dy);
            b.set(row, 3 * ends[0] + 1, dx);
            b.set(row, 3 * ends[1], dy);
            b.set(row, 3 * ends[1] + 1, -dx);
            b.set(row++, 3 * ends[e] + 2, dx * dx + dy * dy);
          }
        }
      }
      s.pinned(0).roller(1);
      for (int freedom = 0; freedom < 15; freedom++) {
        if (freedom < 2 || freedom == 4 || (freedom % 3 == 2 && !rigid[freedom / 3])) {
          b.set(row++, freedom, 1);
        }
      }
      boolean singular = SingularOps_DDRM.rank(b, 1e-10) < 15;
      mechanisms += singular ? 1 : 0;
      assertThat(s.outcome())
          .as("frame %d", i)
          .isInstanceOf(singular ? Outcome.Mechanism.class : Outcome.Solved.class);
    }
    assertThat(mechanisms).isBetween(100, 500);
  }

  @Test
  void hopelessConditioningIsRefused() {
    for (double contrast = 1e16; contrast < 1e40; contrast *= 7) {
      assertThat(portal(0.7, 1, contrast, false).outcome()).isInstanceOf(Outcome.NonPhysical.class);
    }
  }

  @Test
  void collinearBarsAreAMechanismButShallowOnesAreNot() {
    for (double angle = 0; angle < 7; angle += Math.PI / 14) {
      double c = Math.cos(angle);
      double s = Math.sin(angle);
      moves(
          new Sketch()
              .nodes(100, 50, 100 + c, 50 + s, 100 + 3 * c, 50 + 3 * s)
              .bar(0, 1, 1)
              .bar(1, 2, 1e9)
              .pinned(0)
              .pinned(2),
          1);
      Sketch shallow =
          new Sketch()
              .nodes(0, 0, c - 1e-4 * s, s + 1e-4 * c, 3 * c, 3 * s)
              .bar(0, 1, 1)
              .bar(1, 2, 1)
              .pinned(0)
              .pinned(2);
      assertThat(shallow.outcome()).isEqualTo(new Outcome.Solved());
    }
  }

  @Test
  void unsupportedPartsAreNamed() {
    moves(portal(0, 1, 1, false).nodes(20, 0, 25, 1).beam(4, 5, 1, 1), 4, 5);
    moves(new Sketch().nodes(0, 0, 1, 1).beam(0, 1, 1, 1), 0, 1);
    moves(new Sketch().nodes(0, 0, 1, 1).member(0, 1, 1, 1, true, false).fixed(0), 1);
    assertThat(new Sketch().nodes(0, 0, 4, 0).beam(0, 1, 1, 1).roller(0).roller(1).outcome())
        .isEqualTo(new Outcome.Mechanism(0, Freedom.X));
  }

  @Test
  void oneMissingDiagonalIsFoundInALongTruss() {
    for (int missing : new int[] {-1, 400}) {
      int panels = 1000;
      Sketch s = new Sketch().nodes(0, 0, 0, 1.3).bar(0, 1, 1);
      for (int i = 1; i <= panels; i++) {
        s.nodes(1.1 * i, 0, 1.1 * i, 1.3)
            .bar(2 * i, 2 * i + 1, 1)
            .bar(2 * i - 2, 2 * i, 1)
            .bar(2 * i - 1, 2 * i + 1, 1);
        if (i != missing) {
          s.bar(2 * i - 2, 2 * i + 1, 1);
        }
      }
      assertThat(s.pinned(0).roller(2 * panels).outcome())
          .isInstanceOf(missing < 0 ? Outcome.Solved.class : Outcome.Mechanism.class);
    }
  }

  @Test
  void aMomentSpinsAFullyHingedJointUnlessASpringHoldsIt() {
    Sketch s = new Sketch().nodes(0, 0, 4, 0).bar(0, 1, 1).pinned(0).force(1, 0, 0, 6);
    BoundaryCondition.Spring spring = s.spring(0);
    s.support(1, Sketch.FREE, Sketch.HELD, spring);
    assertThat(s.outcome()).isEqualTo(new Outcome.Mechanism(1, Freedom.ROTATION));
    double[] p = s.parameters();
    FrameSolver solver = s.solver();
    p[spring.stiffness()] = 3;
    solver.solve(p);
    assertThat(solver.value(new Response.Displacement(1, Freedom.ROTATION)))
        .isCloseTo(2, within(1e-14));
    p[spring.stiffness()] = 0;
    p[s.nodalLoads.get(0).moment()] = 0;
    assertThat(solver.solve(p)).isEqualTo(new Outcome.Solved());
    assertThat(s.superposingSolver().solve(p)).isEqualTo(new Outcome.Solved());
  }

  @Test
  void aSolverRefusesABadPointAndThenRecovers() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 4, 0)
            .beam(0, 1, 1, 1)
            .distributed(0, LoadAxis.GLOBAL_Y, 0.25, 0.75, -1, -1);
    BoundaryCondition.Spring spring = s.spring(5);
    s.support(0, Sketch.HELD, Sketch.HELD, spring);
    MemberLoad.Distributed load = (MemberLoad.Distributed) s.memberLoads.get(0);
    FrameMember member = s.members.get(0);
    int[] slots = {
      member.axialStiffness(),
      member.bendingStiffness(),
      member.bendingStiffness(),
      s.nodes.get(1).x(),
      spring.stiffness(),
      load.to(),
      load.from(),
      load.endIntensity(),
      s.nodes.get(1).y(),
      spring.stiffness(),
      spring.stiffness()
    };
    double[] values = {
      0, -1, 1e30, 0, -1, 1.1, 0.8, Double.NaN, Double.POSITIVE_INFINITY, 1e-30, 0
    };
    Response wall = new Response.Reaction(0, Freedom.ROTATION);
    FrameSolver solver = s.solver();
    for (int i = 0; i < slots.length; i++) {
      double[] p = s.parameters();
      p[slots[i]] = values[i];
      assertThat(solver.solve(p))
          .as("case %d", i)
          .isInstanceOf(
              i == slots.length - 1 ? Outcome.Mechanism.class : Outcome.NonPhysical.class);
      assertThatThrownBy(() -> solver.value(wall)).isInstanceOf(IllegalStateException.class);
      solver.solve(s.parameters());
      assertThat(solver.value(wall)).isCloseTo(4, within(1e-11));
    }
  }

  @Test
  void aFrameWithNoMemberIsSolved() {
    assertThat(new Sketch().nodes(0, 0).outcome()).isEqualTo(new Outcome.Solved());
  }
}
