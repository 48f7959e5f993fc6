package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The three codes for concrete, against other programs, published tables and their own formulas.
 */
class ConcreteCodesTest {
  private static final String COLUMN =
      "rc_rectangle(300 mm, 300 mm, 1200 mm^2, 1200 mm^2, 50 mm, c, s, stirrups = 5 cm^2/m)";

  /** The loads are multiples of P, which is 1 kN under the combination. */
  private static Run run(String code, String fc, String fy, String frame, String arguments) {
    return Run.study(
        String.join(
            "\n",
            "import \"library:" + code + "\"",
            "random P ~ normal(mean = 0.5 kN, cov = 0.2, nominal = 1 kN)",
            "material c = concrete("
                + fc
                + ", E = 40 GPa)  material s = steel("
                + fy
                + ", E = 200 GPa)",
            frame,
            "check g = " + code + "_member(" + arguments + ") on M",
            "output u = utilisation(g, combination(P), M)"));
  }

  private static Run run(String code, String frame, String arguments) {
    return run(code, "30 MPa", "500 MPa", frame, arguments);
  }

  /** So short that its shear force makes no moment. */
  private static String stub(String section, double axial, double shear, double moment) {
    return "node A = (0 m, 0 m)  node B = (0.01 m, 0 m)  support fixed on A  member M = frame(A, B, "
        + section
        + ")"
        + " load force(x = "
        + axial
        + " * P, y = "
        + shear
        + " * P, m = "
        + moment
        + " * P * 1 m) on B";
  }

  /** Each row holds the design resistance that the program gave. */
  @ParameterizedTest
  @CsvFileSource(resources = "concrete-peers.csv", delimiter = ';', numLinesToSkip = 1)
  void resistanceIsThatOfAnotherProgram(
      String code,
      String program,
      String section,
      double fc,
      double fy,
      double axial,
      double shear,
      double moment) {
    assertThat(
            run(
                    code,
                    fc + " MPa",
                    fy + " MPa",
                    stub(section, axial, shear, moment),
                    "length_y = 0 m, length_z = 0 m")
                .output("u"))
        .as(program)
        .isCloseTo(1, within(0.01));
  }

  /** Tables 3 to 8 of Machado, Campos Filho and Real, for 2023 and h = 40 cm. */
  @ParameterizedTest
  @CsvSource({
    "30, 0.15, 4.95, 0",
    "30, 0.25, 8.88, 0",
    "50, 0.3, 18.36, 1.47",
    "70, 0.15, 10.62, 0",
    "70, 0.25, 18.20, 4.81",
    "90, 0.3, 24.67, 12.58"
  })
  void publishedSteelJustCarriesItsMoment(double fck, double mu, double bottom, double top) {
    double moment =
        mu * 0.2 * 0.362 * 0.362 * 0.85 * (1 - Math.max(0, fck - 50) / 200) * fck / 1.4 * 1e3;
    String section =
        "rc_rectangle(20 cm, 40 cm, "
            + top
            + " cm^2, "
            + bottom
            + " cm^2, 3.8 cm, c, steel(500 MPa))";
    assertThat(run("nbr6118", fck + " MPa", "500 MPa", stub(section, 0, 0, moment), "").output("u"))
        .isCloseTo(1, within(0.01));
  }

  /**
   * A pinned column of 5 m under 800 kN, with 40 and 20 kN·m at its ends in single curvature, so
   * that M0e = 32 kN·m. EN: ei = 12.5 mm, Kr = 0.96233, Kφ = 1.23020 and e2 = 57.191 mm. ACI: EI =
   * 4344.1 kN·m², 0.75 Pc = 1286.24 kN. NBR: ν = 0.415, so e2 = 41.667 mm.
   */
  @ParameterizedTest
  @CsvSource({"en1992, 87.753", "aci318, 84.649", "nbr6118, 65.333"})
  void slenderColumnIsItsSectionUnderTheCodesMoment(String code, double moment) {
    double section = run(code, stub(COLUMN, -800, 0, moment), "length_y = 0 m").output("u");
    for (String side : new String[] {"", "-"}) {
      Run column =
          run(
              code,
              "node A = (0 m, 0 m)  node B = (0 m, 5 m)  support pinned on A  support roller(90 deg) on B"
                  + " member M = frame(A, B, "
                  + COLUMN
                  + ") load force(y = -800 * P, m = "
                  + side
                  + "40 * P * 1 m) on B load force(m = "
                  + side
                  + "20 * P * (-1 m)) on A",
              "");
      assertThat(column.output("u")).isCloseTo(section, within(1e-3));
      assertThat(column.result("check=g").get("utilisation").toString()).contains("slender column");
    }
  }

