package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks of members that bend about both axes. */
class BiaxialTest {
  /** A pinned member under compression and equal end moments about both axes. */
  private static String member(
      String code, String section, String length, String forces, String check) {
    return """
        import "library:%s"
        let F = 1
        let f = [%s]
        node A = (0 m, 0 m, 0 m)  node B = (%s, 0 m, 0 m)
        member M = frame(A, B, %s)
        support hold(x, y, z, rx) on A
        support hold(y, z) on B
        load force(x = -F * f[1], mz = F * f[2], my = F * f[3]) on B
        check c = %s_member(%s) on M
        output u = utilisation(c, combination(F))
        """
        .formatted(code, forces, length, section, code, check);
  }

  @Test
  void weakModuliAreThoseOfTheTables() {
    Run run =
        Run.study(
            """
        let Z(name) = profile(name, steel(355 MPa)).Wpl_z
        output ipe = Z("IPE 300")  output heb = Z("HEB 300")  output w = Z("W14x99")
        output box = Z("RHS 200x100x8") / profile("RHS 100x200x8", steel(355 MPa)).Wpl
        """);
    assertThat(run.output("ipe")).isCloseTo(125.2e-6, withinPercentage(0.1));
    assertThat(run.output("heb")).isCloseTo(870.1e-6, withinPercentage(0.1));
    assertThat(run.output("w")).isCloseTo(83.6 * Math.pow(0.0254, 3), withinPercentage(0.5));
    assertThat(run.output("box")).isCloseTo(1, within(1e-9));
  }

  /**
   * A W14x99 over 14 ft has φPn = 1130 kips, and φMn = 642 and 311 kip·ft. A moment at one end
   * leaves B1 = 1.
   */
  @Test
  void aiscAddsBothMoments() {
    Run run =
        Run.study(
            member(
                "aisc360",
                "profile(\"W14x99\", A992)",
                "14 ft",
                "400 kip, 250 kip*ft, 80 kip*ft",
                "Cb = 1"));
    assertThat(run.output("u"))
        .isCloseTo(400 / 1130.0 + 8.0 / 9 * (250 / 642.0 + 80 / 311.0), within(0.004));
  }

  /** HEB 300 in S355: A = 149.1 cm², and the plastic moduli are 1869 and 870.1 cm³. */
  @Test
  void eurocodeRaisesTheTwoMomentsToTheirPowers() {
    Run run =
        Run.study(
            member(
                "en1993",
                "profile(\"HEB 300\", S355)",
                "4 m",
                "1600 kN, 450 kN*m, 200 kN*m",
                "length_y = 0 m, length_z = 0 m, length_lt = 0 m"));
    double n = 1600 / (149.1 * 35.5);
    double a = (149.1 - 2 * 30 * 1.9) / 149.1;
    double strong = 450 / (1869 * 0.355 * (1 - n) / (1 - a / 2));
    double weak = 200 / (870.1 * 0.355 * (1 - Math.pow((n - a) / (1 - a), 2)));
    assertThat(run.output("u")).isCloseTo(strong * strong + Math.pow(weak, 5 * n), within(0.003));
  }

