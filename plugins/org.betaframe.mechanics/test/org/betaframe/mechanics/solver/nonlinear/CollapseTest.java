package org.betaframe.mechanics.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.factor;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.nonlinear;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.solved;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.solver.FrameSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollapseTest {
  private static final double EI = 5e7;

  private static Outcome.Cause cause(CollapseFactor pushdown) {
    return pushdown.collapse().orElseThrow().cause();
  }

  /** Mattiasson (1981) for P L² / EI = 2: the tip drops 0.49346 L and draws in by 0.16064 L. */
  @Test
  void cantileverFollowsTheElastica() {
    Sketch s = new Sketch().nodes(0, 0, 1, 0).beam(0, 1, 1e13, EI).fixed(0).force(1, 0, -2 * EI, 0);
    FrameSolver solver = solved(nonlinear(s).newSolver(), s.parameters());
    assertThat(solver.value(new Response.Displacement(1, Freedom.Y)))
        .isCloseTo(-0.49346, within(5e-5));
    assertThat(solver.value(new Response.Displacement(1, Freedom.X)))
        .isCloseTo(-0.16064, within(5e-5));
    assertThat(factor(nonlinear(s).newPushdown(), s.parameters())).isInfinite();
  }

  @Test
  void straightColumnBucklesAtEulersLoadAndIsNeverSolvedPastIt() {
    double euler = Math.PI * Math.PI * EI / 64;
    Sketch s =
        new Sketch().nodes(0, 0, 0, 4).beam(0, 1, 1e12, EI).fixed(0).force(1, 0, -euler / 2, 0);
    CollapseFactor pushdown = nonlinear(s).newPushdown();
    assertThat(factor(pushdown, s.parameters())).isCloseTo(2, withinPercentage(0.01));
    assertThat(cause(pushdown)).isEqualTo(Outcome.Cause.BUCKLING);
    Fixtures.assertGradient(pushdown, s.parameters(), Fixtures.direction(s, 1), 1e-4);
    for (double load : new double[] {2.01, 5, 50}) {
      assertThat(nonlinear(s).newSolver().solve(Fixtures.loaded(s, load)))
          .isEqualTo(new Outcome.Collapse(Outcome.Cause.BUCKLING, 0));
    }
  }

  /** A long step from the nearly straight column lands on the unstable straight branch. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e2, 1e3, 1e4, 1e5})
  void columnThatLeansCarriesEulersLoadToo(double lateral) {
    double euler = Math.PI * Math.PI * EI / 64;
    Sketch s =
        new Sketch()
            .nodes(0, 0, 0, 4)
            .beam(0, 1, 2.5e11, EI)
            .fixed(0)
            .force(1, lateral, -0.96 * euler, 0);
    assertThat(factor(nonlinear(s).newPushdown(), s.parameters()))
        .isCloseTo(1 / 0.96, withinPercentage(0.02));
  }

  /** The limit load of a shallow truss of slope α is 2 EA α³ / √27. */
  @Test
  void shallowTrussSnapsThroughAndItsInvertedShapeIsNoAnswer() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 10, 0.1, 20, 0)
            .pinned(0)
            .pinned(2)
            .force(1, 0, -2e8 * 1e-6 / Math.sqrt(27), 0);
    s.member(0, 1, 1e8, 1e7, true, true).member(1, 2, 1e8, 1e7, true, true);
    CollapseFactor pushdown = nonlinear(s).newPushdown();
    assertThat(factor(pushdown, s.parameters())).isCloseTo(1, withinPercentage(0.02));
    Fixtures.assertGradient(pushdown, s.parameters(), Fixtures.direction(s, 1), 1e-4);
    FrameSolver solver = solved(nonlinear(s).newSolver(), Fixtures.loaded(s, 0.999));
    for (double load : new double[] {1.001, 1.5, 4, 30, 1000}) {
      assertThat(solver.solve(Fixtures.loaded(s, load)))
          .isEqualTo(new Outcome.Collapse(Outcome.Cause.LIMIT_POINT, 0));
    }
  }

  /** With Mp = fy b h²/4 the mechanism forms at 16 Mp / L², where first yield is at half of it. */
  @Test
  void clampedSteelBeamRedistributesToItsPlasticMechanism() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 4, 0)
            .beam(0, 1, 1e9, EI)
            .fixed(0)
            .support(1, Sketch.FREE, Sketch.HELD, Sketch.HELD);
    int width = s.slot(0.05);
    Material steel = new Material.Steel(s.slot(250e6), s.slot(200e9), s.slot(1), s.slot(0.15));
    s.layers.put(
        0,
        new LayeredSection(
            List.of(new LayeredSection.Strip(steel, s.slot(-0.15), s.slot(0.15), width, width)),
            List.of()));
    double plastic = 250e6 * 0.05 * 0.09 / 4;
    s.distributed(0, LoadAxis.GLOBAL_Y, 0, 1, -plastic, -plastic);
    assertThat(factor(nonlinear(s).newPushdown(), s.parameters()))
        .isCloseTo(1, withinPercentage(0.5));
  }

  @Test
  void stubColumnCarriesItsConcreteAndItsSteelAtThePeakStrain() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 0, 0.5)
            .beam(0, 1, 1e9, EI)
            .fixed(0)
            .support(1, Sketch.HELD, Sketch.FREE, Sketch.HELD)
            .force(1, 0, -1e6, 0);
    s.layers.put(
        0,
        Fixtures.rectangle(s, Fixtures.concrete(s, 30), Fixtures.steel(s), 0.3, 0.3, 0.005, 0.005));
    double strain = 2 * 30 / (5600 * Math.sqrt(30));
    assertThat(factor(nonlinear(s).newPushdown(), s.parameters()))
        .isCloseTo(0.09 * (30 + 0.01 * 210e3 * strain), withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.004, 0.01})
  void tieCracksAndThenBreaksItsBars(double ratio) {
    Sketch s =
        new Sketch().nodes(0, 0, 3, 0).beam(0, 1, 1e9, EI).pinned(0).roller(1).force(1, 1e5, 0, 0);
    s.layers.put(
        0,
        Fixtures.rectangle(s, Fixtures.concrete(s, 30), Fixtures.steel(s), 0.3, 0.3, ratio, ratio));
    double cracking =
        0.3e6 * Math.pow(30, 2.0 / 3) * 0.09 * (1 + 2 * ratio * 210e3 / (5600 * Math.sqrt(30)));
    assertThat(1e5 * factor(nonlinear(s).newPushdown(), s.parameters()))
        .isCloseTo(Math.max(cracking, 2 * ratio * 0.09 * 550e6 * 1.08), withinPercentage(0.1));
  }

  @Test
  void crackedFrameHasTheGradientsOfItsDifferences() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 0, 3, 5, 3.2, 5, 0)
            .beam(0, 1, 3e9, EI)
            .beam(1, 2, 3e9, EI)
            .beam(3, 2, 3e9, EI)
            .fixed(0)
            .fixed(3);
    LayeredSection section =
        Fixtures.rectangle(s, Fixtures.concrete(s, 30), Fixtures.steel(s), 0.2, 0.4, 0.012, 0.009);
    IntStream.range(0, 3).forEach(member -> s.layers.put(member, section));
    s.distributed(1, LoadAxis.GLOBAL_Y, 0, 1, -30e3, -35e3)
        .force(1, 90e3, -2e5, 1e3)
        .settle(3, 0.01);
    List<Response> responses =
        List.of(
            new Response.Displacement(1, Freedom.X),
            new Response.Reaction(3, Freedom.ROTATION),
            s.at(1, 0.9, Force.SHEAR),
            Sketch.extreme(1, 0, true, Force.MOMENT));
    Fixtures.assertGradients(s, nonlinear(s).newSolver(), responses, 1e-5);
  }

  @Test
  void buildingStandsJustBelowItsCollapseFactorAndCollapsesAboveIt() {
    for (int seed = 0; seed < 12; seed++) {
      Sketch s = Fixtures.building(seed);
      CollapseFactor pushdown = nonlinear(s).newPushdown();
      double capacity = factor(pushdown, s.parameters());
      FrameSolver solver = nonlinear(s).newSolver();
      assertThat(solver.solve(Fixtures.loaded(s, 0.999 * capacity)))
          .as("seed %d", seed)
          .isInstanceOf(Outcome.Solved.class);
      for (double excess : new double[] {1.001, 3}) {
        assertThat(solver.solve(Fixtures.loaded(s, excess * capacity)))
            .as("seed %d", seed)
            .isInstanceOf(Outcome.Collapse.class);
      }
      Fixtures.assertGradient(pushdown, s.parameters(), Fixtures.direction(s, seed), 2e-3);
    }
  }
}
