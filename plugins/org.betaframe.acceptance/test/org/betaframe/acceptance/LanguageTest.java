package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.syntax.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the statements and expressions of a file mean. */
class LanguageTest {
  static final String PORTAL =
      """
      random w ~ normal(mean = 10 kN/m, cov = 0.1)
      section s = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      grid(bays = 2, span = 6 m, storeys = 2, height = 3 m, base = fixed)
      assign s to members
      load uniform(w) on beams
      check g = limit(60 kN*m - peak_moment(it)) on beams
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -2^2                                  | -4
      2^3^2                                 | 512
      2^-1                                  | 0.5
      1 - 2 - 3                             | -4
      12 m / 500 as mm                      | 24
      12 m/500 as mm                        | 24
      80 kN*m / 2 m as kN                   | 40
      2.08e-3 m^4 as cm⁴                    | 208000
      3 kN·m as N*m                         | 3000
      1 ksi as MPa                          | 6.894757293168
      1 tf / 1 kgf                          | 1000
      1 kip*ft as lbf*in                    | 12000
      sin(30 deg)                           | 0.5
      sqrt(9 cm²) as cm                     | 3
      5 % * 2                               | 0.1
      if(1 m > 99 cm and not 2 < 1, 7, 8)   | 7
      if(30 cm == 0.3 m or 1 != 1, 1, 0)    | 1
      max([1 m, 2 m], 0) as m               | 2
      Phi_inv(Phi(-7))                      | -7
      log10(1000) + log(exp(2))             | 5
      [4, 5, 6][2]                          | 5
      mean(range(0, 10, 4))                 | 5
      sum([1, 2], 3) / count([1, 2])        | 3
      2.5×10⁻³ m as mm                      | 2.5
      (3 m)² as m^2                         | 9
      """)
  void expressionHasItsValue(String expression, double value) {
    assertThat(Run.study("output x = " + expression).output("x"))
        .isCloseTo(value, withinPercentage(1e-9));
  }

  @Test
  void everyKeywordButNotIsALegalName() {
    for (String word : Tokens.keywords()) {
      if (!word.equals("not")) {
        assertThat(
                Run.study(
                        "let W = 2\nlet f(W) = W * 3\noutput x = W + f(W = W)\noutput y = W\n"
                            .replace("W", word))
                    .output("x"))
            .as(word)
            .isEqualTo(8);
      }
    }
  }

  @Test
  void unitsCatalogueAndUsersHaveTheirOwnNames() {
    Run run =
        Run.study(
            """
        let m = 2  let N = 3  let t = 4  let h = 5  let γ = 6  let seção = 7  let pi = 3
        let sqrt(x) = x + 1
        let max = 9
        output a = m * N * t * γ * seção
        output b = 2 m*h as m
        output c = sqrt(3) + pi + max(max, 1)
        output d = a + 1
        """);
    assertThat(List.of(run.output("a"), run.output("b"), run.output("c"), run.output("d")))
        .containsExactly(1008.0, 10.0, 16.0, 1009.0);
  }

  @Test
  void statementsComeInAnyOrder() {
    List<String> lines = new ArrayList<>(PORTAL.lines().toList());
    Collections.reverse(lines);
    assertThat(Run.study(String.join("\n", lines)).out()).isEqualTo(Run.study(PORTAL).out());
  }

  @Test
  void redeclaredNameShadowsEverywhereItIsUsed() {
    Run run =
        Run.study(
            """
        let a = 1
        let b = 10 * a
        scenario two { let a = 2 }
        scenario more extends two { let b = 100 * a }
        scenario each for x of [3, 4] { let a = x }
        scenario twice extends each { let b = 2 * a + x }
        output b = b
        """);
    assertThat(run.rows("outputs"))
        .extracting(row -> row.get("scenario").getAsString() + " " + row.get("value").getAsInt())
        .containsExactly(
            "base 10",
            "two 20",
            "more 200",
            "each[3] 30",
            "each[4] 40",
            "twice[3] 9",
            "twice[4] 12");
  }

  @Test
  void removedMembersLoseTheirLoadsAndChecksAndLoneNodesDropOut() {
    Run run =
        Run.study(
            PORTAL
                + """
        load force(y = -5 kN) on N2_3
        scenario cut { remove [B2_2, C2_3] }
        output carried = sum(over(nodes(level = 0), reaction_y(it))) as kN
        output corner = uy(N2_3)
        """);
    assertThat(run.exit()).isZero();
    assertThat(run.output("carried", "scenario=base")).isCloseTo(245, within(1e-9));
    assertThat(run.output("carried", "scenario=cut")).isCloseTo(180, within(1e-9));
    assertThat(run.rows("results", "scenario=cut")).hasSize(3);
    assertThat(run.rows("outputs", "name=corner", "scenario=cut", "status=removed", "value=null"))
        .hasSize(1);
  }

  @Test
  void laterAssignmentAndInnerOrNamedTargetWin() {
    Run run =
        Run.study(
            PORTAL
                + """
        assign elastic(E = 1 GPa, A = 7 cm^2, I = 1 cm^4) to beams(storey = 2, bay = [1])
        check other = limit(20 kN/m - w)
        target 2 for g
        target 3
        scenario inner { target 1 }
        output area = area(it) as cm^2 on [B2_1, B2_2, base]
        """);
    assertThat(run.output("area", "member=B2_1")).isCloseTo(7, within(1e-9));
    assertThat(run.output("area", "member=B2_2")).isCloseTo(50, within(1e-9));
    assertThat(run.rows("results", "scenario=base", "check=g", "target=2")).hasSize(4);
    assertThat(run.rows("results", "scenario=base", "check=other", "target=3")).hasSize(1);
    assertThat(run.rows("results", "scenario=inner", "target=1")).hasSize(5);
  }

  @Test
  void sweepsCrossAndCanBeSet() {
    String study =
        "sweep a = [1 m, 200 cm]\nsweep n = range(1, 3, 2)\nlet k = 1\noutput x = k * a * n\noutput all = sum(over(n, n))";
    assertThat(Run.study(study).rows("outputs", "name=x"))
        .extracting(row -> row.get("value").getAsDouble())
        .containsExactly(1.0, 2.0, 3.0, 2.0, 4.0, 6.0);
    assertThat(Run.study(study).output("all", "sweep.a=2", "sweep.n=1")).isEqualTo(6);
    assertThat(Run.study(study, "--set", "a=5 m", "--set", "k = 2").output("x", "sweep.n=3"))
        .isEqualTo(30);
  }

  @Test
  void sweepStandsInForTheLetOfItsName() {
    assertThat(Run.study("let a = 9\noutput x = a\nsweep a = [1, 2]").rows("outputs"))
        .extracting(row -> row.get("value").getAsInt())
        .containsExactly(1, 2);
  }

  @Test
  void importIsRelativeToItsFileAndReadOnce(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("cargas é"));
    Files.writeString(folder.resolve("cargas é/a.frame"), "import \"b.frame\"\nlet a = b + 1");
    Files.writeString(folder.resolve("cargas é/b.frame"), "title \"Loads\"\nlet b = 2");
    Path main =
        Files.writeString(
            folder.resolve("main.frame"),
            "import \"cargas é/a.frame\"\nimport \"cargas é\\b.frame\"\noutput x = a * b");
    assertThat(Run.file(main).output("x")).isEqualTo(6);
    Files.writeString(folder.resolve("cargas é/b.frame"), "import \"../main.frame\"");
    assertThat(Run.file(main).err())
        .contains("b.frame:1:1: error: a file imports itself: ", "a.frame → ");
  }

  @Test
  void usersNamesShadowTheLibrary() {
    Run run =
        Run.study(
            """
        import "library:targets"
        import "library:statistics"
        let en1990_rc1_50_years = 9
        random Q ~ facholli_live_sustained(16 kN/m)
        output a = en1990_rc2_50_years + en1990_rc1_50_years
        output b = nominal(Q) / mean(Q)
        """);
    assertThat(List.of(run.output("a"), run.output("b"))).containsExactly(12.8, 4.0);
  }

  @Test
  void everyLawOfTheLibraryCanBeUsed() throws IOException {
    List<String> uses =
        Pattern.compile("(?m)^let (\\w+)\\((\\w*)\\)")
            .matcher(StudyCompiler.catalogue().read("library:statistics"))
            .results()
            .map(
                found ->
                    "random X"
                        + found.start()
                        + " ~ "
                        + found.group(1)
                        + (found.group(2).isEmpty()
                            ? "()"
                            : found.group(2).startsWith("f") ? "(30 MPa)" : "(1 m)"))
            .toList();
    assertThat(uses).hasSizeGreaterThan(30);
    assertThat(Run.study("import \"library:statistics\"\n" + String.join("\n", uses)).err())
        .isEmpty();
  }

  @Test
  void springsAmendASupportWhereverTheyAreWritten() {
    Run run =
        Run.study(
            """
        node A = (0, 0)  node B = (2 m, 0)
        member M = frame(A, B, section = elastic(E = 1 GPa, A = 1 m^2, I = 1e-3 m^4))
        support spring(kr = 1 MN*m) on A
        support pinned on A
        load force(y = -3 kN) on B
        output tip = uy(B) as mm
        """);
    // P L³ / 3EI + P L² / kr
    assertThat(run.output("tip")).isCloseTo(-8 - 12, within(1e-9));
  }

  @Test
  void unitsDoNotChangeBeta() {
    String other =
        PORTAL
            .replace("10 kN/m", "100 N/cm")
            .replace("200 GPa", "2e5 N/mm^2")
            .replace("6 m", "600 cm")
            .replace("60 kN*m", "0.06 MJ");
    assertThat(Run.study(other).beta("member=B1_1"))
        .isCloseTo(Run.study(PORTAL).beta("member=B1_1"), within(1e-8));
  }

  @Test
  void leastBetaOfTheModesGovernsThoughAnotherIsNearerAtTheMean() {
    JsonObject row =
        Run.study(
                """
        random a ~ normal(mean = 0, sd = 0.1)
        random b ~ normal(mean = 0, sd = 1)
        check g = limit(min(1 - a, 3 - b))
        """)
            .result();
    assertThat(Run.number(row, "beta")).isCloseTo(3, within(1e-6));
    assertThat(row.get("mode").getAsString()).isEqualTo("3 - b");
  }

  /** The limits are the fractiles of Φ(−8) by SciPy's inverse survival functions. */
  @ParameterizedTest
  @CsvSource({"normal, 34", "lognormal, 100.2813041751129", "weibull, 28.860202625914013"})
  void tailsHoldAtEightDeviations(String family, double limit) {
    assertThat(
            Run.study(
                    "random X ~ "
                        + family
                        + "(mean = 10, sd = 3)\ncheck g = limit("
                        + limit
                        + " - X)")
                .beta())
        .isCloseTo(8, within(1e-6));
  }

  @Test
  void truncatedAndBoundedFamiliesHaveTheirProbabilities() {
    Run run =
        Run.study(
            """
        random T ~ truncated(normal(mean = 0, sd = 1), min = 0)
        random B ~ beta(mean = 2 m, sd = sqrt(0.5) * 1 m, min = 0, max = 3 m)
        check t = limit(2 - T)
        check b = limit(B - 0.3 m)
        """);
    assertThat(Run.number(run.result("check=t"), "pf")).isCloseTo(0.0455002639, within(1e-8));
    // Its shapes are 2 and 1, so F(x) = (x / 3 m)².
    assertThat(Run.number(run.result("check=b"), "pf")).isCloseTo(0.01, within(1e-8));
  }

  @Test
  void aSettingMayTurnALetIntoASweep() {
    String study =
        "let R = 8 kN let k = 1 random S ~ normal(mean = 5 kN, sd = 1 kN) check g = limit(k * R - S)";
    Run run = Run.study(study, "--set", "sweep R=[7 kN, 9 kN]", "--set", "sweep k=range(1, 2, 2)");
    assertThat(run.beta("sweep.R=9000", "sweep.k=1")).isCloseTo(4, within(1e-6));
    assertThat(run.beta("sweep.R=7000", "sweep.k=2")).isCloseTo(9, within(1e-6));
    assertThat(Run.study(study, "--set", "R=[7 kN, 9 kN]").err())
        .contains("write --set \"sweep R=");
    assertThat(Run.study(study, "--set", "sweep Q=[1, 2]").err())
        .contains("--set", "unknown let or sweep 'Q'");
    assertThat(Run.study(study, "--set", "sweep R=[1 kN, 2 m]").err()).startsWith("--set:1:");
  }
}
