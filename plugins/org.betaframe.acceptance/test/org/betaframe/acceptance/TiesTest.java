package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bars and ties in a pin-jointed bay of 6 m by 2.5 m, whose diagonals are 6.5 m long. */
class TiesTest {
  private static final double DIAGONAL = 6.5 / 6;

  private static final String BAY =
      """
      node A = (0 m, 0 m)  node B = (6 m, 0 m)  node C = (6 m, 2.5 m)  node D = (0 m, 2.5 m)
      section post = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      section rod = bar(E = 200 GPa, A = 8 cm^2)
      member left = frame(A, D, post, hinge = both)
      member right = frame(B, C, post, hinge = both)
      member top = frame(D, C, bar(E = 200 GPa, A = 50 cm^2))
      member up = tie(A, C, rod)
      member down = tie(B, D, rod)
      support pinned on [A, B]
      load force(x = W) on D
      """;

  private static String status(Run run, String... terms) {
    return run.row("outputs", terms).get("status").getAsString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void theDiagonalThatTheWindStretchesCarriesItAll(String solver) {
    Run run =
        Run.study(
            BAY
                + "solver %s()\n".formatted(solver)
                + """
                let W = 6 kN
                load force(y = -20 kN) on [C, D]
                scenario back { let W = -6 kN }
                scenario calm { let W = 0 kN }
                scenario tight { load temperature(-40 K) on [up, down] }
                scenario lost { remove up }
                scenario spare { remove down }
                output N = axial(it, 0.5) on [up, down]
                """);
    for (String scenario : new String[] {"scenario=base", "scenario=spare"}) {
      assertThat(run.output("N", scenario, "member=up"))
          .isCloseTo(6e3 * DIAGONAL, withinPercentage(0.2));
    }
    assertThat(run.output("N", "scenario=base", "member=down")).isZero();
    assertThat(run.output("N", "scenario=back", "member=down"))
        .isCloseTo(6e3 * DIAGONAL, withinPercentage(0.2));
    assertThat(run.output("N", "scenario=back", "member=up")).isZero();
    assertThat(run.output("N", "scenario=calm", "member=up")).isBetween(0.0, 1.0);
    double eased = run.output("N", "scenario=tight", "member=down");
    assertThat(eased).isGreaterThan(50e3);
    assertThat(run.output("N", "scenario=tight", "member=up") - eased)
        .isCloseTo(6e3 * DIAGONAL, withinPercentage(0.2));
    assertThat(status(run, "scenario=lost", "member=down")).isEqualTo("collapse");
  }

  @Test
  void onlyTheTautTieResistsBuckling() {
    Run run =
        Run.study(
            BAY.replace("8 cm^2", "0.1 cm^2")
                + """
                let W = 0 kN
                load force(y = -100 kN) on [C, D]
                output factor = critical_factor()
                """);
    double sway = 200e9 * 1e-5 / 6.5 / (DIAGONAL * DIAGONAL);
    assertThat(run.output("factor")).isCloseTo(sway * 2.5 / 200e3, withinPercentage(0.5));
  }

  @Test
  void pushdownLetsAPretensionedTieGoSlack() {
    Run run =
        Run.study(
            BAY.replace(
                    "bar(E = 200 GPa, A = 8 cm^2)",
                    "steel_section(1 cm^2, 1 cm^4, 0.9 cm^3, steel(235 MPa, hardening = 1.001, rupture_strain = 0.003))")
                + """
                let W = 1 kN
                load temperature(-20 K) on [up, down]
                output factor = collapse_factor()
                """);
    assertThat(run.output("factor")).isCloseTo(23.5 / DIAGONAL, withinPercentage(0.5));
  }

  @Test
  void loadsOnABarGoToItsNodes() {
    Run run =
        Run.study(
            BAY
                + """
                let W = 0 kN
                load trapezoid(0, 1 kN/m) on top
                load force(m = 6 kN*m, at = 0.5) on top
                output N = axial(it, 0.5) on [left, right]
                output M = peak_moment(top)
                """);
    assertThat(run.output("N", "member=left")).isCloseTo(-2000, within(1e-6));
    assertThat(run.output("N", "member=right")).isCloseTo(-1000, within(1e-6));
    assertThat(run.output("M")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order"})
  void formFindsATieThatIsSlackAtTheMeanAndTheFallOfALoneOne(String solver) {
    Run run =
        Run.study(
            BAY
                + "solver %s()\n".formatted(solver)
                + """
                random W ~ normal(mean = 20 kN, sd = 10 kN)
                check pull = limit(13 kN - axial(down, 0.5))
                scenario lone { remove down  check pull = limit(130 kN - axial(up, 0.5)) }
                """);
    assertThat(run.beta("scenario=base")).isCloseTo(3.2, within(0.005));
    assertThat(run.beta("scenario=lone")).isCloseTo(2, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(strings = {"second_order", "nonlinear"})
  void frameThatIsTooWeakByItselfLeansOnATieThatGravityLeftSlack(String solver) {
    Run run =
        Run.study(
            BAY.replace("8 cm^2", "0.1 cm^2")
                + "solver %s()\n".formatted(solver)
                + """
                let W = 0 kN
                random P ~ normal(mean = 100 kN, sd = 80 kN)
                support spring(kx = 1 kN/m) on D
                load force(y = -P) on [C, D]
                output factor = critical_factor()
                output pull = max(axial(up, 0.5), axial(down, 0.5))
                check c = limit(critical_factor() - 1)
                """);
    double critical = (200e9 * 1e-5 / 6.5 / (DIAGONAL * DIAGONAL) + 1e3) * 2.5 / 2;
    assertThat(run.output("factor")).isCloseTo(critical / 100e3, withinPercentage(0.5));
    assertThat(run.output("pull")).isBetween(1.0, 100.0);
    assertThat(run.beta()).isCloseTo((critical - 100e3) / 80e3, within(0.02));
  }

  /** In next to no wind its storeys lean now this way and now that, and it always stands. */
  @ParameterizedTest
  @ValueSource(strings = {"second_order()", "nonlinear(elements = 2)"})
  void crossBracedStoreysStandInACalm(String solver) {
    StringBuilder text =
        new StringBuilder(
            """
            random W ~ normal(mean = 0 kN, sd = 0.3 kN)
            random T ~ normal(mean = 0 K, sd = 10 K)
            section rod = bar(200 GPa, 5 cm^2)
            grid(bays = 1, span = 6 m, storeys = 4, height = 3.5 m, base = pinned)
            assign elastic(200 GPa, 50 cm^2, 2000 cm^4) to columns
            assign bar(200 GPa, 50 cm^2) to beams
            load uniform(60 kN/m) on beams
            load force(x = W) on nodes(line = 1)
            load temperature(T) on [up1, down1, up3]
            check c = limit(10 cm - top_drift())
            analysis mc = monte_carlo(samples = 200)
            """);
    for (int level = 1; level <= 4; level++) {
      text.append(
          "member up%1$d = tie(N%2$d_1, N%1$d_2, rod)  member down%1$d = tie(N%2$d_2, N%1$d_1, rod)\n"
              .formatted(level, level - 1));
    }
    assertThat(Run.study(text + "solver " + solver).result().get("status").getAsString())
        .isEqualTo("no_failures");
  }
}
