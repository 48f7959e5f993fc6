package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyday details of frames against closed forms, in every solver. Values are in N and m. */
class DetailsTest {

  private static final double EI = 16e6;

  private static final String BEAM =
      """
      section s = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      node A = (0 m, 0 m)  node B = (6 m, 0 m)
      member M = frame(A, B, s)
      support pinned on A  support roller on B
      """;

  private static Run run(String solver, String text) {
    return Run.study("solver " + solver + "()\n" + text);
  }

  private static void assertOutput(Run run, String name, String scenario, double expected) {
    assertThat(run.output(name, "scenario=" + scenario))
        .as("%s in %s", name, scenario)
        .isCloseTo(expected, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void peakShearIsFoundAtAnEndBeforeALoadAndWithinTheSpan(String solver) {
    Run run =
        run(
            solver,
            BEAM
                + """
                scenario even { load uniform(1 kN/m) on M }
                scenario lifted {
                  load uniform(1 kN/m) on M
                  load point(-8 kN, at = 0.75) on M
                  load point(2 kN, at = 0.9) on M
                }
                scenario twisted {
                  load trapezoid(1 kN/m, -1 kN/m) on M
                  load force(m = -6 kN*m) on B
                }
                output V = peak_shear(M)
                """);
    assertOutput(run, "V", "even", 3000);
    assertOutput(run, "V", "lifted", 8000 + (3000 - 2000 + 200) - 4500);
    assertOutput(run, "V", "twisted", 500 + 1000);
  }

  @Test
  void loadsActPerPlanPerHeightAndByOwnWeight() {
    Run run =
        Run.study(
            BEAM.replace("(6 m, 0 m)", "(-6 m, 2.5 m)")
                + """
                scenario snow { load uniform(10 kN/m, per = plan) on M }
                scenario wind { load uniform(2 kN/m, direction = right, per = height) on M }
                scenario own { load self_weight(78.5 kN/m^3) on M }
                output Ry = reaction_y(A) + reaction_y(B)
                output Rx = reaction_x(A)
                """);
    assertOutput(run, "Ry", "snow", 60e3);
    assertOutput(run, "Rx", "wind", -5e3);
    assertOutput(run, "Ry", "own", 78.5e3 * 50e-4 * 6.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"second_order", "nonlinear"})
  void peakMomentOfAStrutInSingleCurvatureIsInItsSpan(String solver) {
    Run run =
        run(
            solver,
            BEAM.replace("50 cm^2", "5 m^2")
                + """
                load force(m = 1 kN*m) on A
                load force(x = -2000 kN, m = -1 kN*m) on B
                output peak = peak_moment(M)
                """);
    assertOutput(run, "peak", "base", 1000 / Math.cos(3 * Math.sqrt(2e6 / EI)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void inclinedRollerPushesAcrossItsSlopeAndMovesWithTheGround(String solver) {
    Run run =
        run(
            solver,
            BEAM
                + """
                scenario gentle { support roller(angle = 30 deg) on B  load point(40 N, at = 0.25) on M }
                scenario steep { support roller(angle = -70 deg) on B  load point(40 N, at = 0.25) on M }
                scenario slid { support roller(angle = 30 deg) on B  load displacement(x = 1 mm) on B }
                scenario sunk { support roller(angle = 70 deg) on B  settle B by 1 mm }
                scenario turned { support fixed on A  load displacement(rotation = 0.1 mrad) on A }
                output Rx = reaction_x(B)
                output Ry = reaction_y(B)
                output v = uy(B)
                """);
    assertOutput(run, "Rx", "gentle", -10 * Math.tan(Math.toRadians(30)));
    assertOutput(run, "Rx", "steep", 10 * Math.tan(Math.toRadians(70)));
    assertOutput(run, "Ry", "steep", 10);
    assertOutput(run, "v", "slid", -1e-3 * Math.tan(Math.toRadians(30)));
    assertOutput(run, "v", "sunk", -1e-3);
    assertOutput(run, "Ry", "turned", -3 * EI * 1e-4 / 36);
  }

  @Test
  void rollerThatPushesThroughThePinIsAMechanism() {
    Run run =
        Run.study(
            BEAM.replace("(6 m, 0 m)", "(3 m, 3 m)")
                + "support roller(angle = -45 deg) on B  output v = uy(B)");
    assertThat(run.row("outputs").get("status").getAsString()).isEqualTo("mechanism");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          load displacement(x = 1 mm) on B | B has no horizontal support
          load displacement(x = 1 mm) on M | applies to nodes
          support roller(angle = 30) on B | give degrees
          member N = frame(A, B, s, hinge = both, end_spring = 1 kN*m) | a hinge or a spring
          load sway(200) on nodes | such as 1 / 200
          load sway(1 / 200) on members | on nodes
          support roller(30 deg) on B  support spring(kx = 1 kN/m) on B | cannot amend an inclined roller
          """)
  void misuseIsAnErrorAtItsLine(String statement, String message) {
    Run run = Run.study(BEAM + statement + "\noutput v = uy(B)");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":5:", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void swayGivesALeaningColumnTheMomentOfItsLoad(String solver) {
    Run run =
        run(
            solver,
            """
            random phi ~ normal(mean = 1 / 200, sd = 1 / 1000)
            node A = (0 m, 2 m)  node B = (0 m, 6 m)  support fixed on A
            member M = frame(A, B, elastic(E = 200 GPa, A = 5 m^2, I = 8000 cm^4))
            load force(y = -1000 kN) on B
            load sway(phi) on nodes
            output root = reaction_m(A)
            check c = limit(40 kN*m - reaction_m(A))
            """);
    double k = Math.sqrt(1e6 / EI);
    double perAngle = 1e6 * (solver.equals("linear") ? 4 : Math.tan(4 * k) / k);
    assertOutput(run, "root", "base", perAngle / 200);
    assertThat(run.beta()).isCloseTo((40e3 / perAngle - 1 / 200.0) * 1000, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void semiRigidEndsLieBetweenHingedAndFixed(String solver) {
    Run run =
        run(
            solver,
            BEAM.replace("B, s)", "B, s, start_spring = k, end_spring = k)")
                + """
                support fixed on nodes
                load uniform(100 N/m) on M
                let k = 9000 kN*m
                scenario loose { let k = 0 }
                output wall = reaction_m(A)
                output mid = moment(M, 0.5)
                """);
    assertOutput(run, "wall", "base", 300 / (1 + 2 * EI / (9e6 * 6)));
    assertOutput(run, "mid", "loose", 450);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void deflectionIsMeasuredFromTheChord(String solver) {
    Run run =
        run(
            solver,
            BEAM
                + """
                load uniform(1 kN/m) on M
                scenario propped { support fixed on A }
                scenario sunk { settle B by 5 mm }
                scenario lifted { load uniform(-2 kN/m) on M }
                output quarter = deflection(M, 1.5 m)
                output peak = peak_deflection(M)
                """);
    double unit = 1e3 * Math.pow(6, 4) / EI;
    assertOutput(run, "quarter", "base", unit * 19 / 2048);
    assertOutput(run, "quarter", "lifted", -unit * 19 / 2048);
    assertOutput(run, "peak", "lifted", unit * 5 / 384);
    assertOutput(run, "peak", "sunk", unit * 5 / 384);
    assertOutput(run, "peak", "propped", unit * (39 + 55 * Math.sqrt(33)) / 65536);
  }

  @ParameterizedTest
  @ValueSource(strings = {"second_order", "nonlinear"})
  void compressionAmplifiesTheDeflection(String solver) {
    Run run =
        run(
            solver,
            BEAM.replace("50 cm^2", "5 m^2")
                + """
                load uniform(1 kN/m) on M
                load force(x = -2000 kN) on B
                output peak = peak_deflection(M)
                """);
    double u = 3 * Math.sqrt(2e6 / EI);
    assertOutput(run, "peak", "base", 1e3 * EI / 4e12 * (1 / Math.cos(u) - 1 - u * u / 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void shearAddsToTheDeflectionAndRelievesTheWall(String solver) {
    Run run =
        run(
            solver,
            BEAM.replace("cm^4)", "cm^4, shear_rigidity = 20 MN)")
                + """
                scenario pointed { load point(1 kN, at = 0.5) on M }
                scenario propped { support fixed on A  load uniform(1 kN/m) on M }
                scenario turned { support fixed on A  support free on B  load force(m = 1 kN*m, at = 0.4) on M }
                output peak = peak_deflection(M)
                output root = moment(M, 0)
                output tip = uy(B)
                """);
    assertOutput(run, "peak", "pointed", 1e3 * (216 / (48 * EI) + 1.5 / 20e6));
    assertOutput(run, "root", "propped", -4500 / (1 + 3 * EI / (20e6 * 36)));
    assertOutput(run, "tip", "turned", 1e3 * 2.4 / EI * (1.2 + 3.6));
  }

  @Test
  void shearLowersTheBucklingLoadAsEngesserFound() {
    Run run =
        Run.study(
            BEAM.replace("cm^4)", "cm^4, shear_rigidity = 20 MN)")
                + "load force(x = -1 kN) on B  output factor = critical_factor()");
    assertThat(1e3 * run.output("factor"))
        .isCloseTo(1 / (36 / (Math.PI * Math.PI * EI) + 1 / 20e6), withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "second_order", "nonlinear"})
  void heatStressesAHeldMemberAndMovesAFreeOne(String solver) {
    Run run =
        run(
            solver,
            BEAM
                + """
                scenario held { support fixed on nodes  load temperature(40 K, 40 K/m) on M }
                scenario long { load temperature(change = 40 K, expansion = 1e-5 / 1 K) on M }
                scenario bowed { load temperature(gradient = 40 K/m) on M }
                output N = axial(M, 0.3)
                output root = moment(M, 0)
                output u = ux(B)
                output sag = peak_deflection(M)
                """);
    assertOutput(run, "N", "held", -480e3);
    assertOutput(run, "root", "held", -EI * 4.8e-4);
    assertOutput(run, "u", "long", 2.4e-3);
    assertOutput(run, "sag", "bowed", 4.8e-4 * 36 / 8);
  }

  @Test
  void heatBucklesAHeldMemberAndYieldsALayeredOne() {
    Run run =
        Run.study(
            BEAM
                + """
                support pinned on B
                load temperature(40 K) on M
                scenario free { support roller on B }
                scenario cold {
                  solver nonlinear()
                  assign steel_section(50 cm^2, 8000 cm^4, 600 cm^3, steel(235 MPa, E = 200 GPa)) to M
                  load temperature(-240 K) on M
                }
                output factor = critical_factor() on [base, free]
                output N = axial(M, 0.5) on cold
                """);
    assertOutput(run, "factor", "base", Math.PI * Math.PI * EI / 36 / 480e3);
    assertThat(run.row("outputs", "scenario=free").get("status").getAsString())
        .isEqualTo("undefined");
    double yieldStrain = 235e6 / 200e9;
    double hardened = 1 + 0.08 * (200 * 1.2e-5 - yieldStrain) / (0.05 - yieldStrain);
    assertOutput(run, "N", "cold", hardened * 235e6 * 50e-4);
  }
}
