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
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.Digest;
import org.betaframe.report.Remarks;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steel codes against published examples and independent programs; see docs/validation.md. */
class SteelCodesTest {
  /** A member on two supports. All its loads are multiples of F, which is 1 in the utilisation. */
  private static String member(String profile, String steel, String length) {
    return """
        import "library:en1993"
        import "library:aisc360"
        random F ~ normal(mean = 0.7, cov = 0.1, nominal = 1)
        node A = (0 m, 0 m)  node B = (%s, 0 m)  support pinned on A  support roller on B
        member M = frame(A, B, profile("%s", %s))
        output u = utilisation(c, combination(F), M)
        analysis quick = monte_carlo(10)
        """
        .formatted(length, profile, steel);
  }

  private static String thrust(String force) {
    return "load force(x = -F * " + force + ") on B\n";
  }

  private static String sagging(String atStart, String atEnd) {
    return "load force(m = -F * %s) on A\nload force(m = F * %s) on B\n".formatted(atStart, atEnd);
  }

  private static String mode(Run run) {
    return Run.field(run.result(), "utilisation.mode").getAsString();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "en1993-metku.csv", numLinesToSkip = 1)
  void en1993AgreesWithMetku(
      String profile,
      String fy,
      String length,
      String n,
      String m1,
      String m2,
      String w,
      String lengthY,
      String lengthZ,
      String lengthLt,
      String c1,
      double expected,
      String mode) {
    Run run =
        Run.study(
            member(profile, "steel(" + fy + " MPa)", length + " m")
                + thrust(n + " kN")
                + sagging(m1 + " kN*m", m2 + " kN*m")
                + "load uniform(F * %s kN/m) on M\ncheck c = en1993_member(1, %s m, %s m, %s m, %s) on M"
                    .formatted(w, lengthY, lengthZ, lengthLt, c1));
    assertThat(run.output("u")).isCloseTo(expected, withinPercentage(1));
    assertThat(mode(run)).startsWith(mode);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "aisc360-libdenavit.csv", numLinesToSkip = 1)
  void aisc360AgreesWithLibdenavit(
      String profile,
      String fy,
      String lcx,
      String lcy,
      String lb,
      String pc,
      String mc,
      String vc) {
    String steel = "steel(" + fy + " ksi, 29000 ksi)";
    String check =
        "check c = aisc360_member(1, %s ft, %s ft, %s ft, 1) on M\n".formatted(lcx, lcy, lb);
    String study = member(profile, steel, "1 in") + check;
    for (String load :
        List.of(
            thrust(pc + " kip"),
            sagging(mc + " kip*ft", mc + " kip*ft"),
            "load point(2 * F * " + vc + " kip, at = 0.5) on M")) {
      assertThat(Run.study(study + load).output("u")).as(load).isCloseTo(1, within(0.01));
    }
  }

  /** Metku gives 0.9191 and 0.7956 here. These are by hand, from Tables B.1 to B.3. */
  @Test
  void en1993KeepsToAnnexBWhereMetkuDeparts() {
    // Class 3 with λy = 0.719 and ny = 0.486: kyy = 1 + 0.6 λy ny, and Mel = 447.2 kN·m.
    Run elastic =
        Run.study(
            member("HEA 300", "S355", "7 m")
                + thrust("1500 kN")
                + sagging("150 kN*m", "150 kN*m")
                + "check c = en1993_member(1, 7 m, 0 m, 0 m) on M");
    assertThat(elastic.output("u"))
        .isCloseTo(0.486 + (1 + 0.6 * 0.719 * 0.486) * 150 / 447.2, within(0.002));
    // With no moment at midspan, αs = 0 and Cm = 0.4, as it is on either side of that.
    String study =
        member("IPE 400", "S235", "4 m")
            + thrust("350 kN")
            + sagging("-120 kN*m", "0 kN*m")
            + "check c = en1993_member(C1 = 1.5) on M\n";
    assertThat(Run.study(study + "load uniform(30 kN/m) on M").output("u"))
        .isCloseTo(Run.study(study + "load uniform(40 kN/m) on M").output("u"), within(1e-9));
  }

