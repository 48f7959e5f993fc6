package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Service life and Turkstra's rule. The exact values are from quadrature in SciPy. */
class LifetimeTest {
  private static final String TIE =
      """
      random R ~ lognormal(mean = 100, cov = 0.2)
      let load = 35
      random S ~ gumbel(mean = load, cov = 0.2)
      let t = 0
      check g = limit(R * (1 - 0.01 * t) - S)
      """;
  private static final String LIFE = "analysis life = lifetime(years = 10, renewed = S, age = t";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ") | 35 | 2.6324 | 3.4768 | 3.2147",
        ", survived = 5) | 35 | 2.7862 | 3.3346 | 3.2147",
        ") observe R > 80 | 35 | 3.3252 | 4.1115 | 3.7710",
        ") observe 2 * R > 160 | 35 | 3.3252 | 4.1115 | 3.7710",
        ", samples = 4000) | 60 | 0.5681 | 1.7695 | 1.8423"
      })
  void cumulativeAndAnnualIndicesAreThoseOfQuadrature(
      String rest, String load, double whole, double first, double last) {
    JsonObject result = Run.study(TIE + LIFE + rest, "--set", "load=" + load).result();
    assertThat(Run.number(result, "beta")).isCloseTo(whole, within(0.03));
    assertThat(Run.number(result, "annual.0")).isCloseTo(first, within(0.04));
    assertThat(Run.number(result, "annual." + (result.getAsJsonArray("annual").size() - 1)))
        .isCloseTo(last, within(0.04));
  }

  @Test
  void theTargetIsCrossedInTheSixthYear() {
    Run run =
        Run.study(
            TIE
                + LIFE
                + ") target 2.91 output left = service_life(g) output yearly = service_life(g, target = 3, index = annual)");
    assertThat(Run.number(run.result(), "crossingYear")).isEqualTo(6);
    assertThat(run.output("left")).isEqualTo(5);
    assertThat(run.row("outputs", "name=yearly", "value=10").toString())
        .contains("the life is longer");
  }

  @Test
  void withNothingRenewedTheLastYearDecides() {
    assertThat(
            Run.study(
                    "random R ~ lognormal(mean = 100, cov = 0.2) let t = 0 check g = limit(R * (1 - 0.02 * t) - 45) analysis a = lifetime(years = 10, age = t)")
                .beta())
        .isCloseTo(2.8062, within(0.03));
  }

  @Test
  void aSectionOfTheFrameMayRustAway() {
    Run run =
        Run.study(
            """
        let t = 0
        random P ~ normal(mean = 10 kN, sd = 1 kN)
        node A = (0 m, 0 m)
        node B = (1 m, 0 m)
        member M = frame(A, B, elastic(E = 1 GPa, A = 100 cm^2 * (1 - 0.05 * t), I = 1 m^4))
        support fixed on A
        load force(x = P) on B
        check g = limit(1.6 mm - ux(B))
        analysis now = form()
        analysis life = lifetime(years = 3, renewed = P, age = t)
        """);
    assertThat(run.beta("analysis=now")).isCloseTo(6, within(1e-5));
    assertThat(run.result("analysis=now").has("warnings")).isFalse();
    for (int year = 1; year <= 3; year++) {
      assertThat(Run.number(run.result("analysis=life"), "annual." + (year - 1)))
          .isCloseTo(6 - 0.8 * year, within(0.02));
    }
  }

  /** A search that ended at a kink once outweighed the true design point, and gave β = 21. */
  @Test
  void oneYearOfACodeCheckIsItsPlainReliability() throws IOException {
    String slab = Files.readString(Run.EXAMPLES.resolve("assessment/slab.frame"));
    Run run =
        Run.study(
            slab.substring(0, slab.indexOf("target 3.8"))
                    .replace("maximum(yearly, 30)", "yearly")
                    .replace("fractile = 84", "fractile = 78")
                    .replace("let t = 0", "let t = 1")
                + "analysis a = lifetime(1, Q, t) analysis b = importance_sampling(4000)");
    assertThat(run.beta("analysis=a")).isCloseTo(run.beta("analysis=b"), within(0.04));
  }

  @Test
  void aMemberThatIsSureToFailGetsNoIndex() {
    assertThat(
            Run.study(TIE + LIFE + ")", "--set", "load=300").result().get("status").getAsString())
        .isEqualTo("no_survivors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analysis a = lifetime(10) | nothing changes",
        "analysis a = lifetime(10, renewed = t) | not a random variable",
        "analysis a = lifetime(10, age = R) | must be the name of a let",
        "correlate R, S = 0.3 analysis a = lifetime(10, S) | correlated with R",
        "observe S < 50 analysis a = lifetime(10, S) | was observed",
        "random Q ~ normal(mean = t, sd = 1) analysis a = lifetime(10, S, t) | in a lifetime, where t varies",
        "analysis a = turkstra([R, S], 1, 50) | one duration for each"
      })
  void aBadLifetimeIsALocatedError(String statement, String message) {
    Run run = Run.study(TIE + statement);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":6:", message);
  }

  @Test
  void intervalsHoldTheTruthAbout95TimesInAHundred() {
    StringBuilder study = new StringBuilder(TIE);
    IntStream.range(0, 150)
        .forEach(
            seed ->
                study.append(
                    LIFE.replace("life =", "a" + seed + " =")
                        + ", samples = 100, seed = "
                        + seed
                        + ")\n"));
    assertThat(Run.study(study.toString()).share(0.004239)).isBetween(0.89, 0.995);
  }

  @Test
  void turkstrasRuleIsItsCombinationsWrittenOut() {
    String laws =
        "let live = gamma(mean = 10, cov = 0.5) let wind = gumbel(mean = 8, cov = 0.3) random R ~ normal(mean = 55, sd = 3) check g = limit(R - Q - W)\n";
    JsonObject rule =
        Run.study(
                laws + "random Q ~ live random W ~ wind analysis a = turkstra([Q, W], [5, 1], 50)")
            .result();
    double live =
        Run.study(laws + "random Q ~ maximum(live, 10) random W ~ maximum(wind, 5)").beta();
    double wind = Run.study(laws + "random Q ~ live random W ~ maximum(wind, 50)").beta();
    assertThat(Run.number(rule, "betas.leading Q")).isCloseTo(live, within(1e-6));
    assertThat(Run.number(rule, "betas.leading W")).isCloseTo(wind, within(1e-6));
    assertThat(Run.number(rule, "beta")).isCloseTo(Math.min(live, wind), within(1e-6));
    // The load process itself gives 3.222.
    assertThat(Run.number(rule, "beta")).isCloseTo(3.222, within(0.1));
  }
}
