package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary studies in which a plain search or a simple formula gives a β that is too high. */
class TrueVerdictTest {
  private static final String NORMALS =
      "random X ~ normal(mean = 0, sd = 1) random Y ~ normal(mean = 0, sd = 1)\n";

  private static final String METHODS =
      "analysis f = form() analysis s = sorm() analysis c = fosm() analysis mc = monte_carlo(100000) analysis ss = subset(4000) analysis is = importance_sampling(4000)\n";

  private static String beam(String top, String bottom, String load) {
    return """
        random fc ~ lognormal(mean = 25 MPa, cov = 0.15)
        random fy ~ lognormal(mean = 550 MPa, cov = 0.06)
        node A = (0 m, 0 m)  node B = (5 m, 0 m)  support pinned on A  support roller on B
        load uniform(w) on M
        check b = beam_bending() on M
        """
        + "member M = frame(A, B, rc_rectangle(20 cm, 50 cm, "
        + top
        + ", "
        + bottom
        + ", 4 cm, concrete(fc), steel(fy)))\n"
        + load
        + "\n";
  }

  private static String warnings(JsonObject row) {
    return String.valueOf(row.get("warnings"));
  }

  private static String verdict(JsonObject row) {
    return row.get("verdict").getAsString();
  }

  @Test
  void columnFailsOnTheBranchThatItsMedianIsNotOn() {
    Run run =
        Run.study(
            """
        random P ~ gumbel(mean = 200 kN, cov = 0.25)
        random W ~ normal(mean = 3 kN, sd = 4 kN)
        random fc ~ lognormal(mean = 35 MPa, cov = 0.15)
        node A = (0 m, 0 m)  node B = (0 m, 3 m)  support fixed on A
        member C = frame(A, B, rc_rectangle(25 cm, 25 cm, 3.5 cm^2, 8 cm^2, 4 cm, concrete(fc), steel(550 MPa)))
        load force(x = W, y = -P) on B
        check c = column_interaction() on C
        """);
    assertThat(run.beta()).isCloseTo(3.69, within(0.06));
  }

  /** Each condition has the probability Φ(−3), and failure is all but certain where it holds. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(Y > 3, 20, 0)",
        "if(not (Y <= 3), 20, 0)",
        "if(Y < 3 and X < 30, 0, 20)",
        "if(Y > 30 or 2 * Y > 6, 20, 0)",
        "if(max(Y, X - 30) > 3, 20, 0)",
        "if(Y > 1, if(Y > 3, 20, 1), 0)"
      })
  void everyPieceOfAConditionIsSearched(String impact) {
    Run run =
        Run.study(
            NORMALS
                + "check g = limit(8 - X - "
                + impact
                + ")\n analysis f = form() analysis is = importance_sampling() analysis ss = subset()");
    assertThat(run.beta("analysis=f")).isCloseTo(3, within(1e-4));
    assertThat(run.beta("analysis=is")).isCloseTo(3, within(0.03));
    assertThat(run.beta("analysis=ss")).isCloseTo(3, within(0.08));
  }

  /** No min, max or if gives the second valley away. It begins at Y = 3. */
  @Test
  void auditFindsAValleyThatNoTangentPointsTo() {
    Run run = Run.study(NORMALS + "check g = limit(6 - X - 6 * (Y / 3)^30 * Phi(10 * Y))");
    assertThat(run.beta()).isCloseTo(3, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min(4.5 - X, 20 * (3.5 + Y))",
        "min(4.5 - X, exp(3.5) - exp(Y))",
        "(4.5 - X) / 1000 + min(0, 1e6 * (3.5 + Y))"
      })
  void subsetIsNotLedAwayByTheSmallerNumbers(String margin) {
    for (int seed = 10; seed < 20; seed++) {
      assertThat(
              Run.study(
                      NORMALS
                          + "check g = limit("
                          + margin
                          + ") analysis s = subset(2000, seed = "
                          + seed
                          + ")")
                  .beta())
          .isCloseTo(3.496, within(0.2));
    }
  }

  @Test
  void twoEqualDesignPointsAreJudgedTogether() {
    JsonObject row = Run.study(NORMALS + "check g = limit(3.08 - abs(X)) target 3").result();
    assertThat(Run.number(row, "beta")).isCloseTo(3.08, within(1e-6));
    assertThat(Run.number(row, "betas.corrected")).isCloseTo(2.8673, within(1e-3));
    assertThat(warnings(row)).contains("2.87");
    assertThat(verdict(row)).isEqualTo("missed");
  }

