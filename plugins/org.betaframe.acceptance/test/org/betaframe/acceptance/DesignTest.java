package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.betaframe.application.Remedy;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.study.input.Fix;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.value.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Load combinations, design rules and searches. */
class DesignTest {
  private static final String BEAM =
      """
      let Dn = 20 kN/m
      random D ~ normal(mean = 1.05 * Dn, cov = 0.1, nominal = Dn)
      random L ~ gumbel(mean = 9 kN/m, cov = 0.3, nominal = 10 kN/m)
      random fc ~ normal(mean = 36 MPa, cov = 0.1, nominal = 30 MPa)
      node A = (0, 0)  node B = (4 m, 0)  node C = (10 m, 0)
      member short = frame(A, B)  member long = frame(B, C, hinge = start)
      support pinned on nodes
      load uniform(D + L) on members
      assign rc_rectangle(b = 20 cm, h = 50 cm, top = 1 cm^2, bottom = As, cover = 5 cm, concrete = concrete(fc, 25 GPa), steel = steel(500 MPa)) to members
      check g = beam_bending() on long
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      asce7_normal(D, L)                                 | 40
      asce7_residual(dead = D, live = [L])               | 29
      nbr8681_normal(D, L)                               | 42
      nbr8681_exceptional(D, L)                          | 34
      nbr8681_frequent(D, L)                             | 24
      combination(1.35 * D + 0 * L)                      | 27
      combination(2 * Dn)                                | 50
      [asce7_residual(D, L), combination(1.1 * (D + L))] | 33
      """)
  void combinationFactorsNominalLoads(String combination, double load) {
    assertThat(
            Run.study(
                    BEAM
                        + "let As = 5 cm^2\noutput M = max(under("
                        + combination
                        + ", max_moment(long))) as kN*m")
                .output("M"))
        .isCloseTo(load * 36 / 8, within(1e-9));
  }

  @Test
  void combinationLeavesMomentsOfVariablesAndOutputsOfTheSameNameAlone() {
    Run run =
        Run.study(
            BEAM
                + "let As = 5 cm^2\noutput D = 1\noutput x = under(combination(2 * D), D + mean(D) + nominal(D)) as kN/m");
    assertThat(run.output("x")).isCloseTo(40 + 21 + 20, within(1e-9));
  }

  @Test
  void groupTakesTheSteelOfItsGoverningMemberAndFeedsTheCheck() {
    Run designed =
        Run.study(
            BEAM
                + "let As = design_beams(members, asce7_normal(D, L), face = bottom)\noutput As = As");
    // M = 180 kN·m, μ = 0.2440, and the block is 0.2845 d deep.
    double area =
        (1 - Math.sqrt(1 - 2 * 180e3 / (0.2 * 0.45 * 0.45 * 0.85 * 30e6 / 1.4)))
            * 0.2
            * 0.45
            * (0.85 * 30 / 1.4)
            / (500 / 1.15);
    assertThat(designed.output("As")).isCloseTo(area, within(1e-12));
    assertThat(designed.row("diagnostics", "severity=note").get("message").getAsString())
        .contains("governed by long (sagging in span, base, 1.2 D + 1.6 L)");
    assertThat(designed.beta())
        .isCloseTo(Run.study(BEAM + "let As = " + area + " m^2").beta(), within(1e-9));
  }

  @Test
  void editorsAndReportsSeeEachNameWithItsOwnValue() {
    String text =
        "output first = sum(over(light, Dn))\nlet As = design_beams(members, combination(2 * Dn + 1.6 * L))\nlet all = As + Dn * 0 m^3/kN\nscenario light { let Ln = 1 }\n"
            + BEAM;
    List<Occurrence> names = StudyCompiler.compile("a.frame", file -> text, Map.of()).occurrences();
    double designed = Run.study(text + "output x = As on base").output("x");
    Map.of("As", designed, "all", designed, "Dn", 20e3)
        .forEach(
            (name, value) ->
                assertThat(names)
                    .filteredOn(found -> found.name().equals(name) && found.value() != null)
                    .isNotEmpty()
                    .allMatch(found -> ((Quantity) found.value()).formula().atMean() == value));
  }

  @Test
  void sectionThatCannotBeDesignedSaysWhy() {
    Run output =
        Run.study(
            "sweep M = [1 kN*m, 900 kN*m]\noutput As = beam_steel(M, 20 cm, 40 cm, 4 cm, 20 MPa) as cm^2");
    assertThat(output.output("As", "status=ok")).isCloseTo(0.0015 * 20 * 40, within(1e-9));
    assertThat(output.row("outputs", "status=undefined").get("reason").getAsString())
        .contains("NBR 6118 allows 4 %");
    assertThat(Run.study(BEAM + "let As = design_beams(members, combination(9 * D))").err())
        .contains("error: ", "cannot be designed");
  }

  @Test
  void designedSteelMayNotChangeItsOwnForces() {
    assertThat(
            Run.study(
                    BEAM
                        + "let As = design_beams(members, asce7_normal(D, L))\nload uniform(As * 78 kN/m^3) on members")
                .err())
        .contains("changes the forces that it is designed for");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nbr8681_normal   | D + L + W | 58.8
      nbr8681_normal   | D - L + W | 42
      nbr8681_normal   | D + L - W | 42
      nbr8681_frequent | D - L + W | 16
      """)
  void envelopeLeavesOutAFavourableVariableLoad(String combination, String effect, double most) {
    assertThat(
            Run.study(
                    "let D = 10 let L = 20 let W = 20\noutput x = max(under(%s(D, L, wind = W), %s))"
                        .formatted(combination, effect))
                .output("x"))
        .isCloseTo(most, within(1e-9));
  }

  @Test
  void asce7NormalSaysThatItDropsTheWind() {
    String study =
        "let D = 10 let L = 20 let W = 20\noutput x = under(asce7_normal(%s), D + L + W)";
    Run run = Run.study(study.formatted("D, L, wind = W"));
    assertThat(run.output("x")).isCloseTo(44, within(1e-9));
    assertThat(run.err()).contains(":2:18: warning: asce7_normal drops the wind");
    assertThat(Run.study(study.formatted("D, L")).err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"14, 40, 1.25", "40, 14, 1.25", "15, 24, 1.2", "18.5, 40, 1.025", "19, 19, 1"})
  void thinColumnIsDesignedForLargerForces(double width, double height, double factor) {
    Run run =
        Run.study(
            "output tie = column_steel(500 kN, 0, %s cm, %s cm, 3 cm, 25 MPa) as cm^2"
                .formatted(width, height));
    assertThat(run.output("tie")).isCloseTo(factor * 250 / (50 / 1.15), within(1e-6));
    assertThat(run.err().contains("γn")).isEqualTo(factor > 1);
  }

  @Test
  void thinColumnOfAFrameTakesHalfTheSteelOfOneTwiceAsWideWithTheSameStresses() {
    Run run =
        Run.study(
            """
        let P = 800 kN  let H = 20 kN
        node A = (0, 0)  node B = (0, 2 m)  member post = frame(A, B)  support fixed on A
        assign rc_rectangle(b = 14 cm, h = 40 cm, top = 1 cm^2, bottom = 1 cm^2, cover = 4 cm, concrete = concrete(25 MPa, 25 GPa), steel = steel(500 MPa)) to post
        load force(x = H, y = -P) on B
        output thin = design_columns(post, combination(P + H)) as cm^2
        output twice = column_steel(-2 * 1.25 * P, 2 * 1.25 * H * 2 m, 28 cm, 40 cm, 4 cm, 25 MPa) as cm^2
        """);
    assertThat(run.output("thin"))
        .isCloseTo(run.output("twice") / 2, within(1e-6))
        .isCloseTo(5.23, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"13.9, 60, 14 cm", "60, 12, 14 cm", "14, 25, 360 cm^2", "18, 19, 360 cm^2"})
  void columnOfAForbiddenSizeHasNoDesign(double width, double height, String limit) {
    Run run =
        Run.study(
            "output As = column_steel(-10 kN, 0, %s cm, %s cm, 3 cm, 25 MPa)"
                .formatted(width, height));
    assertThat(run.row("outputs", "status=undefined").get("reason").getAsString()).contains(limit);
  }

  @Test
  void columnSteelMeetsHandCalculations() {
    Run run =
        Run.study(
            """
        let bars(N, M) = column_steel(N, M, b = 20 cm, h = 40 cm, cover = 4 cm, fck = 28 MPa)
        output least = bars(-100 kN, 0) as cm^2
        output tie = bars(500 kN, 0) as cm^2
        output balanced = bars(-544 kN, 150 kN*m) as cm^2
        output crushed = bars(-9000 kN, 0)
        """);
    assertThat(run.output("least")).isCloseTo(0.002 * 800, within(1e-9));
    assertThat(run.output("tie")).isCloseTo(250 / (50 / 1.15), within(1e-6));
    // Both faces yield, so a block of 16 cm carries N at 12 cm from the centre, and the bars the
    // rest.
    assertThat(run.output("balanced"))
        .isCloseTo((150 - 544 * 0.12) / 0.32 / (50 / 1.15), within(1e-6));
    assertThat(run.row("outputs", "name=crushed").get("reason").getAsString()).contains("8 %");
  }

  @Test
  void minimumIsTheGlobalOneAndTheOtherIsListed() {
    JsonObject row =
        Run.study("let x = 1\noutput best = minimise((x^2 - 1)^2 + 0.3 * x, x, -2, 2)")
            .row("outputs");
    assertThat(Run.number(row, "value")).isCloseTo(-1.035579, within(1e-4));
    assertThat(Run.number(row, "minima.1.at.x")).isCloseTo(0.960150, within(1e-4));
  }

  @Test
  void severalLetsAreSearchedTogether() {
    Run run =
        Run.study(
            """
        let x = 0 m  let y = 0
        let best = minimise(((x / 1 m)^2 - 1)^2 + 0.3 * x / 1 m + (y - x / 1 m - 2)^2, [x, y], [-2 m, -5], [2 m, 5])
        output x = best[1]
        output y = best[2]
        output edge = minimise(y, y, 1, 2)
        """);
    assertThat(run.output("x")).isCloseTo(-1.035579, within(1e-3));
    assertThat(run.output("y")).isCloseTo(0.964421, within(1e-3));
    assertThat(run.row("outputs", "name=y").getAsJsonArray("minima").size()).isEqualTo(2);
    assertThat(run.row("outputs", "name=edge", "value=1").get("warnings").toString())
        .contains("on a bound");
  }

  @Test
  void solveReachesATargetOrSaysThatItCannot() {
    Run run =
        Run.study(
            """
        let R = 5 kN
        random S ~ normal(mean = 4 kN, sd = 1 kN)
        check g = limit(R - S)
        output needed = solve(beta(g) >= 3.8, R, 4 kN, 20 kN) as kN
        output root = solve(pf(g) - Phi(-2), R, 4 kN, 20 kN) as kN
        output never = solve(beta(g) >= 30, R, 4 kN, 20 kN)
        output smooth = threshold(beta(g), R, 4 kN, 20 kN)
        """);
    assertThat(run.output("needed")).isCloseTo(7.8, within(1e-5));
    assertThat(run.output("root")).isCloseTo(6, within(1e-5));
    assertThat(run.rows("outputs", "status=not_converged", "value=null")).hasSize(2);
  }

  @Test
  void remedyMeetsTheTargetWhenItIsApplied() {
    String text = BEAM + "let As = 8 cm^2\ntarget 3.8";
    Compilation compilation = StudyCompiler.compile("a.frame", file -> text, Map.of());
    List<Fix> fixes =
        Remedy.find(
            compilation,
            StudyRunner.onThreads(1).run(compilation, Monitor.SILENT).results().get(0),
            Monitor.SILENT);
    assertThat(fixes).hasSize(2).first().extracting(Fix::title).asString().startsWith("Set As = ");
    for (Fix fix : fixes) {
      assertThat(
              Run.study(
                      text.substring(0, fix.location().offset())
                          + fix.replacement()
                          + text.substring(fix.location().offset() + fix.location().length()))
                  .beta())
          .isBetween(3.8, 3.85);
    }
  }
}
