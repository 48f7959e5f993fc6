package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betaframe.cli.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FibSectionTest {
  private static final String MATERIALS =
      """
      random fc ~ normal(mean = 38 MPa, cov = 0.15)
      random fy ~ normal(mean = 550 MPa, cov = 0.05)
      material c = concrete(fc)
      material r = steel(fy)
      """;

  private static final String BOX =
      "x = [0, 60 cm, 60 cm, 0], y = [0, 0, 80 cm, 80 cm], concrete = c, steel = r, ";
  private static final String BARS = "bar_y = [6 cm, 76 cm], bar_area = [30 cm^2, 8 cm^2]";

  @Test
  void capacityDoesNotDependOnHowTheOutlineIsWritten() {
    Run run =
        Run.study(
            MATERIALS
                + """
        section a = fib_section(%s%s, hole_x = [10 cm, 50 cm, 50 cm, 10 cm], hole_y = [12 cm, 12 cm, 74 cm, 74 cm])
        section twin = fib_section(%s%s,
          hole_x = [5 cm, 25 cm, 25 cm, 5 cm, 5 cm, 35 cm, 35 cm, 55 cm, 55 cm],
          hole_y = [12 cm, 12 cm, 74 cm, 74 cm, 12 cm, 12 cm, 74 cm, 74 cm, 12 cm])
        section turned = fib_section(x = [1 m, 1 m, 1.6 m, 1.6 m, 1 m], y = [-80 cm, 0, 0, -80 cm, -80 cm], concrete = c, steel = r,
          bar_y = [-6 cm, -76 cm], bar_area = [30 cm^2, 8 cm^2],
          hole_x = [1.1 m, 1.5 m, 1.5 m, 1.1 m], hole_y = [-12 cm, -12 cm, -74 cm, -74 cm])
        output a = resisting_moment(a)
        output twin = resisting_moment(twin)
        output turned = resisting_moment(turned, hogging)
        """
                    .formatted(BOX, BARS, BOX, BARS));
    assertThat(run.output("a")).isBetween(30e-4 * 550e6 * 0.70, 30e-4 * 550e6 * 0.74);
    assertThat(run.output("twin")).isCloseTo(run.output("a"), withinPercentage(1e-7));
    assertThat(run.output("turned")).isCloseTo(run.output("a"), withinPercentage(1e-7));
  }

  @Test
  void teeBeamHasItsGrossStiffnessAndABetaInBending() {
    Run run =
        Run.study(
            MATERIALS
                + """
        random h ~ normal(mean = 60 cm, sd = 1 cm)
        random q ~ gumbel(mean = 30 kN/m, cov = 0.25)
        section tee = fib_section(x = [30 cm, 50 cm, 50 cm, 80 cm, 80 cm, 0, 0, 30 cm],
          y = [0, 0, 50 cm, 50 cm, h, h, 50 cm, 50 cm], bar_y = 5 cm, bar_area = 12 cm^2, concrete = c, steel = r)
        node A = (0 m, 0 m)  node B = (6 m, 0 m)
        member M = frame(B, A, section = tee)
        support pinned on A  support roller on B
        load uniform(q) on M
        output turn = rz(B)
        check bending = beam_bending() on M
        check byHand = limit(resisting_moment(tee) - q * (6 m)^2 / 8)
        """);
    double centroid = (0.1 * 0.25 + 0.08 * 0.55) / 0.18;
    double inertia = 0.2 * 0.125 / 3 + 0.8 * (0.216 - 0.125) / 3 - 0.18 * centroid * centroid;
    assertThat(run.output("turn"))
        .isCloseTo(30e3 * 216 / (24 * 5600e6 * Math.sqrt(38) * inertia), withinPercentage(1e-8));
    assertThat(run.beta("check=bending"))
        .isCloseTo(run.beta("check=byHand"), within(1e-5))
        .isBetween(3.0, 4.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y = [0, 0, 80 cm, 80 cm] | y = [0, 0, 80 cm]        | 'x' has 4 values but 'y' has 3
          y = [0, 0, 80 cm, 80 cm] | y = [0, 80 cm, 0, 80 cm] | cross
          y = [0, 0, 80 cm, 80 cm] | y = [0, 0, 0, 0]         | enclose no area
          76 cm                    | 86 cm                    | outside the section
          30 cm^2                  | 30 m^2                   | larger than the section
          steel = r | steel = r, hole_x = [10 cm, 70 cm, 10 cm], hole_y = [9 cm, 9 cm, 30 cm] | not inside the outline
          steel = r | steel = r, hole_x = [10 cm, 30 cm, 10 cm] | needs 'hole_y'
          """)
  void impossibleSectionSaysWhatIsWrong(String right, String wrong, String message) {
    Run run =
        Run.study(
            MATERIALS
                + "section s = fib_section("
                + (BOX + BARS).replace(right, wrong)
                + ") output m = resisting_moment(s)");
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(":5:", message);
  }
}