  /** Each is loaded with the strength that the example gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      F.1-2B | W18x50          | 35  | Lb = 35 ft / 3, Cb = 1.01 | 304.7 | lateral-torsional buckling
      F.4    | W24x55          | 30  | Lb = 0 ft                 | 502.5 | flexure
      F.6    | HSS3-1/2x3-1/2x1/8 | 7.5 | Lb = 0 ft              | 7.21  | flexure
      F.8B   | HSS8x8x3/16     | 21  | Lb = 0 ft                 | 45.4  | flexure
      H.1B   | W14x99          | 14  | Cb = 1                    | 642   | lateral-torsional buckling
      """)
  void aisc360GivesTheFlexuralStrengthsOfTheDesignExamples(
      String example, String profile, String span, String arguments, String strength, String mode) {
    Run run =
        Run.study(
            member(profile, "A992", span + " ft")
                + "load uniform(8 * F * %s kip*ft / it.L^2) on M\ncheck c = aisc360_member(%s) on M"
                    .formatted(strength, arguments));
    assertThat(run.output("u")).as(example).isCloseTo(1, within(0.01));
    assertThat(mode(run)).isEqualTo(mode + ", sagging in span");
  }

  /**
   * Example H.1B has φPn = 1130 kips and φMn = 642 kip·ft. Its moments are of second order already.
   */
  @ParameterizedTest
  @CsvSource({"400, 250", "100, 100"})
  void aisc360CombinesCompressionAndFlexureByChapterH(double p, double m) {
    Run run =
        Run.study(
            member("W14x99", "A992", "14 ft")
                + thrust(p + " kip")
                + sagging(m + " kip*ft", "0 kip*ft")
                + "check c = aisc360_member(Cb = 1) on M");
    assertThat(run.output("u"))
        .isCloseTo(
            p / 1130 >= 0.2 ? p / 1130 + 8.0 / 9 * m / 642 : p / 2260 + m / 642,
            withinPercentage(1));
  }

  @Test
  void amplifierB1StandsInForTheSecondOrderSolver() {
    String study =
        member("W10x33", "A992", "20 ft")
            + thrust("60 kip")
            + "load uniform(F * 1 kip/ft) on M\ncheck c = aisc360_member() on M\n";
    double amplified = Run.study(study).output("u");
    assertThat(amplified)
        .isCloseTo(Run.study(study + "solver second_order()").output("u"), withinPercentage(0.3));
    assertThat(amplified)
        .isGreaterThan(
            1.03 * Run.study(study.replace("member()", "member(Lcx = 0 ft)")).output("u"));
  }

  /**
   * For a uniform load and for one end moment, the tables give C1 = 1.13 and 1.77 to 1.88, and Cb =
   * 1.14 and 1.67.
   */
  @ParameterizedTest
  @CsvSource({
    "en1993_member, C1 = 1.13, 1, 0", "en1993_member, C1 = 1.82, 0, 1",
    "aisc360_member, Cb = 1.14, 1, 0", "aisc360_member, Cb = 1.67, 0, 1"
  })
  void momentFactorFollowsFromTheDiagram(String code, String factor, int span, int end) {
    String study =
        member("IPE 300", "S355", "8 m")
            + sagging(end + " * 50 kN*m", "0 kN*m")
            + "load uniform(F * "
            + span
            + " * 6 kN/m) on M\ncheck c = "
            + code;
    assertThat(Run.study(study + "() on M").output("u"))
        .isCloseTo(Run.study(study + "(" + factor + ") on M").output("u"), withinPercentage(0.5));
  }