  /** By quadrature of Φ(−3.5 + 0.12 y²) φ(y), β is 3.296. */
  @Test
  void curvatureIsJudgedByEveryApproximation() {
    Run run =
        Run.study(
            NORMALS
                + "check g = limit(3.5 - X - 0.12 * Y^2) target 3.4 analysis f = form() analysis c = fosm()");
    for (JsonObject row : run.rows("results")) {
      assertThat(Run.number(row, "beta")).isCloseTo(3.5, within(1e-4));
      assertThat(Run.number(row, "betas.corrected")).isCloseTo(3.296, within(0.03));
      assertThat(verdict(row)).isEqualTo("missed");
    }
  }

  @Test
  void plainResultHasNoCaveat() {
    JsonObject row = Run.study(NORMALS + "check g = limit(5 - X - Y) target 3.5").result();
    assertThat(row.has("warnings") || row.has("betas")).isFalse();
    assertThat(verdict(row)).isEqualTo("met");
  }

  @Test
  void squashedColumnMeetsNoTargetByAnyMethod() {
    Run run =
        Run.study(
            """
        random fy ~ lognormal(mean = 300 MPa, cov = 0.07)
        random H ~ gumbel(mean = 20 kN, cov = 0.3)
        node A = (0 m, 0 m)  node B = (0 m, 1 m)  support fixed on A
        member C = frame(A, B, steel_section(A = 53.8 cm^2, I = 8356 cm^4, Z = 628 cm^3, steel = steel(fy)))
        load force(x = H, y = -2000 kN) on B
        check g = beam_bending() on C
        check all = series(g)
        target 3.8
        """
                + METHODS);
    assertThat(
            run.rows("results").stream()
                .filter(row -> !row.get("status").getAsString().equals("not_converged")))
        .hasSize(11)
        .allSatisfy(
            row -> {
              assertThat(warnings(row)).contains("axial force");
              assertThat(Run.number(row, "betas.withNeglected")).isNegative();
              assertThat(verdict(row)).isEqualTo("not_shown");
            });
  }

  @Test
  void crushingIsToldByEveryMethodInFormulasAndInOutputs() {
    Run run =
        Run.study(
            beam("1 cm^2", "30 cm^2", "random w ~ gumbel(mean = 50 kN/m, cov = 0.2)")
                + METHODS
                + """
        check own = limit(resisting_moment(M) - peak_moment(M))
        check exact = column_interaction() on M
        output MR = resisting_moment(M)
        output design = 0.9 * under(combination(w), resisting_moment(M))
        target 3.6
        """);
    double exact = run.beta("analysis=f", "check=exact");
    for (String check : List.of("check=b", "check=own")) {
      assertThat(run.rows("results", check))
          .allSatisfy(
              row -> {
                assertThat(warnings(row)).contains("crushes");
                assertThat(Run.number(row, "betas.withNeglected")).isCloseTo(exact, within(0.15));
                assertThat(verdict(row)).isNotEqualTo("met");
              });
    }
    assertThat(run.rows("outputs")).hasSize(2).allMatch(row -> warnings(row).contains("crushes"));
  }

  @Test
  void columnAboveC50IsJudgedWithTheBlockOfItsClass() {
    String column =
        """
        random P ~ gumbel(mean = 4000 kN, cov = 0.2)
        node A = (0 m, 0 m)  node T = (0 m, 3 m)  support fixed on A
        member C = frame(A, T, rc_rectangle(30 cm, 30 cm, 5 cm^2, 5 cm^2, 4 cm, concrete(fc), steel(550 MPa)))
        load force(y = -P) on T
        check c = column_interaction() on C
        check own = limit(0.68 * (40 / 90)^(1 / 3) * fc * 900 cm^2 + 10 cm^2 * 0.0026 * 210 GPa - P)
        target 2.5
        """;
    Run run =
        Run.study(
            column
                + METHODS
                + "random fc ~ lognormal(mean = 99 MPa, cov = 0.09, nominal = 90 MPa)");
    assertThat(run.rows("results", "check=c"))
        .allMatch(row -> warnings(row).contains("C50") && !verdict(row).equals("met"));
    assertThat(Run.number(run.result("analysis=f", "check=c"), "betas.withNeglected"))
        .isCloseTo(run.beta("analysis=f", "check=own"), within(1e-4));
    assertThat(
            warnings(
                Run.study(
                        column
                            + "random fc ~ lognormal(mean = 58 MPa, cov = 0.09, nominal = 50 MPa)")
                    .result("check=c")))
        .doesNotContain("C50");
  }

  @Test
  void endWithNoMomentAndNoSteelIsNoFailure() {
    Run run =
        Run.study(
            beam("0 cm^2", "7 cm^2", "random w ~ gumbel(mean = 25 kN/m, cov = 0.2)")
                + METHODS
                + "check own = limit(resisting_moment(M) - w * (5 m)^2 / 8)");
    for (JsonObject row : run.rows("results", "check=b")) {
      assertThat(Run.number(row, "beta"))
          .isCloseTo(
              run.beta("check=own", "analysis=" + row.get("analysis").getAsString()), within(0.08));
    }
  }

