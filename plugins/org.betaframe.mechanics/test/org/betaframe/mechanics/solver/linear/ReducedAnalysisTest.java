package org.betaframe.mechanics.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The reduced basis against the full solver, on random irregular frames. */
class ReducedAnalysisTest {
  private static final int LINES = 4;
  private static final int LEVELS = 10;

  private final Sketch sketch = new Sketch();
  private final List<Response> responses = new ArrayList<>();

  /** By varying slot, which of the random factors scales it. */
  private final Map<Integer, Integer> factors = new HashMap<>();

  private int factorCount;

  private void build(int moduli, SplittableRandom random) {
    for (int node = 0; node < LINES * LEVELS; node++) {
      int level = node / LINES;
      sketch.nodes(5 * (node % LINES) + random.nextDouble(), 3 * level + random.nextDouble());
    }
    sketch
        .fixed(0)
        .support(1, Sketch.FREE, new BoundaryCondition.Sloped(sketch.slot(0.4)), Sketch.FREE)
        .support(2, Sketch.HELD, moduli == 1 ? sketch.spring(4e8) : Sketch.HELD, Sketch.FREE)
        .fixed(3)
        .settle(0, 0.004)
        .settle(2, 0.002)
        .settle(1, 0.001)
        .move(3, Freedom.ROTATION, 0.001);
    for (int node = LINES; node < LINES * LEVELS; node++) {
      sketch.beam(node - LINES, node, random.nextDouble(2e9, 5e9), random.nextDouble(2e7, 9e7));
      if (node % LINES > 0) {
        sketch.member(
            node - 1,
            node,
            random.nextDouble(2e9, 5e9),
            random.nextDouble(2e7, 9e7),
            random.nextInt(9) == 0,
            false);
        sketch.distributed(sketch.members.size() - 1, LoadAxis.GLOBAL_Y, 0, 0.8, -2e4, -3e4);
      } else {
        sketch.force(node, 1e4, 0, 0);
      }
    }
    for (int m = 0; m < sketch.members.size(); m++) {
      FrameMember member = sketch.members.get(m);
      if (m % 7 == 0 && moduli == 1) {
        member =
            member.withSprings(FrameMember.RIGID, sketch.slot(5e7)).withShear(sketch.slot(2e8));
        factors.put(member.shearStiffness(), 0);
        sketch.members.set(m, member);
      }
      factors.put(member.axialStiffness(), m % moduli);
      factors.put(member.bendingStiffness(), m % moduli);
      for (Force force : Force.values()) {
        responses.add(sketch.at(m, random.nextDouble(), force));
      }
    }
    sketch.memberLoads.forEach(
        load -> factors.put(((MemberLoad.Distributed) load).startIntensity(), moduli));
    sketch.nodalLoads.forEach(load -> factors.put(load.x(), moduli + 1));
    factors.put(sketch.settlements.get(0).backward(), moduli + 1);
    if (moduli == 1) {
      sketch.heat(1, 3e-4, 1e-3).heat(9, -2e-4, 0);
      factors.put(sketch.freeStrains.get(0).strain(), moduli);
    }
    factorCount = moduli + 2;
  }

  private double[] point(double spread, SplittableRandom random) {
    double[] scales = random.doubles(factorCount, -spread, spread).map(Math::exp).toArray();
    double[] p = sketch.parameters();
    factors.forEach((slot, factor) -> p[slot] *= scales[factor]);
    return p;
  }

  private LinearAnalysis whole() {
    BitSet varying = new BitSet();
    factors.keySet().forEach(varying::set);
    return LinearAnalysis.of(sketch.frame(), sketch.parameters(), varying);
  }

  private double[] values(FrameSolver solver, double[] p) {
    assertThat(solver.solve(p)).isInstanceOf(Outcome.Solved.class);
    return responses.stream().mapToDouble(solver::value).toArray();
  }

  /** By the logarithm of each factor. */
  private double[] gradient(FrameSolver solver, double[] p, double[] weights) {
    double[] bySlot = new double[p.length];
    solver.addGradient(responses, weights, bySlot);
    double[] byFactor = new double[factorCount];
    factors.forEach((slot, factor) -> byFactor[factor] += bySlot[slot] * p[slot]);
    return byFactor;
  }

  private static void assertAlike(double[] quick, double[] full, double share) {
    assertThat(quick)
        .containsExactly(
            full, within(share * DoubleStream.of(full).map(Math::abs).average().orElseThrow()));
  }

  @RepeatedTest(8)
  void responsesAndGradientsAreThoseOfTheFullSolver(RepetitionInfo repetition) {
    SplittableRandom random = new SplittableRandom(repetition.getCurrentRepetition());
    int moduli = 1 + repetition.getCurrentRepetition() % 3;
    // Three independent moduli have a small basis only if they scatter little.
    double spread = moduli < 3 ? 0.7 : 0.002;
    build(moduli, random);
    LinearAnalysis whole = whole();
    ReducedAnalysis reduced =
        ReducedAnalysis.of(whole, Stream.generate(() -> point(spread, random)).limit(40).toList());
    assertThat(reduced).isNotNull();
    FrameSolver quick = reduced.newSolver();
    FrameSolver full = whole.newSolver();
    Influences.Block block = reduced.influences(responses).newBlock(1);
    int served = 0;
    for (int trial = 0; trial < 40; trial++) {
      // Every fourth point lies far outside those that the basis was built for.
      double[] p = point(trial % 4 == 0 ? 6 : 0.7 * spread, random);
      double[] expected = values(full, p);
      assertAlike(values(quick, p), expected, 1e-6);
      double[] weights = random.doubles(responses.size(), -1, 1).toArray();
      assertAlike(gradient(quick, p, weights), gradient(full, p, weights), 1e-5);
      boolean[] unsolved = {true};
      block.solve(
          DoubleStream.of(p).mapToObj(value -> new double[] {value}).toArray(double[][]::new),
          1,
          unsolved);
      if (!unsolved[0]) {
        served++;
        double[] one = new double[1];
        assertAlike(
            IntStream.range(0, expected.length)
                .mapToDouble(
                    r -> {
                      block.values(r, 1, one);
                      return one[0];
                    })
                .toArray(),
            expected,
            1e-6);
      }
    }
    assertThat(served).isGreaterThanOrEqualTo(30);
  }

  @Test
  void pointThatBreaksARatioOrIsNotPhysicalGoesToTheFullSolver() {
    SplittableRandom random = new SplittableRandom(1);
    build(2, random);
    FrameSolver quick =
        ReducedAnalysis.of(whole(), Stream.generate(() -> point(0.5, random)).limit(20).toList())
            .newSolver();
    double[] p = sketch.parameters();
    p[sketch.members.get(5).bendingStiffness()] *= 0.5;
    assertAlike(values(quick, p), values(whole().newSolver(), p), 1e-12);
    p[sketch.members.get(5).bendingStiffness()] *= -1;
    assertThat(quick.solve(p)).isInstanceOf(Outcome.NonPhysical.class);
  }

  @Test
  void aModulusForEachMemberGetsNoBasis() {
    SplittableRandom random = new SplittableRandom(1);
    build(63, random);
    assertThat(
            ReducedAnalysis.of(
                whole(), Stream.generate(() -> point(0.5, random)).limit(20).toList()))
        .isNull();
  }
}
