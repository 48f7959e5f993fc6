package org.betaframe.mechanics.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.factor;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.nonlinear;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.secondOrder;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.solved;

import java.util.List;
import java.util.SplittableRandom;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.RandomFrames;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.junit.jupiter.api.Test;

/**
 * Frames moved by 100 to 10,000 km. Their coordinates then lose up to 2e-9 m, which bounds how well
 * the results can agree.
 */
class FarFromOriginTest {
  private static double[] moved(Sketch s, SplittableRandom random) {
    double east = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(5, 7));
    double north = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(5, 7));
    double[] p = s.parameters();
    s.nodes.forEach(node -> p[node.x()] += east);
    s.nodes.forEach(node -> p[node.y()] += north);
    return p;
  }

  private static List<FrameSolver> solvers(Sketch s) {
    return List.of(s.solver(), secondOrder(s).newSolver(), nonlinear(s).newSolver());
  }

  @Test
  void everySolverGivesTheSameResponses() {
    for (int seed = 0; seed < 10; seed++) {
      Sketch s = RandomFrames.frame(seed);
      List<Response> responses = RandomFrames.responses(s);
      double[] far = moved(s, new SplittableRandom(seed));
      for (FrameSolver solver : solvers(s)) {
        double[] expected =
            responses.stream().mapToDouble(solved(solver, s.parameters())::value).toArray();
        assertThat(responses.stream().mapToDouble(solved(solver, far)::value).toArray())
            .as("seed %d", seed)
            .containsExactly(expected, within(1e-6));
      }
    }
  }

  @Test
  void bucklingAndCollapseFactorsAreTheSame() {
    for (int seed = 0; seed < 6; seed++) {
      Sketch s = Fixtures.building(seed);
      double[] far = moved(s, new SplittableRandom(seed));
      for (LoadFactor factor :
          List.of(secondOrder(s).newCriticalFactor(), nonlinear(s).newPushdown())) {
        double expected = factor(factor, s.parameters());
        assertThat(factor(factor, far))
            .as("seed %d", seed)
            .isCloseTo(expected, within(1e-6 * expected));
      }
    }
  }

  /** Three hinges, the middle one off the line of the others by a share of the first member. */
  private static Sketch threeHinges(SplittableRandom random, double rise) {
    double angle = random.nextDouble(2 * Math.PI);
    double first = Math.pow(10, random.nextDouble(-1, 1));
    double whole = first * random.nextDouble(1.5, 3);
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    return new Sketch()
        .nodes(0, 0, first * (c - rise * s), first * (s + rise * c), whole * c, whole * s)
        .member(0, 1, 1e9, 1e7, random.nextBoolean(), true)
        .member(1, 2, 1e9, 1e7, true, random.nextBoolean())
        .pinned(0)
        .pinned(2);
  }

  @Test
  void hingesInALineStayAMechanismAndAShallowArchStaysAnArch() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      Sketch straight = threeHinges(random, 0);
      Outcome mechanism = straight.outcome();
      assertThat(mechanism).isInstanceOf(Outcome.Mechanism.class);
      for (FrameSolver solver : solvers(straight)) {
        assertThat(solver.solve(moved(straight, random))).as("frame %d", i).isEqualTo(mechanism);
      }
      Sketch arch = threeHinges(random, 1e-4);
      solved(arch.solver(), moved(arch, random));
    }
  }
}
