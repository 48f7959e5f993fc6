package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Observations. Unless a test says otherwise, its exact values are from quadrature in SciPy. */
class UpdatingTest {
  private static final String BEAM =
      """
      random Mp ~ lognormal(mean = 100 kN*m, cov = 0.2)
      random E ~ lognormal(mean = 30 GPa, cov = 0.2)
      random w ~ gumbel(mean = 12 kN/m, cov = 0.2)
      node A = (0 m, 0 m)
      node C = (3 m, 0 m)
      node B = (6 m, 0 m)
      member left = frame(A, C)
      member right = frame(C, B)
      assign elastic(E = E, A = 0.1 m^2, I = 1e-3 m^4) to members
      support pinned on A
      support roller on B
      load uniform(w) on members
      check bending = limit(Mp - moment(left, 1))
      check sag = limit(12 mm + uy(C))
      let q = 20 kN/m
      scenario test { let w = q }
      observe survived(bending, scenario = test)
      """;
  private static final String READ =
      "observe measured(uy(C), -10 mm, sd = 0.6 mm, scenario = test)\n";

  /** Written so that the bound is not one of a variable alone, and does not go into its law. */
  private static final String PROVEN =
      "random R ~ lognormal(mean = 100, cov = 0.2) observe 2 * R > 180\n";

  private static String warnings(JsonObject row) {
    return Run.field(row, "warnings").toString();
  }

  @Test
  void readingsOfANormalVariableGiveTheConjugateLawToEveryMethodAndOutput() {
    Run run =
        Run.study(
            """
        random R ~ normal(mean = 200 kN, sd = 30 kN)
        random S ~ normal(mean = 120 kN, sd = 20 kN)
        observe measured(R, [224 kN, 213 kN], sd = 15 kN)
        check g = limit(R - S)
        let earlier = mean(R)
        output m = R as kN
        output s = sd(R) as kN
        output k = quantile(R, 0.05) as kN
        analysis a = form()
        analysis b = fosm()
        analysis c = sorm()
        """);
    double mean = (200.0 / 900 + 437.0 / 225) * 100;
    for (String analysis : List.of("a", "b", "c")) {
      assertThat(run.beta("analysis=" + analysis))
          .isCloseTo((mean - 120) / Math.sqrt(500), within(1e-3));
      assertThat(Run.number(run.result("analysis=" + analysis), "betas.prior"))
          .isCloseTo(80 / Math.sqrt(1300), within(1e-5));
    }
    assertThat(run.output("m")).isCloseTo(mean, within(1e-3));
    assertThat(run.output("s")).isCloseTo(10, within(1e-3));
    assertThat(run.output("k")).isCloseTo(mean - 16.4485, within(1e-2));
    assertThat(Run.number(run.row("updated"), "before.sd.value")).isEqualTo(30_000);
    assertThat(run.err()).contains(":5:", "as it was declared");
  }

  @Test
  void aReadingOfOneCorrelatedVariableUpdatesTheOther() {
    Run run =
        Run.study(
            """
        random X ~ normal(mean = 10, sd = 1)
        random Y ~ normal(mean = 10, sd = 2)
        random Z ~ normal(mean = 10, sd = 2)
        correlate X, Y = 0.8
        observe measured(X, 11, sd = 0.5)
        check g = limit(Y - 7)
        check apart = limit(Z - 7)
        output m = mean(Y)
        """);
    assertThat(run.beta("check=g"))
        .isCloseTo((3 + 1.6 / 1.25) / Math.sqrt(4 - 2.56 / 1.25), within(1e-4));
    assertThat(run.output("m")).isCloseTo(10 + 1.6 / 1.25, within(0.03));
    assertThat(run.beta("check=apart")).isCloseTo(1.5, within(1e-6));
    assertThat(run.result("check=apart").has("betas")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "form()",
        "sorm()",
        "importance_sampling(4000)",
        "monte_carlo(100000)",
        "subset(4000)"
      })
  void everyMethodTakesALoadTestWithItsReading(String method) {
    Run run = Run.study(BEAM + READ + "analysis a = " + method + " on base");
    double tolerance = method.matches("monte.*|subset.*") ? 0.1 : 0.03;
    assertThat(run.beta("check=bending")).isCloseTo(2.8939, within(tolerance));
    assertThat(run.beta("check=sag")).isCloseTo(3.0205, within(tolerance));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fosm()", "sobol(100)", "prcc(100)"})
  void theOtherMethodsRefuseIt(String method) {
    Run run = Run.study(BEAM + "analysis a = " + method);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":18:", "takes only readings and bounds");
  }