  /** HEB 200 in S235: Npl = 1835 kN, Mpl = 151 kN·m, Vpl = 336.9 kN and a = 0.2316. */
  @Test
  void en1993SectionIsFullyUsedAtTheResistancesOfClauses628And629() {
    String held = "check c = en1993_member(1, 0 m, 0 m, 0 m) on M\n";
    String reduced = 151.0 * 0.5 / (1 - 0.5 * 0.2316) + " kN*m";
    Run pulled =
        Run.study(
            member("HEB 200", "S235", "5 m")
                + held
                + thrust("-917.5 kN")
                + sagging(reduced, reduced));
    assertThat(pulled.output("u")).isCloseTo(1, within(0.002));
    assertThat(mode(pulled)).startsWith("bending with axial force");
    // At 0.9 Vpl, ρ = 0.64, and the web's own plastic moment is 170² × 9 / 4 × fy = 15.28 kN·m.
    double moment = 151.0 - 0.64 * 15.28;
    Run sheared =
        Run.study(
            member("HEB 200", "S235", moment / (0.9 * 336.9) + " m")
                + held
                + sagging(moment + " kN*m", "0 kN*m"));
    assertThat(sheared.output("u")).isCloseTo(1, within(0.002));
  }

  @Test
  void partialFactorChangesTheUtilisationAndNotBeta() {
    String study =
        member("HEB 200", "S355", "5 m").replace("monte_carlo(10)", "form()") + thrust("900 kN");
    Run plain = Run.study(study + "check c = en1993_member() on M");
    Run national = Run.study(study + "check c = en1993_member(gamma_M1 = 1.1) on M");
    assertThat(national.output("u")).isCloseTo(1.1 * plain.output("u"), within(1e-9));
    assertThat(national.beta()).isEqualTo(plain.beta());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      IPE 600      | S355 | 500 | 0   | class 4
      SHS 300x5    | S355 | 0   | 50  | class 4
      RHS 400x100x4| S355 | 0   | 50  | buckle in shear
      W14x730      | S355 | 0   | 50  | thicker than 40 mm
      IPE 600      | S355 | 100 | 300 |
      """)
  void en1993SaysWhenAMemberIsOutOfItsRange(
      String profile, String steel, int n, int m, @Nullable String warning) {
    JsonObject row =
        Run.study(
                member(profile, steel, "4 m").replace("monte_carlo(10)", "form()")
                    + thrust(n + " kN")
                    + sagging(m + " kN*m", m + " kN*m")
                    + "check c = en1993_member() on M\ntarget 1")
            .result();
    assertThat(row.get("verdict").getAsString()).isEqualTo(warning == null ? "met" : "not_shown");
    assertThat(Run.field(row, "warnings").toString()).contains(warning == null ? "null" : warning);
  }

  @Test
  void braceThatIsPulledAtNominalValuesSaysThatItIsClass4WhenPushed() {
    JsonObject row =
        Run.study(
                member("IPE 600", "S355", "6 m").replace("monte_carlo(10)", "form()")
                    + "random W ~ normal(mean = 100 kN, sd = 400 kN)\nload force(x = W) on B\ncheck c = en1993_member() on M")
            .result();
    assertThat(row.get("warnings").toString()).contains("the compression makes the web class 4");
  }

  private static final String PORTAL =
      """
      import "library:en1993"
      import "library:aisc360"
      random Q ~ gumbel(mean = 250 kN, cov = 0.2)
      random fy ~ lognormal(mean = 400 MPa, cov = 0.06, nominal = 355 MPa)
      grid(bays = 1, span = 6 m, storeys = 1, height = 4 m, base = pinned)
      assign profile("HEB 200", steel(fy)) to members
      load force(x = 0.02 * Q, y = -Q) on nodes(level = 1)
      """;

  @ParameterizedTest
  @ValueSource(strings = {"en1993_member", "aisc360_member"})
  void swayFrameWarnsUntilItsSwayIsAccountedFor(String code) {
    String check = "check c = " + code + "() on C1_2\n";
    assertThat(Run.study(PORTAL + check).result().get("warnings").toString())
        .contains("frame sways");
    for (String study :
        List.of(
            PORTAL + check + "solver second_order()",
            PORTAL + check + "support pinned on N1_2",
            PORTAL + check.replace("()", "(1, 9 m)"),
            PORTAL.replace("250 kN", "20 kN") + check)) {
      assertThat(Run.field(Run.study(study).result(), "warnings").toString())
          .as(study)
          .doesNotContain("sways");
    }
  }

  @Test
  void profileWorksInTheNonlinearSolverToo() {
    String study =
        PORTAL
            + "check c = en1993_member() on C1_2\noutput u = utilisation(c, combination(1.5 * Q))\n";
    String quick = "analysis a = monte_carlo(10)\n";
    assertThat(Run.study(study + quick + "solver nonlinear()").output("u"))
        .isCloseTo(
            Run.study(study + quick + "solver second_order()").output("u"), withinPercentage(1));
  }

  @Test
  void frameThatCannotStandHasNoNumber() {
    String study =
        PORTAL
            + "check c = en1993_member() on C1_2\noutput u = utilisation(c, combination(9 * Q))\n";
    Run mechanism = Run.study(study + "support roller on nodes(level = 0)");
    assertThat(mechanism.result().get("status").getAsString()).isEqualTo("mechanism");
    assertThat(mechanism.row("outputs").get("status").getAsString()).isEqualTo("mechanism");
    assertThat(Run.study(study + "solver second_order()").row("outputs").get("value").isJsonNull())
        .isTrue();
  }

  @Test
  void utilisationStandsBesideBetaInEveryForm(@TempDir Path folder) throws IOException {
    String file =
        Files.writeString(
                folder.resolve("a.frame"),
                member("HEB 200", "S355", "5 m").replace("monte_carlo(10)", "form()")
                    + thrust("1200 kN")
                    + "check c = en1993_member() on M")
            .toString();
    assertThat(Run.of("run", file).out())
        .contains(
            "utilisation",
            " 1.10 ",
            "the code is not met: buckling out of the plane at start, under 1 F",
            "does not cover: connections",
            "1 with a utilisation above 1");
    JsonObject row = Run.file(Path.of(file)).result();
    assertThat(Run.number(row, "utilisation.value")).isCloseTo(1.10, within(0.005));
    assertThat(row.get("notCovered").toString()).contains("torsion");
    assertThat(Run.of("run", file, "--format", "csv").out())
        .contains("utilisation.value", "notCovered", ",1.10");
    assertThat(Run.of("draw", file).out()).contains(", u 1.10", "u: utilisation");
    assertThat(Run.of("report", file).out())
        .contains("Utilisation", ">1.10<", "does not cover: connections");
    Results results =
        StudyRunner.onThreads(1)
            .run(StudyCompiler.compile(file, Sources.DISK, Map.of()), Monitor.SILENT);
    assertThat(Remarks.of(results))
        .anyMatch(
            marker ->
                marker.severity() == Diagnostic.Severity.WARNING
                    && marker.message().contains(", utilisation 1.10"))
        .anyMatch(marker -> marker.message().contains("does not cover"));
    assertThat(Digest.of(results).values()).anyMatch(line -> line.contains("utilisation 1.10"));
  }

  /**
   * From the tables of EN 10365, EN 10210, EN 10219 and AISC, in cm or in inches. The torsion
   * constant of a rolled section is a fitted formula, and up to 4 % off.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "HE 100 A"                    | cm | 21.24 | 349.2 | 133.8 | 83.01 |
      "RHS 200x100x8", finish = hot | cm | 44.75 | 2234  | 739   | 282   | 1804
      "SHS 100x100x5"               | cm | 18.36 | 271.1 | 271.1 | 64.59 | 440.5
      "CHS 168.3x8"                 | cm | 40.29 | 1297  | 1297  | 205.7 | 2595
      "HSS12X10X3/8"                | in | 14.6  | 310   | 234   | 61.1  | 421
      "HSS16.000X0.375"             | in | 17.2  | 526   | 526   | 85.5  | 1050
      "W360X196"                    | in | 38.8  | 1530  | 548   | 234   | 12.3
      """)
  void profileHasItsTabulatedProperties(
      String name, String unit, double a, double iy, double iz, double z, @Nullable Double j) {
    Run run =
        Run.study(
            """
            section s = profile(%s, steel = steel(355 MPa))
            output A = s.A as U^2  output I = s.I as U^4  output Iz = s.Iz as U^4
            output Z = s.Wpl as U^3  output J = s.It as U^4
            """
                .replace("U", unit)
                .formatted(name));
    Map.of("A", a, "I", iy, "Iz", iz, "Z", z)
        .forEach(
            (property, value) ->
                assertThat(run.output(property))
                    .as(property)
                    .isCloseTo(value, withinPercentage(0.5)));
    if (j != null) {
      assertThat(run.output("J")).isCloseTo(j, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      HEB 200       | he200b; HE 200 B; HEB-200; HE-B 200; HE200-B; heb_200
      W14x132       | W 14 X 132; w14×132; W360x196
      SHS 100x5     | SHS 100x100x5; RHS100*100*5; 100x100x5 SHS; shs 100 x 5.0
      CHS 168.3x8   | CHS 168,3x8; chs168.3×8.0
      HSS3.5x2x0.25 | HSS3-1/2X2X1/4; HSS 3 1/2 x 2 x .25
      """)
  void profileIsFoundInAnyUsualSpelling(String name, String others) {
    for (String other : others.split("; ", -1)) {
      assertThat(
              Run.study(
                      "let I(name) = profile(name, steel(355 MPa)).I\noutput same = I(\""
                          + name
                          + "\") == I(\""
                          + other
                          + "\")")
                  .output("same"))
          .as(other)
          .isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      section s = profile("IPE 455", S355)                  | the nearest are IPE 450, IPE 500, IPE 400
      section s = profile("W14x131", S355)                  | the nearest are W14X132
      section s = profile("IEP 300", S355)                  | the nearest are IPE 300
      section s = profile("UB 457", S355)                   | steel_section takes any other
      section s = profile("", S355)                         | unknown profile
      section s = profile("RHS 200x100", S355)              | cannot read the size
      section s = profile("HSS8x4x1/0", S355)               | cannot read the size
      section s = profile("RHS 8x100x200", S355)            | too thick
      section s = profile("IPE 300", S355, finish = hot)    | is for hollow sections
      check d = en1993_member(length_y = 5) on columns      | 'length_y' must be a length (m), not a bare number
      check d = en1993_member(length_z = -5 m) on columns   | cannot be negative
      check d = en1993_member(lenght_z = 5 m) on columns    | did you mean 'length_z'?
      check d = en1993_member(0) on columns                 | 'model_error' must be positive
      check d = en1993_membr() on columns                   | did you mean 'en1993_member'?
      check d = en1993_member()                             | add 'on beams'
      check d = aisc360_member() on nodes                   | not of a node
      `scenario s { assign elastic(1 GPa, 1 m^2, 1 m^4) to beams  check d = aisc360_member() on beams }` | the section of B1_1 must be a profile
      `scenario s { let fy = 690 MPa  check d = en1993_member() on beams }` | is 690 MPa, but the code holds up to 460 MPa
      """)
  void badInputIsAnErrorOnItsLine(String line, String message) {
    JsonObject error = Run.study(line + "\n" + PORTAL).rows("diagnostics", "severity=error").get(0);
    assertThat(error.get("message").getAsString()).contains(message);
    assertThat(error.get("line").getAsInt()).isEqualTo(1);
  }
}
