package org.betaframe.mechanics.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.BoundaryCondition;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.NodalSupport;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
  private static void close(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-11 * Math.max(1, Math.abs(expected))));
  }

  /** 8 long, with EA = 1000 and EI = 50. */
  private static Sketch span() {
    return new Sketch().nodes(0, 0, 8, 0).beam(0, 1, 1000, 50);
  }

  @Test
  void proppedCantileverCarriesFiveEighthsAtTheWall() {
    Sketch s = span().fixed(0).roller(1).distributed(0, LoadAxis.GLOBAL_Y, 0, 1, -3, -3);
    close(s.reaction(0, Freedom.Y), 15);
    close(s.reaction(0, Freedom.ROTATION), 24);
    close(s.value(0, 0, Force.MOMENT), -24);
    close(s.value(0, 0, Force.SHEAR), 15);
    close(s.value(Sketch.extreme(0, 0, true, Force.MOMENT)), 9 * 3 * 64 / 128.0);
    assertThat(s.reaction(1, Freedom.X)).isZero();
  }

  @Test
  void clampedBeamWithNoEquationSagsByOneIn384() {
    Sketch s =
        span()
            .fixed(0)
            .fixed(1)
            .distributed(0, LoadAxis.TRANSVERSE, 0, 1, -3, -3)
            .distributed(0, LoadAxis.AXIAL, 0, 1, 5, 5);
    double[] xy = new double[2];
    s.solved().deflection(0, 0.5, xy);
    close(xy[0], 5 * 64 / 8000.0);
    close(xy[1], -3 * 4096 / (384 * 50.0));
    close(s.value(0, 1, Force.MOMENT), -16);
    close(s.value(0, 0, Force.AXIAL), 20);
  }

  @Test
  void triangularLoadPeaksAtOneOverRootThree() {
    Sketch s = span().pinned(0).roller(1).distributed(0, LoadAxis.GLOBAL_Y, 0, 1, 0, -3);
    close(s.value(Sketch.extreme(0, 0, true, Force.MOMENT)), 3 * 64 / (9 * Math.sqrt(3)));
    close(s.value(0, 1 / Math.sqrt(3), Force.SHEAR), 0);
  }

  @Test
  void sectionsLiePastAPointLoadButInsideTheMember() {
    Sketch s =
        span()
            .pinned(0)
            .roller(1)
            .point(0, LoadAxis.GLOBAL_Y, 0.25, -8)
            .point(0, LoadAxis.GLOBAL_Y, 0, -100)
            .point(0, LoadAxis.GLOBAL_Y, 1, -100);
    close(s.value(0, 0, Force.SHEAR), 6);
    close(s.value(0, 0.25, Force.SHEAR), -2);
    close(s.value(0, 1, Force.SHEAR), -2);
    assertThat(s.frame().pieces(0, s.parameters())).isEqualTo(2);
    close(s.value(Sketch.extreme(0, 0, true, Force.SHEAR)), 6);
    close(s.value(Sketch.extreme(0, 1, true, Force.SHEAR)), -2);
    close(s.value(Sketch.extreme(0, 7, true, Force.MOMENT)), 12);
    assertThat(s.value(0, 1.01, Force.MOMENT)).isNaN();
  }

  @Test
  void loadsThatPartFromOnePositionAreStillCovered() {
    Sketch s =
        span()
            .pinned(0)
            .roller(1)
            .point(0, LoadAxis.GLOBAL_Y, 0.25, -1)
            .point(0, LoadAxis.GLOBAL_Y, 0.25, -8);
    FrameSolver solver = s.solver();
    double[] p = s.parameters();
    p[s.memberLoads.get(1).from()] = 0.5;
    solver.solve(p);
    close(solver.value(Sketch.extreme(0, 1, true, Force.MOMENT)), 17);
  }

  @Test
  void settlementsAddUpAndActThroughASpring() {
    Sketch held = span().fixed(0).roller(1).settle(1, 0.25).settle(1, 0.75);
    double stiffness = 3 * 50 / 512.0;
    close(held.displacement(1, Freedom.Y), -1);
    close(held.reaction(1, Freedom.Y), -stiffness);
    Sketch sprung = span().fixed(0).settle(1, 1);
    sprung.support(1, Sketch.FREE, sprung.spring(stiffness), Sketch.FREE);
    close(sprung.displacement(1, Freedom.Y), -0.5);
    close(sprung.reaction(1, Freedom.Y), -stiffness / 2);
  }

  @Test
  void aSlackSpringHasTheGradientOfASoftOne() {
    Sketch s = span().fixed(0).force(1, 0, -3, 0);
    BoundaryCondition.Spring spring = s.spring(0);
    s.support(1, Sketch.FREE, spring, Sketch.FREE);
    double[] gradient = new double[s.parameters().length];
    s.solved()
        .addGradient(List.of(new Response.Reaction(1, Freedom.Y)), new double[] {1}, gradient);
    close(gradient[spring.stiffness()], 512 / 50.0);
  }

  @Test
  void trussWithFullyHingedJointsIsDeterminateAndALooseNodeIsIgnored() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 8, 0, 4, 3, Double.NaN, 9)
            .bar(0, 1, 10)
            .bar(0, 2, 20)
            .bar(2, 1, 30)
            .pinned(0)
            .roller(1)
            .force(2, 0, -6, 0)
            .fixed(3)
            .force(3, 1, 1, 1)
            .settle(3, 1);
    close(s.value(0, 0.5, Force.AXIAL), 4);
    close(s.value(1, 0.5, Force.AXIAL), -5);
    assertThat(s.displacement(2, Freedom.ROTATION)).isZero();
    assertThat(s.displacement(3, Freedom.Y)).isZero();
    assertThat(s.reaction(3, Freedom.Y)).isZero();
  }

  @Test
  void oneSlotMayPlaySeveralRoles() {
    // The slot is length, EI and load at once, so the tip rises by a³/3.
    Frame frame =
        new Frame(
            List.of(new FrameNode(0, 0), new FrameNode(1, 0)),
            List.of(new FrameMember(0, 1, 1, 1, false, false)),
            List.of(new NodalSupport(0, Sketch.HELD, Sketch.HELD, Sketch.HELD)),
            List.of(new NodalLoad(1, 0, 1, 0), new NodalLoad(1, 0, 2, 0)),
            List.of(),
            List.of());
    Response tip = new Response.Displacement(1, Freedom.Y);
    FrameSolver solver =
        LinearAnalysis.of(frame, new double[] {0, 2, 0}, BitSet.valueOf(new long[] {0b010}))
            .newSolver();
    solver.solve(new double[] {99, 3, 99});
    double[] gradient = new double[3];
    solver.addGradient(List.of(tip), new double[] {1}, gradient);
    close(solver.value(tip), 9);
    assertThat(gradient).containsExactly(new double[] {0, 9, 0}, within(1e-11));
    FrameSolver loadsOnly =
        LinearAnalysis.of(frame, new double[] {0, 3, 0}, BitSet.valueOf(new long[] {0b100}))
            .newSolver();
    loadsOnly.solve(new double[] {99, 99, 2});
    close(loadsOnly.value(tip), 15);
  }

  @Test
  void aLargeFrameCarriesItsLoadToTheGround() {
    int lines = 41;
    int storeys = 250;
    Sketch s = new Sketch();
    for (int node = 0; node < lines * (storeys + 1); node++) {
      int level = node / lines;
      s.nodes(6.0 * (node % lines), 3.0 * level);
      if (level == 0) {
        s.fixed(node);
      } else {
        s.beam(node - lines, node, 3e10, 2e9).force(node, 0, -1, 0);
        if (node % lines > 0) {
          s.beam(node - 1, node, 7e9, 4e8);
        }
      }
    }
    assertThat(s.reaction(7, Freedom.Y)).isCloseTo(storeys, within(1e-6));
  }
}
