package org.betaframe.mechanics.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.nonlinear;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.secondOrder;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.solved;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.FreeStrain;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.RandomFrames;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.secondorder.SecondOrderAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both solvers on frames with every kind of load, hinge, spring and settlement. */
class RandomFrameTest {
  private static FrameSolver solver(Sketch s, boolean large) {
    return large ? nonlinear(s).newSolver() : secondOrder(s).newSolver();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void smallLoadsGiveTheFirstOrderResponses(boolean large) {
    for (int seed = 0; seed < 15; seed++) {
      Sketch s = RandomFrames.frame(seed);
      List<Response> responses = RandomFrames.responses(s);
      double[] p = s.parameters();
      s.magnitudes.stream().forEach(slot -> p[slot] *= 1e-6);
      FrameSolver linear = solved(s.solver(), p);
      FrameSolver solver = solved(solver(s, large), p);
      for (Response response : responses) {
        // Where the moment is level, the site of its extreme is anywhere.
        if (!(response instanceof Response.SectionForce force
            && force.location() instanceof SectionLocation.Extreme
            && force.force() != Force.MOMENT)) {
          assertThat(solver.value(response))
              .as("seed %d, %s", seed, response)
              .isCloseTo(linear.value(response), within(1e-10));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gradientsMatchDifferencesForEverySlotAndResponse(boolean large) {
    for (int seed = 0; seed < 4; seed++) {
      Sketch s = RandomFrames.frame(seed);
      List<Response> responses = RandomFrames.responses(s);
      double[] nominal = Fixtures.elsewhere(s);
      FrameSolver solver =
          large
              ? NonlinearAnalysis.of(
                      s.frame(),
                      null,
                      NonlinearOptions.USUAL.withElements(7),
                      nominal,
                      s.everySlot())
                  .newSolver()
              : SecondOrderAnalysis.of(s.frame(), nominal, s.everySlot()).newSolver();
      Fixtures.assertGradients(s, solver, responses, 2e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void resultDoesNotDependOnEarlierPoints(boolean large) {
    Sketch s = Fixtures.building(5);
    List<Response> sway = List.of(new Response.Displacement(s.nodes.size() - 1, Freedom.X));
    double[] p = Fixtures.loaded(s, 0.2);
    FrameSolver used = solver(s, large);
    for (double factor : new double[] {0.3, 1e4, Double.NaN, 0.1}) {
      if (used.solve(Fixtures.loaded(s, factor)) instanceof Outcome.Solved) {
        used.addGradient(sway, new double[] {1}, new double[p.length]);
      }
    }
    double[][] gradients = new double[2][p.length];
    FrameSolver fresh = solved(solver(s, large), p);
    assertThat(solved(used, p).value(sway.get(0))).isEqualTo(fresh.value(sway.get(0)));
    used.addGradient(sway, new double[] {1}, gradients[0]);
    fresh.addGradient(sway, new double[] {1}, gradients[1]);
    assertThat(gradients[0]).isEqualTo(gradients[1]);
  }

  @Test
  void loadFactorsOfFramesWithDetailsHaveExactGradients() {
    for (int seed = 1; seed < 8; seed += 2) {
      Fixtures.assertCriticalGradient(seed);
    }
    Sketch heated = Fixtures.building(5).heat(1, 3e-4, 2e-3).heat(2, -2e-4, -1e-3);
    double[] direction = new double[heated.parameters().length];
    for (FreeStrain strain : heated.freeStrains) {
      direction[strain.strain()] = 1e-2;
      direction[strain.curvature()] = 5e-2;
    }
    Fixtures.assertGradient(nonlinear(heated).newPushdown(), heated.parameters(), direction, 1e-3);
  }

  @Test
  void forcesWhereTheShearPeaksWithinASpanHaveExactGradients() {
    Sketch s = new Sketch().nodes(0.1, 0.2, 5, 2).beam(0, 1, 2000, 300).fixed(0).roller(1);
    s.distributed(0, LoadAxis.GLOBAL_Y, 0.1, 0.95, 3, -2.5).force(1, -20, 1, 2);
    List<Response> responses = new ArrayList<>();
    for (Force force : Force.values()) {
      responses.add(new Response.SectionForce(0, new SectionLocation.ExtremeShear(1, true), force));
    }
    for (FrameSolver solver : List.of(s.solver(), solver(s, false), solver(s, true))) {
      Fixtures.assertGradients(s, solver, responses, 2e-5);
    }
  }
}
