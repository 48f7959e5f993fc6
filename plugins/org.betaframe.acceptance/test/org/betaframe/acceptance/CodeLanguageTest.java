package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the language in which a design code is written. */
class CodeLanguageTest {
  private static final String BEAM =
      """
      random fy ~ normal(mean = 400 MPa, sd = 30 MPa, nominal = 355 MPa)
      random Q ~ normal(mean = 20 kN/m, sd = 5 kN/m, nominal = 25 kN/m)
      node A = (0 m, 0 m)  node B = (6 m, 0 m)  support pinned on A  support roller on B
      member M = frame(A, B, profile("IPE 300", steel(fy)))
      load uniform(Q) on M
      let bending(error = 1) = over(critical_sections(it, error), mode("bending", it.M / MR, it)) where {
        let MR = 500 cm^3 * it.fy / partial_factor(1.1)
      }
      """;

  @Test
  void stepsAndDefaultsSeeEachOtherInAnyOrder() {
    Run run =
        Run.study(
            """
            let a = 100
            let f(x, y = 2 * a) = g(y) + a where { let g(z) = z * x  let a = x + 1 }
            let where = 7 where { let unused = 1 }
            output defaulted = f(3)
            output given = f(3, y = 1) + a + where
            """);
    assertThat(run.output("defaulted")).isEqualTo(28);
    assertThat(run.output("given")).isEqualTo(114);
  }

  @Test
  void stepIsEvaluatedAnewUnderACombination() {
    Run run =
        Run.study(
            "let G = 2\noutput u = f()\nlet f() = twice + under(combination(10 * G), twice) where { let twice = 2 * G }");
    assertThat(run.output("u")).isEqualTo(44);
  }

  @Test
  void betaHasNoPartialFactorAndUtilisationHasNoModelError() {
    Run run =
        Run.study(
            BEAM
                + """
            check c = code_check(bending(1.25)) on M
            output u = utilisation(c, [combination(1.5 * Q), combination(1.2 * Q)], M)
            """);
    // g = 1.25 × 0.5 fy − 4.5 Q, in kN·m
    assertThat(run.beta()).isCloseTo((250 - 90) / Math.hypot(18.75, 22.5), within(1e-5));
    assertThat(run.result().get("mode").getAsString()).isEqualTo("bending, sagging in span");
    assertThat(run.output("u")).isCloseTo(1.5 * 25 * 4.5 / (0.5 * 355 / 1.1), within(1e-9));
  }

  @Test
  void nominalValuesReachThroughTheFrame() {
    Run run = Run.study(BEAM + "output m = at_nominal(peak_moment(M) / M.fy) as cm^3");
    assertThat(run.output("m")).isCloseTo(25 * 4.5 / 0.355, within(1e-6));
  }

  @Test
  void shearIsFoundOnBothSidesOfAPointLoad() {
    Run run =
        Run.study(
            BEAM
                + """
            load point(-600 kN, at = 0.75) on M
            output v = max(over(shear_sections(M), it.V)) as kN
            load point(-600 kN, at = 0.25) on M
            load point(1200 kN, at = 0.4) on M
            """);
    // The left reaction is 60 − 150 − 450 + 720 = 180 kN, and the shear peaks just past 0.25 L.
    assertThat(run.output("v")).isCloseTo(180 - 30 + 600, within(1e-3));
    Run lifted =
        Run.study(
            BEAM
                + "load point(-600 kN, at = 0.25) on M\noutput v = max(over(shear_sections(M), it.V)) as kN");
    assertThat(lifted.output("v")).isCloseTo(450 - 60 + 30, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"form()", "fosm()", "monte_carlo(2000)", "importance_sampling(500)"})
  void memberOutOfRangeWarnsAndMeetsNoTarget(String method) {
    Run run =
        Run.study(
            BEAM
                + """
            check c = code_check(bending(0.8), assumes(it.h < 0.2 m, "the height is ", it.h),
                assumes(Q < 21 kN/m, "the load is high")) on M
            check all = series(c)
            target 0.5
            output u = utilisation(c, combination(Q))
            """
                + "analysis a = "
                + method);
    for (JsonObject row : run.rows("results")) {
      assertThat(row.get("verdict").getAsString()).isEqualTo("not_shown");
      assertThat(row.get("warnings").toString()).contains("The height is 0.3 m.");
    }
    assertThat(run.result("check=c").get("warnings").toString())
        .contains("design point the load is high");
    assertThat(run.row("outputs").get("warnings").toString())
        .contains("height is 0.3 m", "load is high");
  }

  @Test
  void branchesOfAModeAreSearchedButNotNamed() {
    Run run =
        Run.study(
            """
            random W ~ normal(mean = 1, sd = 10)
            check split = code_check(mode("sway", max(W / 100, -W / 29)))
            """);
    assertThat(run.beta()).isCloseTo(3, within(1e-6));
    assertThat(run.result().get("mode").getAsString()).isEqualTo("sway");
  }

  @Test
  void libraryDoesNotSeeTheUsersNames() {
    String check = "import \"library:en1993\"\ncheck c = en1993_member(length_lt = 1 m) on M\n";
    assertThat(
            Run.study(BEAM + check + "let pi = 3  let max(a, b) = 0  let mode(a) = 1  let it = 2")
                .beta())
        .isEqualTo(Run.study(BEAM + check).beta());
  }

  @Test
  void onlyAMemberThatBendingAloneHoldsSways() {
    Run run =
        Run.study(
            """
            grid(bays = 2, span = 6 m, storeys = 2, height = 3 m)
            member brace = frame(N0_1, N1_2)
            assign profile("HEB 200", steel(355 MPa)) to members
            output sways = it.sways on members
            """);
    assertThat(run.rows("outputs", "value=1"))
        .map(row -> row.get("member").getAsString())
        .containsExactlyInAnyOrder("C2_1", "C2_2", "C2_3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      output o = M.hh                                         | did you mean 'h'?
      output o = M.fc                                         | not of the profile IPE 300, which M has
      output o = A.h                                          | a member, not of a node
      output o = M.V                                          | critical_sections
      output o = M.storey                                     | not a member of the grid
      output o = M.shape == 3                                 | must be a text
      output o = x where { let x = 1 }                        | where
      let f = x where { let x = y  let y = x }                | depends on itself
      let f = 1 where { let x = nothing }                     | unknown name 'nothing'
      let f(x) = 1 where { let x = 2 }                        | the same name
      check c = code_check(bending(2 m)) on M                 | 'error' must be a bare number, not a length
      check c = code_check(bending(1, error = 2)) on M        | too many arguments
      check c = code_check(3)                                 | must be made by mode
      check c = code_check(excludes("torsion"))               | at least one mode
      check c = code_check(requires(fy < 1 MPa, "fy is ", fy))| fy is 355 MPa
      check c = limit(fy)  output u = utilisation(c, combination(Q)) | no design code's check
      """)
  void badInputIsAnErrorOnItsLine(String line, String message) {
    JsonObject error = Run.study(line + "\n" + BEAM).rows("diagnostics", "severity=error").get(0);
    assertThat(error.get("message").getAsString()).contains(message);
    assertThat(error.get("line").getAsInt()).isEqualTo(1);
  }

  @Test
  void libraryTextCanBePrinted() {
    assertThat(Run.of("reference", "library:en1993").out())
        .contains("let en1993_member(", "(6.61)");
    assertThat(Run.of("reference", "nothing").err()).contains("library:aisc360");
  }
}
