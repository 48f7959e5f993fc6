package org.betaframe.mechanics.solver.secondorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.factor;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.secondOrder;
import static org.betaframe.mechanics.solver.nonlinear.Fixtures.solved;

import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.nonlinear.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed forms are those of Timoshenko and Gere, Theory of Elastic Stability, chapters 1–2. */
class SecondOrderTest {
  private static final double L = 4;
  private static final double EA = 2e11;
  private static final double EI = 5e7;
  private static final double EULER = Math.PI * Math.PI * EI / (L * L);
  private static final double PERCENT = 0.05;

  private static Sketch strut(double compression) {
    return new Sketch()
        .nodes(0, 0, L, 0)
        .beam(0, 1, EA, EI)
        .pinned(0)
        .roller(1)
        .force(1, -compression, 0, 0);
  }

  private static Sketch cantilever() {
    return new Sketch().nodes(0, 0, 0, L).beam(0, 1, EA, EI).fixed(0);
  }

  private static double value(Sketch s, Response response) {
    return solved(secondOrder(s).newSolver(), s.parameters()).value(response);
  }

  private static double critical(Sketch s) {
    return factor(secondOrder(s).newCriticalFactor(), s.parameters());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.9})
  void compressionAmplifiesTheSwayAndTheMomentOfACantilever(double share) {
    double load = share * EULER / 4;
    double k = Math.sqrt(load / EI);
    Sketch s = cantilever().force(1, 1e4, -load, 0);
    assertThat(value(s, new Response.Displacement(1, Freedom.X)))
        .isCloseTo(1e4 * (Math.tan(k * L) / k - L) / load, withinPercentage(PERCENT));
    assertThat(value(s, new Response.Reaction(0, Freedom.ROTATION)))
        .isCloseTo(1e4 * Math.tan(k * L) / k, withinPercentage(PERCENT));
    assertThat(value(s, s.at(0, 1, Force.SHEAR)))
        .isCloseTo(1e4 / Math.cos(k * L), withinPercentage(PERCENT));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void compressionAmplifiesTheMomentWithinAMemberThatDoesNotSway(double share) {
    double k = Math.sqrt(share * EULER / EI);
    double u = k * L / 2;
    Response middle = Sketch.extreme(0, 0, true, Force.MOMENT);
    Sketch spread = strut(share * EULER).distributed(0, LoadAxis.GLOBAL_Y, 0, 1, -1e4, -1e4);
    assertThat(value(spread, middle))
        .isCloseTo(1e4 / (k * k) * (1 / Math.cos(u) - 1), withinPercentage(PERCENT));
    Sketch point = strut(share * EULER).point(0, LoadAxis.GLOBAL_Y, 0.3, -1e4);
    assertThat(value(point, point.at(0, 0.3, Force.MOMENT)))
        .isCloseTo(
            1e4 * Math.sin(0.3 * k * L) * Math.sin(0.7 * k * L) / (k * Math.sin(k * L)),
            withinPercentage(PERCENT));
    Sketch eccentric = strut(share * EULER).force(0, 0, 0, -1e4).force(1, 0, 0, 1e4);
    assertThat(value(eccentric, middle)).isCloseTo(1e4 / Math.cos(u), withinPercentage(PERCENT));
    double[] xy = new double[2];
    solved(secondOrder(eccentric).newSolver(), eccentric.parameters()).deflection(0, 0.5, xy);
    assertThat(-xy[1])
        .isCloseTo(1e4 / (share * EULER) * (1 / Math.cos(u) - 1), withinPercentage(PERCENT));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 20, 100})
  void tensionStiffensAMember(double kl) {
    double k = kl / L;
    Sketch tie = strut(-k * k * EI).distributed(0, LoadAxis.GLOBAL_Y, 0, 1, -1e4, -1e4);
    assertThat(value(tie, tie.at(0, 0.5, Force.MOMENT)))
        .isCloseTo(1e4 / (k * k) * (1 - 1 / Math.cosh(kl / 2)), withinPercentage(PERCENT));
    Sketch hanger = cantilever().force(1, 1e4, k * k * EI, 0);
    assertThat(value(hanger, new Response.Reaction(0, Freedom.ROTATION)))
        .isCloseTo(1e4 * Math.tanh(kl) / k, withinPercentage(PERCENT));
    assertThat(critical(hanger)).isInfinite();
  }

  @Test
  void criticalFactorsAreEulersForEverySupport() {
    assertThat(critical(strut(EULER))).isCloseTo(1, withinPercentage(0.01));
    assertThat(critical(cantilever().force(1, 0, -EULER, 0)))
        .isCloseTo(0.25, withinPercentage(0.01));
    assertThat(
            critical(
                cantilever()
                    .support(1, Sketch.HELD, Sketch.FREE, Sketch.HELD)
                    .force(1, 0, -EULER, 0)))
        .isCloseTo(4, withinPercentage(0.01));
    assertThat(
            critical(
                cantilever()
                    .support(1, Sketch.HELD, Sketch.FREE, Sketch.FREE)
                    .force(1, 0, -EI / (L * L), 0)))
        .isCloseTo(20.19073, withinPercentage(0.01));
    Sketch hinged =
        new Sketch()
            .nodes(0, 0, L, 0)
            .member(0, 1, EA, EI, true, true)
            .pinned(0)
            .roller(1)
            .force(1, -EULER, 0, 0);
    assertThat(critical(hinged)).isCloseTo(1, withinPercentage(0.01));
  }

  @Test
  void cantileverBucklesUnderItsOwnWeightAsGreenhillFound() {
    double weight = -EI / (L * L * L);
    assertThat(critical(cantilever().distributed(0, LoadAxis.GLOBAL_Y, 0, 1, weight, weight)))
        .isCloseTo(7.837347, withinPercentage(0.01));
  }

  @Test
  void pinnedPortalSwaysWhereKhTanKhIsSix() {
    Sketch s =
        new Sketch()
            .nodes(0, 0, 0, L, L, L, L, 0)
            .beam(0, 1, 1e15, EI)
            .beam(1, 2, 1e15, EI)
            .beam(3, 2, 1e15, EI);
    s.pinned(0).pinned(3).force(1, 0, -EI / (L * L), 0).force(2, 0, -EI / (L * L), 0);
    assertThat(critical(s)).isCloseTo(1.3495528 * 1.3495528, withinPercentage(0.01));
  }

  @Test
  void stiffBarOnASpringBucklesAtTheSpringsMomentOverItsLength() {
    Sketch s = new Sketch().nodes(0, 0, 0, L).beam(0, 1, 1e14, 1e13).force(1, 0, -1e5, 0);
    s.support(0, Sketch.HELD, Sketch.HELD, s.spring(2e6));
    assertThat(critical(s)).isCloseTo(2e6 / L / 1e5, withinPercentage(0.01));
  }

  /** Between the first and second buckling loads the equations have a small, backward solution. */
  @ParameterizedTest
  @ValueSource(doubles = {1.001, 2, 8, 9.5, 1000})
  void loadPastBucklingIsACollapse(double share) {
    Sketch s = cantilever().force(1, 1e4, -share * EULER / 4, 0);
    assertThat(secondOrder(s).newSolver().solve(s.parameters()))
        .isEqualTo(new Outcome.Collapse(Outcome.Cause.BUCKLING, 0));
  }

  /** With N = EA (α v/L) the apex force is 2 EA α (v/L)(α − v/L), whose top is EA α³/2. */
  @Test
  void shallowTrussLosesItsStabilityLongBeforeItsCriticalLoad() {
    for (double share : new double[] {0.99, 1.01}) {
      Sketch s =
          new Sketch()
              .nodes(0, 0, 10, 0.1, 20, 0)
              .pinned(0)
              .pinned(2)
              .force(1, 0, -share * 1e8 * 1e-6 / 2, 0);
      s.member(0, 1, 1e8, 1e7, true, true).member(1, 2, 1e8, 1e7, true, true);
      Outcome outcome = secondOrder(s).newSolver().solve(s.parameters());
      assertThat(outcome)
          .isEqualTo(
              share < 1
                  ? new Outcome.Solved()
                  : new Outcome.Collapse(Outcome.Cause.LIMIT_POINT, 0));
    }
  }

  @Test
  void mechanismIsStillAMechanism() {
    Sketch s = new Sketch().nodes(0, 0, 0, L).beam(0, 1, EA, EI).pinned(0).force(1, 0, 1e3, 0);
    assertThat(secondOrder(s).newSolver().solve(s.parameters()))
        .isInstanceOf(Outcome.Mechanism.class);
    assertThat(Fixtures.nonlinear(s).newPushdown().solve(s.parameters()))
        .isInstanceOf(Outcome.Mechanism.class);
  }

  @Test
  void criticalFactorHasTheGradientOfItsDifferences() {
    for (int seed = 0; seed < 10; seed++) {
      Fixtures.assertCriticalGradient(seed);
    }
  }
}
