package org.betaframe.mechanics.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.factor;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.solved;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.nonlinear.PushdownCurve.Happening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hinges of a physical length, catenary action and sudden loss. */
class ProgressiveCollapseTest {
  private static final NonlinearOptions TO_RUPTURE = new NonlinearOptions(10, 0.5, true);

  private static NonlinearAnalysis analysis(Sketch s, NonlinearOptions options) {
    return NonlinearAnalysis.of(s.frame(), null, options, s.parameters(), s.everySlot());
  }

  /** The last member is the one that is lost. */
  private static NonlinearAnalysis sudden(Sketch s, NonlinearOptions options) {
    Frame intact = s.frame();
    int lost = s.members.size() - 1;
    Map<Integer, LayeredSection> layers = new HashMap<>(intact.layers());
    layers.remove(lost);
    Frame left =
        new Frame(
            intact.nodes(),
            intact.members().subList(0, lost),
            intact.supports(),
            intact.nodalLoads(),
            intact.memberLoads(),
            intact.settlements(),
            intact.freeStrains(),
            layers,
            null);
    return NonlinearAnalysis.of(left, intact, options, s.parameters(), s.everySlot());
  }

  private static LayeredSection plate(Sketch s, double depth, double hardening) {
    int width = s.slot(0.02);
    Material steel =
        new Material.Steel(s.slot(300e6), s.slot(200e9), s.slot(hardening), s.slot(0.05));
    return new LayeredSection(
        List.of(
            new LayeredSection.Strip(steel, s.slot(-depth / 2), s.slot(depth / 2), width, width)),
        List.of());
  }

