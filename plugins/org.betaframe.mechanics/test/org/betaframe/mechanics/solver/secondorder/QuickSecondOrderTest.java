package org.betaframe.mechanics.solver.secondorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.nonlinear.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reduced bases against the full solver, from light loads to beyond buckling. */
class QuickSecondOrderTest {
  /** A frame whose slots follow four factors: on the columns, the beams, gravity and the wind. */
  private static final class Building {
    final Sketch s = new Sketch();
    final Map<Integer, Integer> factorOfSlot = new HashMap<>();
    final boolean oneModulus;

    /** With an even seed it is symmetric, so that its sway shows in no solution. */
    Building(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      oneModulus = seed % 4 < 2;
      int bays = random.nextInt(1, 4);
      double span = random.nextDouble(4, 7);
      for (int level = 0; level <= 3; level++) {
        for (int line = 0; line <= bays; line++) {
          int node = s.nodes.size();
          s.nodes(line * span, level * 3.5);
          if (level == 0) {
            s.fixed(node);
            continue;
          }
          member(node - bays - 1, node, 4e6, 0);
          if (line > 0) {
            s.distributed(s.members.size(), LoadAxis.GLOBAL_Y, 0, 1, -2e4, -2e4);
            member(node - 1, node, 9e6, oneModulus ? 0 : 1);
          } else if (seed % 2 == 1) {
            s.force(node, 5e3, 0, 0);
            factorOfSlot.put(s.nodalLoads.get(s.nodalLoads.size() - 1).x(), 3);
          }
        }
      }
      double[] p = s.parameters();
      s.magnitudes.stream().filter(slot -> p[slot] < 0).forEach(slot -> factorOfSlot.put(slot, 2));
    }

    private void member(int start, int end, double bending, int factor) {
      s.beam(start, end, 1e9, bending);
      IntStream.of(s.members.get(s.members.size() - 1).stiffnesses())
          .forEach(slot -> factorOfSlot.put(slot, factor));
    }

    double[] at(double[] factors) {
      double[] p = s.parameters();
      factorOfSlot.forEach((slot, factor) -> p[slot] *= factors[factor]);
      return p;
    }

    /** The derivatives by the logarithms of the factors. */
    double[] slopes(double[] p, Consumer<double[]> addGradient) {
      double[] gradient = new double[p.length];
      addGradient.accept(gradient);
      double[] slopes = new double[4];
      factorOfSlot.forEach((slot, factor) -> slopes[factor] += gradient[slot] * p[slot]);
      return slopes;
    }
  }

  private static double[] factors(SplittableRandom random, double spread) {
    return random.doubles(4, -spread, spread).map(Math::exp).toArray();
  }

  private static void assertClose(double[] found, double[] expected, double share) {
    assertThat(found).containsExactly(expected, within(share * DenseVectors.largest(expected)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void givesTheOutcomesResponsesAndGradientsOfTheFullSolver(int seed) {
    Building building = new Building(seed);
    BitSet varying = new BitSet();
    building.factorOfSlot.keySet().forEach(varying::set);
    SecondOrderAnalysis analysis =
        SecondOrderAnalysis.of(building.s.frame(), building.s.parameters(), varying);
    SplittableRandom random = new SplittableRandom(seed);
    QuickSecondOrder quick =
        analysis.quick(
            Stream.of(0.3, 0.7)
                .map(
                    spread ->
                        Stream.generate(() -> building.at(factors(random, spread)))
                            .limit(40)
                            .toList())
                .toList());
    FrameSolver full = analysis.newSolver();
    FrameSolver reduced = quick.newReducedSolver();
    LoadFactor fullFactor = analysis.newCriticalFactor();
    LoadFactor quickFactor = quick.newCriticalFactor();
    double nominal = Fixtures.factor(fullFactor, building.s.parameters());
    int served = 0;
    int buckled = 0;
    for (int trial = 0; trial < 60; trial++) {
      double[] factors = factors(random, 0.3);
      double softer = trial % 2 == 0 ? 1 : random.nextDouble(0.7, 2) / nominal;
      factors[0] *= softer;
      factors[1] *= softer;
      double[] p = building.at(factors);
      assertThat(Fixtures.factor(quickFactor, p))
          .isCloseTo(Fixtures.factor(fullFactor, p), withinPercentage(1e-4));
      assertClose(
          building.slopes(p, gradient -> quickFactor.addGradient(1, gradient)),
          building.slopes(p, gradient -> fullFactor.addGradient(1, gradient)),
          1e-3);
      Outcome outcome = reduced.solve(p);
      if (outcome instanceof Outcome.GaveUp) {
        continue;
      }
      assertThat(outcome).hasSameClassAs(full.solve(p));
      if (outcome instanceof Outcome.Collapse) {
        buckled++;
        continue;
      }
      served++;
      for (Response response :
          List.of(
              new Response.Displacement(building.s.nodes.size() - 1, Freedom.Y),
              new Response.Reaction(0, Freedom.Y),
              Sketch.extreme(building.s.members.size() - 1, 0, false, Force.MOMENT))) {
        assertThat(reduced.value(response)).isCloseTo(full.value(response), withinPercentage(2e-3));
        assertClose(
            building.slopes(p, by -> reduced.addGradient(List.of(response), new double[] {1}, by)),
            building.slopes(p, by -> full.addGradient(List.of(response), new double[] {1}, by)),
            1e-3);
      }
    }
    assertThat(served).isGreaterThan(35);
    assertThat(buckled).isPositive();
  }
}
