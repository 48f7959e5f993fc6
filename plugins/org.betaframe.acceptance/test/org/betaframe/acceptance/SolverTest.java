package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.betaframe.cli.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final String CANTILEVER =
      """
      section s = elastic(E = 25 GPa, A = 10 m^2, I = 0.002 m^4)
      node A = (0 m, 0 m)
      node B = (0 m, 4 m)
      member M = frame(A, B, section = s)
      support fixed on A
      load force(x = H, y = -P) on B
      """;

  /** Of the cantilever, in kN. */
  private static final double EULER = Math.PI * Math.PI * 5e4 / 64;

  private static final String PORTAL =
      """
      random fc ~ normal(mean = 36 MPa, cov = 0.12)
      random fy ~ normal(mean = 560 MPa, cov = 0.05)
      random q ~ gumbel(mean = 30 kN/m, cov = 0.2)
      material c = concrete(fc)
      material bars = steel(fy)
      section beam = rc_rectangle(20 cm, 55 cm, 12 cm^2, 9 cm^2, 4 cm, c, bars)
      section column = rc_rectangle(30 cm, 40 cm, 9 cm^2, 9 cm^2, 4 cm, c, bars)
      grid(bays = 2, span = 4 m, storeys = 2, height = 3 m, base = fixed)
      assign beam to beams
      assign column to columns
      load uniform(q) on beams
      """;

  private static double sway(double lateral, double axial) {
    double k = Math.sqrt(axial / 5e4);
    return lateral * (Math.tan(4 * k) / k - 4) / axial;
  }

  @Test
  void scenarioOverridesTheSolver() {
    Run run =
        Run.study(
            CANTILEVER
                + """
        let H = 10 kN  let P = 4000 kN
        output sway = ux(B)
        output factor = critical_factor()
        scenario second { solver second_order() }
        scenario large { solver nonlinear() }
        """);
    assertThat(run.output("sway", "scenario=base"))
        .isCloseTo(10 * 64 / 1.5e5, withinPercentage(1e-8));
    assertThat(run.output("sway", "scenario=second"))
        .isCloseTo(sway(10, 4000), withinPercentage(0.01));
    assertThat(run.output("sway", "scenario=large"))
        .isCloseTo(sway(10, 4000), withinPercentage(0.05));
    assertThat(run.rows("outputs", "name=factor"))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(Run.number(row, "value"))
                    .isCloseTo(EULER / 4000, withinPercentage(0.01)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"second_order", "nonlinear"})
  void outputPastBucklingIsACollapseWithItsReason(String solver) {
    Run run =
        Run.study(
            CANTILEVER
                + "let H = 0 kN  let P = 9000 kN  output sway = ux(B)  output factor = critical_factor()  solver "
                + solver
                + "()");
    assertThat(run.row("outputs", "name=sway", "status=collapse").toString())
        .contains("buckles", "0.857 times");
    assertThat(run.output("factor")).isCloseTo(EULER / 9000, withinPercentage(0.01));
    assertThat(run.exit()).isEqualTo(ExitCode.NO_ANSWER);
  }

  /** The check itself is far from failing at any load that the column can carry. */
  @ParameterizedTest
  @CsvSource({"second_order, 5000", "nonlinear, 5000", "second_order, 8500", "nonlinear, 8500"})
  void bucklingGovernsACheckThatNeverFailsByItself(String solver, double mean) {
    Run run =
        Run.study(
            CANTILEVER
                + "let H = 0 kN  random P ~ normal(mean = %s kN, sd = 900 kN)  solver %s()  check crushing = limit(90000 kN + axial(M, 0))"
                    .formatted(mean, solver));
    assertThat(run.beta()).isCloseTo((EULER - mean) / 900, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3000, 7000, 8500})
  void swayGovernsBeforeBucklingEvenIfTheMedianFrameHasCollapsed(double mean) {
    double limit = sway(10, 7400);
    Run run =
        Run.study(
            CANTILEVER
                + "let H = 10 kN  random P ~ normal(mean = %s kN, sd = 1000 kN)  solver second_order()  check sway = limit(%s m - ux(B))"
                    .formatted(mean, limit));
    assertThat(run.beta()).isCloseTo((7400 - mean) / 1000, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"second_order", "nonlinear"})
  void sampleThatBucklesFailsEveryCheckOfTheFrame(String solver) {
    Run run =
        Run.study(
            CANTILEVER
                + """
        let H = 1 kN
        random P ~ normal(mean = 6500 kN, sd = 900 kN)
        solver %s()
        check crushing = limit(90000 kN + axial(M, 0))
        check euler = limit(%s kN - P)
        analysis sampled = monte_carlo(samples = 400, seed = 1)
        """
                    .formatted(solver, EULER));
    assertThat(run.beta("check=crushing")).isEqualTo(run.beta("check=euler"));
  }

  @Test
  void factorWithoutABoundAndCheckWithoutASurvivorSayWhy() {
    Run pulled =
        Run.study(
            CANTILEVER
                + "let H = 1 kN  let P = -5 kN  output a = critical_factor()  output b = collapse_factor()");
    assertThat(pulled.row("outputs", "name=a", "status=undefined").toString())
        .contains("no member is compressed");
    assertThat(pulled.row("outputs", "name=b", "status=undefined").toString())
        .contains("never yields");
    Run crushed =
        Run.study(
            CANTILEVER
                + "let P = 9000 kN  random H ~ normal(mean = 9 kN, sd = 1 kN)  solver second_order()  check sway = drift()");
    assertThat(crushed.result("status=collapse").toString()).contains("buckles");
  }

  @Test
  void stiffnessFactorScalesBendingAndTheModulusFollowsTheStrength() {
    Run run =
        Run.study(
            """
        random fc ~ lognormal(mean = 36 MPa, cov = 0.15)
        material c = concrete(fc)
        material r = steel(500 MPa)
        section s = rc_rectangle(20 cm, 50 cm, 5 cm^2, 5 cm^2, 4 cm, c, r, stiffness = 0.7)
        node A = (0 m, 0 m)  node B = (0 m, 4 m)
        member M = frame(A, B, section = s)
        support fixed on A
        load force(x = -15 kN) on B
        output top = top_drift()
        output use = drift_utilisation()
        check sway = drift(500, model_error = 0.9)
        check storey = drift(500, model_error = 0.9) on M
        """);
    double drift = 15e3 * 64 / (3 * 0.7 * 5600e6 * 6 * 0.2 * 0.125 / 12);
    assertThat(run.output("top")).isCloseTo(drift, withinPercentage(1e-8));
    assertThat(run.output("use")).isCloseTo(drift * 1700 / 4, withinPercentage(1e-8));
    double zeta = Math.sqrt(Math.log(1 + 0.15 * 0.15));
    double beta = -(2 * Math.log(0.9 * drift / 0.008) + zeta * zeta / 2) / zeta;
    assertThat(run.beta("check=sway")).isCloseTo(beta, within(1e-5));
    assertThat(run.beta("check=storey")).isCloseTo(beta, within(1e-5));
  }

  @Test
  void collapseOfAFrameThatLostAColumnHasABetaOfItsOwn() {
    Run run =
        Run.study(
            PORTAL
                + """
        scenario lost { remove C1_2 }
        analysis form = form() on lost
        output factor = collapse_factor()
        check collapse = limit(collapse_factor() - 1)
        check sag = limit(1 m + uy(N1_2))
        solver nonlinear()
        """);
    // Each floor's mechanism has q L² / 2 = Mp⁻ + Mp⁺, but the roof's Mp⁻ is that of its column.
    double plastic = 560e6 * (12e-4 * 0.48 + 2 * 9e-4 * 0.48 + 9e-4 * 0.34) / 16 / 30e3;
    assertThat(run.output("factor", "scenario=lost")).isCloseTo(plastic, withinPercentage(5));
    assertThat(run.beta("check=collapse")).isBetween(2.5, 4.0);
    assertThat(run.beta("check=sag")).isCloseTo(run.beta("check=collapse"), within(1e-3));
  }

  @Test
  void steelSectionKeepsItsStiffnessAndItsPlasticMomentInLayers() {
    for (String shape :
        List.of(
            "53.8 cm^2, 8360 cm^4, 628 cm^3",
            "53.8 cm^2, 604 cm^4, 125 cm^3",
            "120 cm^2, 1440 cm^4, 360 cm^3")) {
      Run run =
          Run.study(
              """
          material S = steel(250 MPa, hardening = 1)
          section s = steel_section(%s, S)
          node A = (0 m, 0 m)  node B = (3 m, 0 m)
          member M = frame(A, B, section = s)
          support pinned on A  support roller on B
          load uniform(1 kN/m) on M
          output turn = rz(A)
          output ratio = collapse_factor() * 1 kN/m * (3 m)^2 / 8 / plastic_moment(M)
          scenario layered { solver nonlinear() }
          """
                  .formatted(shape));
      assertThat(run.output("turn", "scenario=layered"))
          .isCloseTo(run.output("turn", "scenario=base"), withinPercentage(0.001));
      assertThat(run.output("ratio", "scenario=base")).isCloseTo(1, withinPercentage(3));
    }
  }

  @Test
  void memberChecksWorkWithEverySolverAndOnAnyNumberOfThreads() {
    String study =
        PORTAL
            + """
        load force(x = 20 kN) on nodes(line = 1, level = [1, 2])
        load uniform(2 * q) on beams
        check bending = beam_bending(0.8) on B1_1
        check columns = column_interaction(0.35) on C1_3
        scenario second { solver second_order() }
        scenario layered { solver nonlinear(elements = 6) }
        """;
    Run run = Run.study(study, "--threads", "1");
    assertThat(run.rows("results", "status=ok")).hasSize(6);
    assertThat(run.beta("check=bending", "scenario=second"))
        .isCloseTo(run.beta("check=bending", "scenario=base"), within(0.02));
    assertThat(Run.study(study, "--threads", "4").rows("results")).isEqualTo(run.rows("results"));
  }
}