  /** wL²/12 = 120 kN·m hogs at the ends, and wL²/24 sags in the span. */
  @ParameterizedTest
  @ValueSource(strings = {"en1992", "aci318", "nbr6118"})
  void eachPartOfACurtailedBeamHasItsOwnSteel(String code) {
    String span =
        "rc_rectangle(250 mm, 500 mm, 200 mm^2, 600 mm^2, 50 mm, c, s, stirrups = 15 cm^2/m)";
    String beam =
        "node A = (0 m, 0 m)  node B = (6 m, 0 m)  support fixed on [A, B]  load uniform(40 * P / 1 m) on M  member M = frame(A, B, ";
    double atEnds =
        run(code, stub(span.replace("200 mm^2", "800 mm^2"), 0, 0, -120), "").output("u");
    double inSpan = run(code, stub(span, 0, 0, 60), "").output("u");
    assertThat(run(code, beam + "curtailed(" + span + ", top = 800 mm^2))", "").output("u"))
        .isCloseTo(atEnds, within(1e-6));
    assertThat(run(code, beam + "curtailed(" + span + ", top = 2000 mm^2))", "").output("u"))
        .isCloseTo(inSpan, within(1e-6));
    // Bars that stop at 0.05 L leave 85.8 kN·m to the span's top steel.
    assertThat(
            run(code, beam + "curtailed(" + span + ", top = 2000 mm^2, zone = 0.05))", "")
                .output("u"))
        .isCloseTo(run(code, stub(span, 0, 0, -85.8), "").output("u"), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en1992", "aci318", "nbr6118"})
  void shearCanBeCheckedAwayFromTheNode(String code) {
    String beam =
        "node A = (0 m, 0 m)  node B = (2 m, 0 m)  support pinned on A  support roller on B  load uniform(100 * P / 1 m) on M"
            + " member M = frame(A, B, rc_rectangle(250 mm, 500 mm, 0 mm^2, 2500 mm^2, 50 mm, c, s))";
    assertThat(run(code, beam, "shear_from = 0.4 m").output("u"))
        .isCloseTo(0.6 * run(code, beam, "").output("u"), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en1992", "aci318", "nbr6118"})
  void whatIsNotCoveredIsSaid(String code) {
    String mast =
        "node A = (0 m, 0 m)  node B = (0 m, 4 m)  support fixed on A  load force(x = 5 * P, y = -900 * P) on B  member M = frame(A, B, ";
    assertThat(run(code, mast + COLUMN + ")", "").result("check=g").toString())
        .contains("The frame sways", "torsion");
    assertThat(
            run(code, mast + COLUMN.replace("(300 mm", "(200 mm") + ")", "length_y = 8 m")
                .result("check=g")
                .toString())
        .contains("slender about its weaker axis")
        .doesNotContain("The frame sways");
    assertThat(run(code, mast + "elastic(30 GPa, 0.1 m^2, 0.001 m^4))", "").err())
        .contains("the section of M must be an rc_rectangle");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rc_tee(300 mm, 500 mm, 200 mm, 100 mm, 2 cm^2, 9 cm^2, 5 cm, c, s)       | cannot be narrower than the web
      rc_tee(300 mm, 500 mm, 900 mm, 600 mm, 2 cm^2, 9 cm^2, 5 cm, c, s)       | 'hf' must be less than 'h'
      rc_circle(400 mm, 20 cm^2, 2, 5 cm, c, s)                                | 'bars' must be a whole number from 4
      rc_circle(400 mm, 20 cm^2, 6, 5 cm, c, s, stirrups = 20 cm)              | give their area per length
      curtailed(rc_circle(400 mm, 20 cm^2, 6, 5 cm, c, s), top = 9 cm^2)       | only its 'stirrups' can change
      curtailed(rc_circle(400 mm, 20 cm^2, 6, 5 cm, c, s), zone = 0.6)         | less than 0.5
      rc_circle(400 mm, 20 cm^2, 6, 5 cm, concrete(100 MPa), s)                | the code holds from 12 to 90 MPa
      """)
  void badSectionIsRefused(String section, String message) {
    assertThat(run("en1992", stub(section, -100, 0, 10), "").err()).contains(message);
  }

  @Test
  void nonlinearSolverRefusesCurtailedSteelWhereItIsChosen() {
    assertThat(
            run(
                    "en1992",
                    stub("curtailed(" + COLUMN + ", top = 20 cm^2)", 0, 0, 10)
                        + "\nsolver nonlinear()",
                    "")
                .err())
        .contains(":5:1: error: a nonlinear analysis takes one section");
  }

  /** The layered solver and the code's block agree on a T and a circle that fail by yielding. */
  @Test
  void newShapesWorkInTheNonlinearSolver() {
    for (String section :
        new String[] {
          "rc_tee(250 mm, 500 mm, 800 mm, 100 mm, 2 cm^2, 12 cm^2, 5 cm, c, s)",
          "rc_circle(450 mm, 16 cm^2, 8, 5 cm, c, s)"
        }) {
      String frame =
          "node A = (0 m, 0 m)  node B = (3 m, 0 m)  support fixed on A  member M = frame(A, B, "
              + section
              + ") load force(m = 100 * P * 1 m) on B";
      double ratio = run("en1992", frame, "gamma_c = 1, gamma_s = 1").output("u");
      double factor =
          Run.study(
                  "random P ~ normal(mean = 1 kN, cov = 0.1) material c = concrete(30 MPa) material s = steel(500 MPa, hardening = 1) "
                      + frame
                      + " solver nonlinear() output f = collapse_factor()")
              .output("f");
      assertThat(factor * ratio).isCloseTo(1, within(0.05));
    }
  }
}