  /** One span of releng/crosscheck/catenary.frame, under its half of a load in kN. */
  private static Sketch restrainedBeam(double load) {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 2.75, 0)
            .beam(0, 1, 1e9, 5e6)
            .fixed(0)
            .support(1, Sketch.HELD, Sketch.FREE, Sketch.HELD)
            .force(1, 0, -500 * load, 0);
    Material steel = new Material.Steel(s.slot(500e6), s.slot(210e9), s.slot(1.2), s.slot(0.15));
    int width = s.slot(0.15);
    s.layers.put(
        0,
        new LayeredSection(
            List.of(
                new LayeredSection.Strip(
                    Fixtures.concrete(s, 38), s.slot(-0.125), s.slot(0.125), width, width)),
            List.of(
                new LayeredSection.Bar(steel, s.slot(0.09), s.slot(4e-4)),
                new LayeredSection.Bar(steel, s.slot(-0.09), s.slot(4e-4)))));
    return s;
  }

  /** A weight between a hanger and a prop, each of 10 cm² and 3 m. */
  private static Sketch proppedWeight(double weight) {
    Sketch s =
        new Sketch()
            .nodes(0, 3, 0, 0, 0, -3)
            .beam(0, 1, 2e8, 4e4)
            .beam(2, 1, 2e8, 4e6)
            .fixed(0)
            .fixed(2)
            .force(1, 0, -weight, 0);
    s.layers.put(0, plate(s, 0.05, 1.0001));
    return s;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.08, 1.3})
  void steelFrameCarriesTheSameOnEveryMesh(double hardening) {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 0, 4, 7, 4, 7, 0)
            .beam(0, 1, 1e9, 1e7)
            .beam(1, 2, 1e9, 1e7)
            .beam(3, 2, 1e9, 1e7)
            .fixed(0)
            .pinned(3)
            .force(1, 2e4, 0, 0);
    s.distributed(1, LoadAxis.GLOBAL_Y, 0, 1, -2e4, -2e4);
    IntStream.range(0, 3).forEach(member -> s.layers.put(member, plate(s, 0.3, hardening)));
    double[] factors =
        IntStream.of(6, 11, 40)
            .mapToObj(NonlinearOptions.USUAL::withElements)
            .mapToDouble(options -> factor(analysis(s, options).newPushdown(), s.parameters()))
            .sorted()
            .toArray();
    assertThat(factors[2]).isCloseTo(factors[0], withinPercentage(2));
  }

  /** The forces are those that releng/crosscheck/collapse.py finds with OpenSees. */
  @Test
  void restrainedBeamArchesAndThenHangsAsInOpenSees() {
    Sketch s = restrainedBeam(1);
    CollapseFactor pushdown = analysis(s, TO_RUPTURE).newFinePushdown();
    assertThat(factor(pushdown, s.parameters())).isCloseTo(140.3, withinPercentage(5));
    PushdownCurve curve = pushdown.curve().orElseThrow();
    double[][] openSees = {{0.025, 85.39}, {0.05, 62.99}, {0.15, 56.89}, {0.3, 79.18}, {0.4, 120}};
    for (double[] point : openSees) {
      int past = 0;
      while (-curve.displacements().get(past) < point[0]) {
        past++;
      }
      double from = -curve.displacements().get(past - 1);
      double share = (point[0] - from) / (-curve.displacements().get(past) - from);
      assertThat(
              (1 - share) * curve.loadFactors().get(past - 1)
                  + share * curve.loadFactors().get(past))
          .isCloseTo(point[1], withinPercentage(5));
    }
    assertThat(curve.milestones())
        .extracting(PushdownCurve.Milestone::what)
        .containsExactly(
            Happening.YIELDING, Happening.CRUSHING, Happening.CATENARY, Happening.RUPTURE);
    assertThat(curve.hinges())
        .contains(new PushdownCurve.Hinge(0, 0, true), new PushdownCurve.Hinge(0, 1, true));

    CollapseFactor usual = analysis(s, new NonlinearOptions(10, 0.5, false)).newPushdown();
    assertThat(factor(usual, s.parameters())).isBetween(80.0, 90.0);
  }

  /**
   * Its top bars have yielded in compression and then in tension, and its concrete has unloaded.
   */
  @Test
  void beamThatHangsHasTheGradientsOfItsDifferences() {
    Sketch s = restrainedBeam(110);
    NonlinearAnalysis analysis = analysis(s, TO_RUPTURE);
    Fixtures.assertGradient(analysis.newPushdown(), s.parameters(), Fixtures.direction(s, 1), 2e-3);
    assertGradient(
        analysis.newSolver(),
        s.parameters(),
        new Response.Displacement(1, Freedom.Y),
        Fixtures.direction(s, 2));
  }

  private static void assertGradient(
      FrameSolver solver, double[] p, Response response, double[] direction) {
    double[] gradient = new double[direction.length];
    double value = solved(solver, p).value(response);
    solver.addGradient(List.of(response), new double[] {1}, gradient);
    assertThat(solver.value(response)).isEqualTo(value);
    double difference = 0;
    for (int side = -1; side <= 1; side += 2) {
      double[] moved = p.clone();
      DenseVectors.add(moved, side * 1e-5, direction);
      difference += side * solved(solver, moved).value(response) / 2e-5;
    }
    assertThat(DenseVectors.dot(gradient, direction))
        .isCloseTo(difference, within(2e-3 * Math.abs(value)));
  }

  /**
   * The hanger has k = 2e8 / 3 N/m and yields at Fy = 300 kN. It starts with half of the weight.
   */
  @Test
  void weightFallsUntilTheHangerHasTakenUpItsWork() {
    double k = 2e8 / 3;
    double yielding = 3e5 / k;
    Response drop = new Response.Displacement(1, Freedom.Y);
    Sketch light = proppedWeight(1e5);
    NonlinearAnalysis analysis = sudden(light, NonlinearOptions.USUAL);
    assertThat(-solved(analysis.newSolver(), light.parameters()).value(drop))
        .isCloseTo(1.5e5 / k, withinPercentage(1e-3));

    double weight = 2.6e5;
    double start = weight / 2 / k;
    double plastic = (yielding - start) * (weight - (weight / 2 + 3e5) / 2) / (3e5 - weight);
    assertThat(-solved(analysis.newSolver(), Fixtures.loaded(light, 2.6)).value(drop))
        .isCloseTo(yielding + plastic, withinPercentage(1));

    // W (δu − δ₀) = Fy (δu − δy) + (W / 2 + Fy) (δy − δ₀) / 2, for δu = 0.15 m and δ₀ = W / 2k.
    double limit = 3e5;
    for (int i = 0; i < 20; i++) {
      start = limit / 2 / k;
      limit =
          (3e5 * (0.15 - yielding) + (limit / 2 + 3e5) * (yielding - start) / 2) / (0.15 - start);
    }
    assertThat(1e5 * factor(analysis.newPushdown(), light.parameters()))
        .isCloseTo(limit, withinPercentage(0.05));
  }

  @Test
  void memberThatCarriesNothingIsLostWithoutASwing() {
    Sketch s =
        new Sketch()
            .nodes(0, 3, 0, 0, 2, 3)
            .beam(0, 1, 2e8, 4e4)
            .beam(0, 2, 2e8, 4e4)
            .fixed(0)
            .force(1, 0, -1e5, 0);
    s.layers.put(0, plate(s, 0.05, 1.08));
    NonlinearAnalysis analysis = sudden(s, NonlinearOptions.USUAL);
    Response drop = new Response.Displacement(1, Freedom.Y);
    assertThat(solved(analysis.newSolver(), s.parameters()).value(drop))
        .isCloseTo(-1.5e-3, within(1e-9));
    assertGradient(analysis.newSolver(), s.parameters(), drop, Fixtures.direction(s, 1));
    assertThat(factor(analysis.newPushdown(), s.parameters())).isCloseTo(3.24, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "7, false", "11, false", "8, true"})
  void buildingSurvivesASuddenLossJustBelowItsFactorWithExactGradients(int seed, boolean hangs) {
    Sketch s = Fixtures.building(seed, true);
    NonlinearOptions options = new NonlinearOptions(10, 0, hangs);
    NonlinearAnalysis analysis = sudden(s, options);
    double[] p = s.parameters();
    CollapseFactor pushdown = analysis.newPushdown();
    double capacity = factor(pushdown, p);
    assertThat(capacity)
        .isLessThan(factor(analysis(Fixtures.building(seed), options).newPushdown(), p));
    Fixtures.assertGradient(pushdown, p, Fixtures.direction(s, seed), 2e-3);
    assertThat(factor(pushdown, p)).isEqualTo(capacity);

    FrameSolver solver = analysis.newSolver();
    assertThat(solver.solve(Fixtures.loaded(s, 1.002 * capacity)))
        .isInstanceOf(Outcome.Collapse.class);
    solved(solver, Fixtures.loaded(s, 0.998 * capacity));

    for (Response response :
        List.of(
            new Response.Displacement(s.members.get(s.members.size() - 1).end(), Freedom.Y),
            Sketch.extreme(s.members.size() - 2, 0, false, Force.MOMENT))) {
      assertGradient(
          solver, Fixtures.loaded(s, 0.95 * capacity), response, Fixtures.direction(s, seed));
    }
  }
}
