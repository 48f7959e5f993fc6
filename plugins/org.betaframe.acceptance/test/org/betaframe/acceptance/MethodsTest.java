package org.betaframe.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling, SORM, FOSM, systems and sensitivity, against closed forms. */
class MethodsTest {
  private static final String TWO =
      "random a ~ normal(mean = 0, sd = 1)\nrandom b ~ normal(mean = 0, sd = 1)\n";
  private static final double PHI_2 = 0.0227501319481792;
  private static final double PHI_3 = 0.00134989803163009;

  private static void assertHolds(JsonObject row, double pf) {
    assertThat(pf)
        .as(row.get("analysis").toString())
        .isBetween(Run.number(row, "ci95.0"), Run.number(row, "ci95.1"));
    assertThat(Run.number(row, "pf")).isCloseTo(pf, withinPercentage(20));
  }

  /** Of 200 right intervals, from 180 to 198 hold the truth, 998 times in 1000. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "monte_carlo(2000, %d)",
        "monte_carlo(2000, %d, latin_hypercube)",
        "monte_carlo(100000, %d, cov = 0.15)",
        "importance_sampling(500, %d)",
        "subset(1000, %d)"
      })
  void intervalsHoldTheTruthNineteenTimesInTwenty(String method) {
    String analyses =
        IntStream.range(0, 200)
            .mapToObj(
                seed -> "analysis a" + seed + " = " + method.replace("%d", Integer.toString(seed)))
            .collect(joining("\n"));
    List<JsonObject> rows =
        Run.study(TWO + "check g = limit(2 - (a + b) / sqrt(2))\n" + analyses).rows("results");
    assertThat(
            rows.stream()
                .filter(
                    row -> Run.number(row, "ci95.0") <= PHI_2 && PHI_2 <= Run.number(row, "ci95.1"))
                .count())
        .isBetween(180L, 198L);
  }

  @Test
  void sameSeedGivesTheSameBytesOnAnyNumberOfThreads() {
    String study =
        LanguageTest.PORTAL.replace("200 GPa", "E").replace("60 kN*m", "38 kN*m")
            + """
        random E ~ lognormal(mean = 200 GPa, cov = 0.2)
        check any = series(g)
        scenario sunk { settle N0_1 by 1 mm }
        analysis f = form()
        analysis m = monte_carlo(3000)
        analysis i = importance_sampling(600)
        analysis s = subset(500)
        analysis v = sobol(200)
        """;
    Run one = Run.study(study, "--threads", "1");
    assertThat(one.rows("results", "status=ok").size()).isGreaterThan(30);
    assertThat(Run.study(study, "--threads", "5").out()).isEqualTo(one.out());
  }

  @Test
  void noFailureAndNoSurvivorGiveBounds() {
    Run run =
        Run.study(
            TWO
                + """
        check safe = limit(7 - a)
        check lost = limit(-7 - a)
        analysis crude = monte_carlo(samples = 10000)
        analysis first = form()
        output silent = beta(safe)
        output helped = beta(safe, analysis = [crude, first])
        """);
    assertThat(run.exit()).isZero();
    assertThat(
            Run.number(
                run.result("check=safe", "status=no_failures", "beta=null", "pf=null"), "ci95.1"))
        .isCloseTo(3.688e-4, within(1e-7));
    assertThat(Run.number(run.result("check=lost", "status=no_survivors", "beta=null"), "ci95.0"))
        .isCloseTo(1 - 3.688e-4, within(1e-7));
    assertThat(
            run.row("outputs", "name=silent", "status=no_failures", "value=null")
                .get("reason")
                .getAsString())
        .contains("safe in base has no β");
    assertThat(run.output("helped")).isCloseTo(7, within(1e-6));
    assertThat(run.row("outputs", "name=helped").get("warnings").toString())
        .contains("that of 'first' is used");
  }

  @Test
  void nonPhysicalSampleCountsAsFailedAndIsReported() {
    JsonObject row =
        Run.study(
                LanguageTest.PORTAL.replace("200 GPa", "E")
                    + "random E ~ normal(mean = 200 GPa, cov = 0.5)\nanalysis m = monte_carlo(20000, 2)")
            .result("member=B1_1");
    assertHolds(row, PHI_2);
    assertThat(Run.number(row, "nonPhysical")).isEqualTo(Run.number(row, "failures"));
    assertThat(row.get("warnings").toString()).contains("non-physical");
  }

  @Test
  void secondDesignPointIsFoundSampledAndWarnedOf() {
    Run run =
        Run.study(
            TWO
                + """
        check g = limit(9 - a^2 + 0 * b)
        analysis one = form()
        analysis all = form(points = all)
        analysis second = sorm()
        analysis around = importance_sampling(20000)
        """);
    assertThat(run.result("analysis=one").get("warnings").toString())
        .contains("'around' disagrees");
    assertThat(run.result("analysis=all").getAsJsonArray("designPoints").size()).isEqualTo(2);
    assertThat(Run.number(run.result("analysis=second"), "pf"))
        .isCloseTo(2 * PHI_3, withinPercentage(0.2));
    assertHolds(run.result("analysis=around"), 2 * PHI_3);
  }

  @Test
  void sormIsExactOnAParaboloid() {
    JsonObject row =
        Run.study(
                TWO
                    + "check g = limit(2.5 - (a + b) / sqrt(2) + 0.1 * (a - b)^2)\nanalysis s = sorm()")
            .result();
    assertThat(Run.number(row, "pf")).isCloseTo(0.0042073, within(1e-7));
    assertThat(Run.number(row, "betas.form")).isCloseTo(2.5, within(1e-6));
  }

  @Test
  void cornellIndexUsesMomentsAndCorrelationOnly() {
    Run run =
        Run.study(
            """
        random R ~ lognormal(mean = 300, sd = 40)
        random S ~ gumbel(mean = 100, sd = 30)
        correlate R, S = 0.25
        check g = limit(R - S)
        analysis c = fosm()
        """);
    assertThat(run.beta()).isCloseTo(200 / Math.sqrt(1600 + 900 - 600), within(1e-12));
  }

  @Test
  void systemsOfIndependentChecksMultiply() {
    Run run =
        Run.study(
            TWO
                + """
        check x = limit((2 - a) * 1e9 N)
        check y = limit(2 - b)
        check any = series(x, y)
        check both = parallel(x, y)
        check mixed = series(both, x)
        analysis f = form()
        analysis m = monte_carlo(400000)
        analysis i = importance_sampling(20000)
        analysis s = subset(20000)
        """);
    double either = 2 * PHI_2 - PHI_2 * PHI_2;
    assertThat(Run.number(run.result("analysis=f", "check=any"), "pf"))
        .isCloseTo(either, withinPercentage(0.1));
    assertThat(Run.number(run.result("analysis=f", "check=any"), "bounds.1"))
        .isCloseTo(either, withinPercentage(1e-3));
    assertThat(Run.number(run.result("analysis=f", "check=both"), "pf"))
        .isCloseTo(PHI_2 * PHI_2, withinPercentage(0.1));
    assertThat(run.result("analysis=f", "check=mixed", "beta=null").get("reason").getAsString())
        .contains("sampling");
    for (String analysis : List.of("analysis=m", "analysis=i", "analysis=s")) {
      assertThat(Run.number(run.result(analysis, "check=any"), "pf"))
          .as(analysis)
          .isCloseTo(either, withinPercentage(8));
      assertThat(Run.number(run.result(analysis, "check=both"), "pf"))
          .as(analysis)
          .isCloseTo(PHI_2 * PHI_2, withinPercentage(20));
      assertThat(Run.number(run.result(analysis, "check=mixed"), "pf"))
          .as(analysis)
          .isCloseTo(PHI_2, withinPercentage(10));
    }
  }

  @Test
  void hundredVariablesAndOneInTenMillion() {
    String variables =
        IntStream.range(0, 100)
            .mapToObj(i -> "random x" + i + " ~ normal(mean = 0, sd = 1)\n")
            .collect(joining());
    Run run =
        Run.study(
            variables
                + "check g = limit(52 - "
                + IntStream.range(0, 100).mapToObj(i -> "x" + i).collect(joining(" - "))
                + ")\nanalysis i = importance_sampling(5000)\nanalysis s = subset(5000)");
    assertThat(run.beta("analysis=i")).isCloseTo(5.2, within(0.03));
    assertThat(run.beta("analysis=s")).isCloseTo(5.2, within(0.1));
  }

  @Test
  void sobolIndicesOfIshigamiLieInTheirIntervals() {
    JsonObject row =
        Run.study(
                """
        random x ~ uniform(min = -pi, max = pi)
        random y ~ uniform(min = -pi, max = pi)
        random z ~ uniform(min = -pi, max = pi)
        output f = sin(x) + 7 * sin(y)^2 + 0.1 * z^4 * sin(x)
        analysis s = sobol(50000)
        """)
            .row("sensitivities");
    Map.of(
            "first.x", 0.31391, "first.y", 0.44241, "first.z", 0.0, "total.x", 0.55759, "total.y",
            0.44241, "total.z", 0.24368)
        .forEach(
            (index, exact) ->
                assertThat(exact)
                    .as(index)
                    .isBetween(
                        Run.number(row, index + ".ci95.0"), Run.number(row, index + ".ci95.1")));
  }

  @Test
  void regressionRatesALinearSumAndRefusesCorrelation() {
    String study = TWO + "check g = limit(3 * a - 4 * b)\n";
    assertThat(
            Run.number(Run.study(study + "analysis s = src()").row("sensitivities"), "src.b.value"))
        .isCloseTo(-0.8, within(0.02));
    for (String method : List.of("src", "sobol")) {
      assertThat(Run.study(study + "correlate a, b = 0.5\nanalysis s = " + method + "()").err())
          .contains(":5:10: error: " + method + " assumes independent");
    }
    assertThat(
            Run.number(
                Run.study(study + "correlate a, b = 0.5\nanalysis s = prcc()").row("sensitivities"),
                "prcc.b.value"))
        .isLessThan(-0.9);
  }

  @Test
  void totalProbabilityWeighsExclusiveScenarios() {
    String study =
        TWO
            + """
        let margin = 5
        check g = limit(margin - a)
        scenario hit for m of [2, 3] { let margin = m  probability 0.1 * m }
        output total = total_pf(g, scenario = hit) on base
        output spelled = sum(over(hit, probability() * pf(g))) on base
        output Dmu = 1 - beta(g, scenario = hit[2]) / beta(g) on base
        """;
    Run run = Run.study(study);
    assertThat(run.output("total"))
        .isCloseTo(0.2 * PHI_2 + 0.3 * PHI_3, within(1e-9))
        .isEqualTo(run.output("spelled"));
    assertThat(run.output("Dmu")).isCloseTo(0.6, within(1e-6));
    assertThat(Run.study(study.replace("0.1 * m", "0.3 * m")).err())
        .contains("cannot be exclusive");
  }

  @Test
  void mechanismReachesEveryMethodAndWhatDependsOnIt() {
    Run run =
        Run.study(
            LanguageTest.PORTAL
                + """
        scenario loose { support roller on nodes(level = 0) }
        check any = series(g)
        analysis a = sorm() on loose
        analysis b = monte_carlo(100) on loose
        analysis c = subset(100) on loose
        analysis d = importance_sampling(100) on loose
        analysis e = fosm() on loose for g
        analysis f = sobol(100) on loose
        output least = min(beta(g)) on loose
        """);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(
            Stream.of("results", "outputs", "sensitivities")
                .flatMap(table -> run.rows(table).stream()))
        .hasSize(29)
        .allMatch(
            row ->
                row.get("status").getAsString().equals("mechanism")
                    && row.get("reason").getAsString().contains("can move horizontally"));
  }
}
