package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The collapse factor and the sudden loss of a member, from the text to the drawing. */
class SuddenLossTest {
  /** Its hanger yields at 300 kN, and has k = 70 kN/mm. */
  private static final String PROPPED =
      """
      section rod = steel_section(10 cm^2, 2000 cm^4, 130 cm^3, steel(300 MPa, hardening = 1.0001))
      node T = (0 m, 3 m)  node F = (0 m, -3 m)  node P = (0 m, 0 m)
      member prop = frame(F, P, section = rod)
      member hanger = frame(T, P, section = rod)
      support fixed on [T, F]
      load force(y = -W) on P
      solver nonlinear(loss = sudden)
      scenario lost { remove prop }
      """;

  @ParameterizedTest
  @ValueSource(ints = {6, 40})
  void clampedSteelBeamHasTheBetaOfPlasticTheory(int elements) {
    Run run =
        Run.study(
            """
            random fy ~ lognormal(mean = 300 MPa, cov = 0.07)
            random w ~ gumbel(mean = 50 kN/m, cov = 0.15)
            node A = (0 m, 0 m)  node B = (6 m, 0 m)
            member M = frame(A, B, section = steel_section(53.8 cm^2, 8356 cm^4, 628 cm^3,
              steel(fy, hardening = 1.001, rupture_strain = 0.1)))
            support fixed on A  support spring(ky = 1e10 kN/m, kr = 1e10 kN*m) on B
            load uniform(w) on M
            solver nonlinear(elements = %d)
            check layered = limit(collapse_factor() - 1)
            check plastic = limit(16 * 628 cm^3 * fy / (6 m)^2 - w)
            """
                .formatted(elements));
    assertThat(run.beta("check=layered")).isCloseTo(run.beta("check=plastic"), within(0.03));
  }

  /** The hanger starts with half of the weight, and swings to one and a half times it. */
  /** With fc = 27.5 MPa no equilibrium is found past the snap. */
  @Test
  void frameWhoseColumnSnapsCollapsesBetweenItsNeighbours() {
    Run run =
        Run.study(
            """
            sweep fc = [27.225 MPa, 27.5 MPa, 27.775 MPa]
            let bars(b, h, top, bottom) =
              rc_rectangle(b, h, top * b * h, bottom * b * h, 4 cm, concrete(fc), steel(500 MPa))
            grid(bays = 3, span = 4 m, storeys = 3, height = 3.3 m, base = fixed)
            assign bars(20 cm, 60 cm, 0.0066, 0.0095) to beams
            assign bars(25 cm, 32 cm, 0.0093, 0.0093) to columns
            load uniform(30 kN/m) on beams
            load force(x = 10 kN) on nodes(line = 1)
            output factor = collapse_factor()
            """);
    double[] factors =
        run.rows("outputs").stream().mapToDouble(row -> Run.number(row, "value")).toArray();
    assertThat(factors).hasSize(3).isSorted();
    assertThat(factors[1]).isCloseTo((factors[0] + factors[2]) / 2, within(0.01));
  }

  /** The indices come from collapse factors on a grid of strengths, and integration over them. */
  @Test
  void exampleLearnsTheProbabilityOfCollapseAndItsCost() {
    Run run =
        Run.file(
            Run.EXAMPLES.resolve("column-removal/sudden.frame"), "--set", "strengthening=2.75");
    assertThat(run.beta("scenario=external")).isCloseTo(0.450, within(0.04));
    assertThat(run.beta("scenario=internal")).isCloseTo(0.593, within(0.04));
    assertThat(run.output("expected_cost")).isCloseTo(1 + 0.25 * 1.75 + 0.301, within(0.015));
  }

  @Test
  void everyCheckReadsTheFarEndOfTheSwing() {
    String study =
        PROPPED
            + """
            random W ~ normal(mean = 100 kN, sd = 10 kN)
            check pull = limit(180 kN - axial(hanger, 0))
            check same = limit(120 kN - W)
            output held = reaction_y(T) as kN
            analysis form = form()
            analysis sampled = monte_carlo(samples = 300, seed = 1) on lost
            """;
    Run run = Run.study(study, "--threads", "1");
    assertThat(run.output("held", "scenario=base")).isCloseTo(50, within(1e-6));
    assertThat(run.output("held", "scenario=lost")).isCloseTo(150, within(1e-6));
    assertThat(run.beta("check=pull", "scenario=lost", "analysis=form")).isCloseTo(2, within(1e-4));
    assertThat(run.beta("check=pull", "analysis=sampled"))
        .isEqualTo(run.beta("check=same", "analysis=sampled"));
    assertThat(Run.study(study, "--threads", "3").out()).isEqualTo(run.out());
  }

  @Test
  void weightThatTheHangerCouldHoldAtRestBreaksItInAFall() {
    Run run = Run.study(PROPPED + "let W = 299.5 kN  output drop = uy(P)");
    assertThat(run.row("outputs", "scenario=lost", "status=collapse").toString())
        .contains("the steel of hanger ruptures");
  }

  @Test
  void whatTheBalanceCannotFollowIsRefusedAtTheSolver() {
    String weight = PROPPED + "let W = 1 kN  output drop = uy(P)\n";
    assertThat(Run.study(weight + "member stay = tie(T, P, section = rod)").err())
        .contains(":7:1: error", "stay is a tie");
    assertThat(Run.study(weight.replace("remove prop", "remove suddenly(prop)")).err())
        .contains(":7:1: error", "count it twice");
    assertThat(Run.study(weight.replace("loss = sudden", "hinge_length = 25")).err())
        .contains(":7:", "from 0.1 to 1");
  }

  @Test
  void reportMarksTheEventsAndDrawsTheHinges(@TempDir Path folder) throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("fall.frame"),
            PROPPED
                + "random W ~ normal(mean = 200 kN, sd = 20 kN)  check g = limit(collapse_factor() - 1)");
    Path report = folder.resolve("fall.html");
    assertThat(Run.of("report", study.toString(), "-o", report.toString()).exit()).isZero();
    assertThat(Files.readString(report))
        .contains(
            "Pushdown after the sudden loss",
            "first yield in hanger",
            "steel ruptures in hanger",
            "a ring has yielded");
  }
}