  /** Its weak radius of gyration is 7.58 cm, on curve c. A moment at one end gives Cm = 0.6. */
  @Test
  void eurocodeAmplifiesTheWeakMomentOfAStrut() {
    Run run =
        Run.study(
            member("en1993", "profile(\"HEB 300\", S355)", "7 m", "1500 kN, 0 kN*m, 100 kN*m", ""));
    double slenderness = 700 / 7.58 / (Math.PI * Math.sqrt(210e3 / 355));
    double phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness * slenderness);
    double n = 1500 / (149.1 * 35.5) * (phi + Math.sqrt(phi * phi - slenderness * slenderness));
    assertThat(run.output("u"))
        .isCloseTo(n + 0.6 * (1 + 1.4 * n) * 100 / (870.1 * 0.355), within(0.004));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en1992", "aci318", "nbr6118"})
  void aSquareColumnWithCornerBarsIsAsStrongAboutBothAxes(String code) {
    String square =
        "rc_rectangle(30 cm, 30 cm, 8 cm^2, 8 cm^2, 4 cm, concrete(30 MPa), steel(500 MPa), stirrups = 5 cm^2/m, bars = 2)";
    ToDoubleFunction<String> of =
        forces ->
            Run.study(member(code, square, "6 m", forces, "length_y = 0 m, length_z = 0 m"))
                .output("u");
    double strong = of.applyAsDouble("900 kN, 70 kN*m, 0 kN*m");
    assertThat(of.applyAsDouble("900 kN, 0 kN*m, -70 kN*m"))
        .isCloseTo(strong, withinPercentage(0.1));
    assertThat(of.applyAsDouble("900 kN, 70 kN*m, 70 kN*m")).isBetween(1.2 * strong, 2 * strong);
    ToDoubleFunction<String> slender =
        forces -> Run.study(member(code, square, "6 m", "600 kN, " + forces, "")).output("u");
    assertThat(slender.applyAsDouble("40 kN*m, 15 kN*m"))
        .isCloseTo(slender.applyAsDouble("15 kN*m, -40 kN*m"), withinPercentage(1));
  }

  @Test
  void aRoundColumnFeelsTheResultant() {
    String round =
        "rc_circle(40 cm, 20 cm^2, 8, 4 cm, concrete(30 MPa), steel(500 MPa), stirrups = 5 cm^2/m)";
    ToDoubleFunction<String> of =
        forces ->
            Run.study(member("nbr6118", round, "4 m", forces, "length_y = 0 m, length_z = 0 m"))
                .output("u");
    assertThat(of.applyAsDouble("500 kN, 60 kN*m, 80 kN*m"))
        .isCloseTo(of.applyAsDouble("500 kN, 100 kN*m, 0 kN*m"), withinPercentage(1e-3));
  }

  @Test
  void aPlaneCheckSaysWhatItLeavesOutAndIsJudgedWithIt() {
    Run run =
        Run.study(
            """
        random F ~ normal(mean = 20 kN, sd = 4 kN)
        node A = (0 m, 0 m, 0 m)  node B = (2 m, 0 m, 0 m)
        member M = frame(A, B, steel_section(50 cm^2, 8000 cm^4, 600 cm^3, steel(200 MPa), I_weak = 600 cm^4, J = 20 cm^4, Z_weak = 120 cm^3))
        support fixed on A
        load force(y = -F, z = 0.2 * F) on B
        check c = beam_bending() on M
        target 3
        """);
    assertThat(run.beta()).isCloseTo(10, within(1e-6));
    assertThat(run.result().toString())
        .contains(
            "weak axis lowers the resistance, which beam_bending ignores: with that, β = 2.50",
            "torsion");
    assertThat(run.result().get("verdict").getAsString()).isEqualTo("not_shown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en1993", "aisc360", "en1992"})
  void windFromEitherSideAlongZIsFound(String code) {
    Run run =
        Run.study(
            """
        import "library:%s"
        random N ~ normal(mean = 700 kN, cov = 0.15)
        random Wx ~ normal(mean = 8 kN, sd = 5 kN)
        random Wz ~ normal(mean = -2 kN, sd = 9 kN)
        random fy ~ lognormal(mean = 450 MPa, cov = 0.07)
        node A = (0 m, 0 m, 0 m)  node B = (0 m, 2 m, 0 m)
        member M = frame(A, B, %s)
        support fixed on A
        load force(x = Wx, y = -N, z = Wz) on B
        check c = %s_member() on M
        analysis f = form()
        analysis s = subset(2000)
        """
                .formatted(
                    code,
                    code.equals("en1992")
                        ? "rc_rectangle(25 cm, 30 cm, 5 cm^2, 5 cm^2, 4 cm, concrete(30 MPa), steel(fy), stirrups = 5 cm^2/m)"
                        : "profile(\"HEB 180\", steel(fy))",
                    code));
    assertThat(run.beta("analysis=f"))
        .isBetween(2.0, 5.0)
        .isCloseTo(run.beta("analysis=s"), within(0.2));
  }
}
