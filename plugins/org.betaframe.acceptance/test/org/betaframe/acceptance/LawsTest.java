package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.Betaframe;
import org.betaframe.api.StudyResults;
import org.betaframe.application.StudyCompiler;
import org.betaframe.reliability.distribution.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws as codes give them, design values, and the laws of outputs. */
class LawsTest {
  private static final String TIE =
      """
      random R ~ normal(mean = 200 kN, sd = 20 kN, nominal = 170 kN)
      random S ~ normal(mean = 100 kN, sd = 15 kN, nominal = 120 kN)
      check g = limit(R - S)
      """;

  /** The expected values are SciPy's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognormal(fractile = 30, probability = 0.05, cov = 0.1) | 35.525435 | 48.111853",
        "lognormal(median = 30, log_sd = 0.2, shift = 10) | 30.404027 | 47.106002",
        "gumbel(location = 40, scale = 6) | 43.463294 | 81.44353",
        "gev(location = 40, scale = 6, shape = 0.1) | 44.117722 | 99.709751",
        "gev(location = 40, scale = 6, shape = -0.2) | 42.454938 | 62.463587",
        "weibull(scale = 10, shape = 3) | 8.9297951 | 19.044912",
        "frechet(scale = 10, shape = 6) | 11.28787 | 31.62014",
        "maximum(gamma(scale = 2, shape = 3), 50) | 16.473916 | 31.537443",
        "maximum(maximum(gamma(scale = 2, shape = 3), 50), 15 / 50) | 13.353206 | 28.788823",
        "intermittent(gumbel(location = 40, scale = 6), 0.2) | 8.6926588 | 71.774873",
        "jcss_sustained(jcss_office, 80 m^2, years = 50) | 1506.1749 | 4855.8428",
        "jcss_intermittent(jcss_residence, 10 m^2, 5) | 971.84187 | 6366.2065",
        "jcss_ground_snow(0.5 kPa, 0.4, 50, 300 m) | 1324.6277 | 2210.8566",
        "jcss_roof_snow(0 deg, 5) | 0.7639184 | 1.1049805",
        "jcss_concrete(jcss_ready_mixed_C25) | 33664424 | 55906548",
        "jcss_structural_steel(355 MPa) | 3.8126329e+08 | 4.7205624e+08",
        "jcss_reinforcing_steel(500 MPa) | 5.6e+08 | 6.5270697e+08"
      })
  void aLawHasItsMeanAndItsUpperFractile(String law, double mean, double fractile) {
    Run run =
        Run.study(
            "import \"library:jcss\" random X ~ "
                + law
                + " output m = mean(X) output q = quantile(X, 0.999)");
    assertThat(run.output("m")).isCloseTo(mean, withinPercentage(0.01));
    assertThat(run.output("q")).isCloseTo(fractile, withinPercentage(0.001));
  }

  @Test
  void everyLawOfTheModelCodeCanBeUsed() throws IOException {
    String text = StudyCompiler.catalogue().read("library:jcss");
    StringBuilder study =
        new StringBuilder("import \"library:jcss\" target jcss_moderate_1_year[1]\n");
    Pattern.compile("(?m)^let (\\w+)\\((cov = .*?)?\\) ")
        .matcher(text)
        .results()
        .forEach(
            found -> study.append("random x" + found.start() + " ~ " + found.group(1) + "()\n"));
    Pattern.compile("(?m)^let (\\w+) += \\[\\d+ (m|MPa)")
        .matcher(text)
        .results()
        .forEach(
            found ->
                study.append(
                    "random x"
                        + found.start()
                        + " ~ "
                        + (found.group(2).equals("m")
                                ? "jcss_sustained(%s, 50 m^2, 50)\n"
                                : "jcss_concrete(%s)\n")
                            .formatted(found.group(1))));
    assertThat(study.toString().lines().count()).isGreaterThan(30);
    assertThat(Run.study(study.toString()).err()).isEmpty();
    assertThat(Run.study("import \"library:jcss\" random X ~ jcss_structural_steel(460 MPa)").err())
        .contains("up to 380 MPa");
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1", "0.6, -1", "0.9, 1"})
  void aLoadThatMayBeAbsentFailsWithItsShareOfTheProbability(double present, int side) {
    Run run =
        Run.study(
            "random Q ~ intermittent(normal(mean = "
                + 10 * side
                + ", sd = 2), "
                + present
                + ") random R ~ normal(mean = 18, sd = 1.5) check g = limit(R - abs(Q)) analysis a = form() analysis b = importance_sampling()");
    double exact = -StandardNormal.quantile(present * StandardNormal.cdf(-3.2));
    assertThat(run.beta("analysis=a")).isCloseTo(exact, within(0.03));
    assertThat(run.beta("analysis=b")).isCloseTo(exact, within(0.03));
  }

  @Test
  void designValuesAndFactorsFollowFromTheClosedForm(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.frame"),
            TIE
                + """
        output aR = alpha(R, g) output aS = alpha(S, g) output Sd = design_value(S, g) as kN
        output gR = implied_factor(R, g) output gS = implied_factor(S, g, beta = 3)
        analysis a = form() analysis shares = sobol(4096)
        """);
    Run run = Run.file(file);
    assertThat(run.output("aR")).isCloseTo(0.8, within(1e-6));
    assertThat(run.output("aS")).isCloseTo(-0.6, within(1e-6));
    assertThat(run.output("Sd")).isCloseTo(136, within(1e-4));
    assertThat(run.output("gR")).isCloseTo(170.0 / 136, within(1e-6));
    assertThat(run.output("gS")).isCloseTo(127.0 / 120, within(1e-6));
    assertThat(Run.of("run", file.toString(), "--design-values").out())
        .containsPattern("S +-0.600 +120 kN +136 kN +1.13");
    StudyResults results = Betaframe.study(file).run();
    assertThat(results.checks().get(0).alpha().get("R")).isCloseTo(0.8, within(1e-6));
    assertThat(results.checks().get(0).partialFactors().get("S"))
        .isCloseTo(136.0 / 120, within(1e-6));
    assertThat(results.sensitivities().get(0).indices("total").get("R"))
        .isCloseTo(0.64, within(0.05));
  }

  @Test
  void aSampledResultWithoutADesignPointSaysSo() {
    assertThat(
            Run.study(
                    TIE.replace("200", "150")
                        + "analysis a = monte_carlo(1000) output x = alpha(R, g)")
                .row("outputs")
                .toString())
        .contains("no design point by monte_carlo");
  }

  @Test
  void anOutputHasItsLawAndItsSamples(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.frame"),
            TIE
                + "output left = R - S as kN output s = sd(R - S) as kN output q = quantile(R - S, 0.05) as kN analysis a = statistics(20000) for left");
    Run run = Run.file(file);
    assertThat(run.output("s")).isCloseTo(25, within(0.3));
    assertThat(run.output("q")).isCloseTo(100 - 1.645 * 25, within(0.8));
    assertThat(Run.number(run.row("statistics"), "q95.value"))
        .isCloseTo(100e3 + 1.645 * 25e3, within(1e3));
    assertThat(Run.of("plot", file.toString()).out()).contains("Histogram of a: left");
    List<String> rows =
        Run.of("samples", file.toString(), "--samples", "50").out().lines().toList();
    assertThat(rows)
        .hasSize(51)
        .first()
        .isEqualTo("weight,variable.R,variable.S,margin.g,output.left");
    double[] row = Stream.of(rows.get(7).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(row[1] - row[2]).isEqualTo(row[4]);
  }

  @Test
  void intervalsOfStatisticsHoldTheTruthAbout95TimesInAHundred() {
    StringBuilder study =
        new StringBuilder("random X ~ normal(mean = 0, sd = 1) observe 2 * X > 0 output x = X");
    IntStream.range(0, 200)
        .forEach(seed -> study.append(" analysis a" + seed + " = statistics(1000, " + seed + ")"));
    List<JsonObject> rows = Run.study(study.toString()).rows("statistics");
    Map.of("mean", Math.sqrt(2 / Math.PI), "sd", Math.sqrt(1 - 2 / Math.PI), "q95", 1.959964)
        .forEach(
            (name, truth) ->
                assertThat(
                        rows.stream()
                            .filter(
                                row ->
                                    Run.number(row, name + ".ci95.0") <= truth
                                        && truth <= Run.number(row, name + ".ci95.1"))
                            .count())
                    .as(name)
                    .isBetween(180L, 199L));
  }
}