  @ParameterizedTest
  @CsvSource({"50, 2.1531", "70, 2.3635", "110, 3.4864", "130, 4.0431"})
  void formFollowsTheProofLoadFromTrivialToSevere(double moment, double exact) {
    assertThat(
            Run.study(BEAM, "--set", "q=" + moment / 4.5 + " kN/m")
                .beta("check=bending", "scenario=base"))
        .isCloseTo(exact, within(0.04));
  }

  @Test
  void solveFindsTheProofLoadAndTheTestItselfCannotFail() {
    Run run =
        Run.study(
            BEAM
                + "target 2 for bending output needed = solve(beta(bending) >= 3.4864, q, 15 kN/m, 30 kN/m) as kN/m on base");
    assertThat(run.output("needed")).isCloseTo(110 / 4.5, within(0.25));
    assertThat(
            run.rows(
                "results", "scenario=test", "check=bending", "status=no_failures", "verdict=met"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "random S ~ gumbel(mean = 20, cov = 0.1) check g = limit(R - S) | 9.5200",
        "random S ~ gumbel(mean = 140, cov = 0.1) check g = limit(R - S) | -1.4057",
        "random S ~ normal(mean = 0, sd = 28) check g = limit(R - abs(S)) | 3.4389"
      })
  void verySafeAndFailingMembersAndWindFromEitherSide(String rest, double exact) {
    Run run =
        Run.study(PROVEN + rest + " analysis a = form() analysis b = importance_sampling(4000)");
    assertThat(run.beta("analysis=a")).isCloseTo(exact, within(0.04));
    assertThat(run.beta("analysis=b")).isCloseTo(exact, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 4.3336", "0.002, 4.3390"})
  void aPreciseReadingOfARatioLeavesACurvedRidge(double error, double exact) {
    Run run =
        Run.study(
            "random A ~ normal(mean = 30, sd = 4) random B ~ gumbel(mean = 10, cov = 0.2) random S ~ lognormal(mean = 12, cov = 0.15) check g = limit(A - S) observe measured(B / A, 0.4, sd = "
                + error
                + ")");
    assertThat(run.beta()).isCloseTo(exact, within(0.05));
  }

  @Test
  void aReadingThatFitsInTwoPlacesKeepsBoth() {
    assertThat(
            Run.study(
                    "random X ~ normal(mean = 0.3, sd = 1) random S ~ normal(mean = 0, sd = 0.3) observe measured(X^2, 4, sd = 0.3) check g = limit(X + 3.2 - S)")
                .beta())
        .isCloseTo(4.2742, within(0.03));
  }

  @Test
  void aFixedLoadBelowTheProofLoadIsShownToBeSafe() {
    JsonObject result = Run.study(PROVEN + "check g = limit(R - 80) target 3.8").result();
    assertThat(result.get("status").getAsString()).isEqualTo("no_failures");
    assertThat(result.get("verdict").getAsString()).isEqualTo("met");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "measured(R, 400, sd = 5)",
        "R > 250",
        "measured(2 * R, 800, sd = 5)",
        "2 * R > 500",
        "measured(R, [90, 150], sd = 2)"
      })
  void anAlmostImpossibleObservationMeetsNoTarget(String observation) {
    Run run =
        Run.study(
            "random R ~ lognormal(mean = 100, cov = 0.2) random S ~ gumbel(mean = 40, cov = 0.2) check g = limit(R - S) target 3 output m = R observe "
                + observation);
    assertThat(run.result().get("verdict").getAsString()).isEqualTo("not_shown");
    assertThat(warnings(run.result())).containsPattern("almost impossible \\(probability \\d");
    assertThat(warnings(run.row("outputs"))).contains("almost impossible");
  }

  @Test
  void aReadingWithTheWrongSignIsDoubted() {
    assertThat(
            warnings(
                Run.study(BEAM + READ.replace("-10", "10")).result("check=sag", "scenario=base")))
        .contains("almost impossible");
  }

  @Test
  void aTestLoadMayBeUncertainAndIsNotTheLoadToCome() {
    String study =
        "random R ~ normal(mean = 10, sd = 2) random S ~ gumbel(mean = 5, cov = 0.2) check g = limit(R - S) analysis a = form() on base\n";
    Run own =
        Run.study(
            study
                + "scenario test { random S ~ normal(mean = 9, sd = 0.001) } observe survived(g, scenario = test)");
    // What FORM promises: within 0.03 of samples that are good to 0.045.
    assertThat(own.beta()).isCloseTo(3.1967, within(0.075));
    assertThat(own.err()).isEmpty();
    assertThat(Run.study(study + "observe survived(g)").err()).contains("still to come");
  }

  @Test
  void anObservationInAScenarioHoldsThereAndInItsHeirs() {
    Run run =
        Run.study(
            "random R ~ normal(mean = 3, sd = 1) check g = limit(R) scenario cored { observe measured(R, 3, sd = 1) } scenario later extends cored { }");
    assertThat(run.beta("scenario=base")).isCloseTo(3, within(1e-6));
    assertThat(run.beta("scenario=later")).isCloseTo(3 * Math.sqrt(2), within(1e-3));
    assertThat(run.rows("updated")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "core;fc\n-;MPa\n1;31,5\n2;28,5\n",
        "No.,fc\n,[N/mm2]\n1,31.5\n2,28.5\n",
        "fc\n(MPa)\n31.5\n28.5\n"
      })
  void readingsComeFromAFileWithARowOfUnits(String text, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("cores.csv"), text);
    Run run =
        Run.file(
            Files.writeString(
                folder.resolve("a.frame"),
                "random fc ~ normal(mean = 20 MPa, sd = 4 MPa) observe measured(fc, \"cores.csv\", sd = 4 MPa, column = \"fc\") output m = fc as MPa"));
    assertThat(run.output("m")).isCloseTo(80.0 / 3, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "observe R | an observation is an inequality",
        "observe R == 3 kN | no reading is exact",
        "observe measured(R, 3 m, sd = 1 kN) | a reading of a force",
        "observe measured(R, 3 kN, sd = 1) | 'sd' must be a force",
        "observe R < 0 kN | almost impossible",
        "observe 1 > 2 | cannot have been observed",
        "observe beta(g) > 2 | cannot depend on the result",
        "observe survived(h) | unknown name"
      })
  void aBadObservationIsALocatedError(String statement, String message) {
    Run run =
        Run.study(
            "random R ~ lognormal(mean = 3 kN, cov = 0.1) check g = limit(R - 1 kN)\n" + statement);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":2:", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"importance_sampling(1000", "monte_carlo(3000", "subset(500"})
  void intervalsHoldTheTruthAbout95TimesInAHundred(String method) {
    StringBuilder study =
        new StringBuilder(
            "random R ~ lognormal(mean = 100, cov = 0.2) observe 2 * R > 140 random S ~ gumbel(mean = 54, cov = 0.2) check g = limit(R - S)");
    IntStream.range(0, 150)
        .forEach(
            seed -> study.append(" analysis a" + seed + " = " + method + ", seed = " + seed + ")"));
    assertThat(Run.study(study.toString()).share(0.009052)).isBetween(0.89, 1.0);
  }
}