  /** The load is upward with the probability Φ(−4), and nothing resists that. */
  @Test
  void upliftFailsABeamWithNoTopSteel() {
    Run run =
        Run.study(
            beam("0 cm^2", "7 cm^2", "random w ~ normal(mean = 8 kN/m, sd = 2 kN/m)")
                + "analysis f = form() analysis ss = subset() analysis is = importance_sampling()");
    assertThat(run.beta("analysis=f")).isCloseTo(4, within(1e-3));
    assertThat(run.beta("analysis=ss")).isCloseTo(4, within(0.08));
    assertThat(run.beta("analysis=is")).isCloseTo(4, within(0.03));
  }

  /** Its normal fc reaches zero at 1 / 0.15 deviations, and the steel alone carries the load. */
  @Test
  void verySafeColumnMeetsItsTarget() {
    Run run =
        Run.study(
            """
        random fc ~ normal(mean = 36 MPa, cov = 0.15)
        random N ~ normal(mean = 600 kN, cov = 0.12)
        random H ~ gumbel(mean = 2 kN, cov = 0.3)
        node A = (0 m, 0 m)  node B = (0 m, 3 m)  support fixed on A
        member c = frame(A, B, rc_rectangle(40 cm, 40 cm, 20 cm^2, 20 cm^2, 4 cm, concrete(fc, E = 5600 MPa * sqrt(fc / 1 MPa)), steel(600 MPa)))
        load force(x = H, y = -N) on B
        check nm = column_interaction() on c
        target 3.8
        analysis f = form() analysis s = sorm() analysis is = importance_sampling()
        """);
    assertThat(run.rows("results"))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(Run.number(row, "beta")).isCloseTo(1 / 0.15, within(0.03));
              assertThat(verdict(row)).isEqualTo("met");
            });
  }

  @Test
  void memberThatCannotFailGetsABoundThatMeetsItsTarget() {
    Run run =
        Run.study(
            "random R ~ lognormal(mean = 10, cov = 0.1) check g = limit(R + 1) check fixed = limit(2) target 3.8 analysis f = form() analysis is = importance_sampling()");
    assertThat(run.exit()).isZero();
    assertThat(run.rows("results", "status=no_failures", "verdict=met")).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"parallel(a, b)", "parallel(a, b, c)", "parallel(a, either)", "series(both, c)"})
  void importanceSamplingAgreesWithMonteCarloOnSystems(String system) {
    Run run =
        Run.study(
            NORMALS
                + """
        check a = limit(2.5 + 0.77 * X - 0.64 * Y)
        check b = limit(-1000 - 1000 * X)
        check c = limit(2.9 - abs(Y))
        check either = series(b, c)
        check both = parallel(a, b)
        analysis is = importance_sampling() for all
        analysis mc = monte_carlo(2000000) for all
        """
                + "check all = "
                + system);
    assertThat(run.beta("analysis=is")).isCloseTo(run.beta("analysis=mc"), within(0.07));
    assertThat(run.result("analysis=is").has("warnings")).isFalse();
  }

  @Test
  void sampledBetaMeetsATargetOnlyByItsBound() {
    String study = NORMALS + "check g = limit(2 - X) analysis mc = monte_carlo(2000) target ";
    double beta = Run.study(study + "1").beta();
    JsonObject row = Run.study(study + (beta - 0.01)).result();
    assertThat(verdict(row)).isEqualTo("not_shown");
    assertThat(warnings(row)).contains("95 %");
    assertThat(verdict(Run.study(study + (beta - 0.3)).result())).isEqualTo("met");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analysis a = form() for g",
        "analysis a = form() on base",
        "analysis a = sobol(100)"
      })
  void targetThatNoAnalysisCoversIsNotMet(String analysis, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.frame"),
            NORMALS
                + "check g = limit(5 - X) check h = limit(5 - Y) scenario s { let k = 1 } target 3\n"
                + analysis);
    Path junit = folder.resolve("a.xml");
    Run run = Run.of("check", file.toString(), "--junit", junit.toString());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("warning: no analysis covers 'h'");
    assertThat(Files.readString(junit)).contains("<failure", "no analysis covers");
  }

  /** The strength reaches zero at β = 5, and g hardly feels it. */
  @Test
  void subsetSimulationFindsTheEndOfARange() {
    Run run =
        Run.study(
            """
      random E ~ normal(mean = 200 GPa, cov = 0.2)
      random S ~ normal(mean = 0, sd = 1)
      grid(bays = 1, span = 6 m, storeys = 1, height = 3 m)
      assign elastic(E = E, A = 50 cm^2, I = 8000 cm^4) to members
      check g = limit(6.5 - S + 1e-3 * E / 200 GPa)
      analysis a = subset(4000)
      """);
    assertThat(run.beta()).isCloseTo(5, within(0.1));
  }
}
