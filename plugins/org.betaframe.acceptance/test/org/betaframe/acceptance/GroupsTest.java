package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A variable for each member. */
class GroupsTest {
  private static final String GRID =
      """
      grid(bays = 3, span = 5 m, storeys = 2, height = 3 m)
      assign elastic(E = 30 GPa, A = 0.1 m^2, I = 2e-3 m^4) to members
      random R ~ normal(mean = 10, sd = 1) on beams
      """;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.15})
  void theSumOfEquallyCorrelatedVariablesHasItsClosedForm(double rho) {
    Run run =
        Run.study(
            GRID
                + "correlate R, R = "
                + rho
                + " check g = limit(sum(over(beams, R)) - 57) analysis a = form() analysis b = fosm() analysis c = monte_carlo(50000)");
    double exact = 3 / Math.sqrt(6 + 30 * rho);
    assertThat(run.beta("analysis=a")).isCloseTo(exact, within(1e-5));
    assertThat(run.beta("analysis=b")).isCloseTo(exact, within(1e-9));
    assertThat(run.beta("analysis=c")).isCloseTo(exact, within(0.06));
    assertThat(Run.number(run.result("analysis=a"), "familyImportance.R"))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"exp(-distance / 6 m), 0.378396", "exp(-(distance / 40 m)^2), 0.978974"})
  void correlationFallsWithTheDistanceBetweenMiddles(String kernel, double rho) {
    Run run =
        Run.study(GRID + "correlate R, R = " + kernel + " check g = limit(R[B1_1] + R[B2_2] - 15)");
    assertThat(run.beta()).isCloseTo(5 / Math.sqrt(2 + 2 * rho), within(1e-4));
  }

  @Test
  void aNumberBetweenTwoGroupsCorrelatesTheTwoOfEachMember() {
    Run run =
        Run.study(
            GRID
                + "random S ~ normal(mean = 5, sd = 1) on members correlate R, S = 0.5 check own = limit(R - S) on B1_1 check other = limit(R - S[B1_2]) on B1_1");
    assertThat(run.beta("check=own")).isCloseTo(5, within(1e-5));
    assertThat(run.beta("check=other")).isCloseTo(5 / Math.sqrt(2), within(1e-5));
  }

  @Test
  void oneLineCorrelatesSeveralVariables() {
    assertThat(
            Run.study(
                    "let n = normal(mean = 1, sd = 1) random A ~ n random B ~ n random C ~ n correlate A, B, C = 0.5 check g = limit(A + B + C)")
                .beta())
        .isCloseTo(3 / Math.sqrt(6), within(1e-5));
  }

  /**
   * Lets, materials and sections that use it differ by member, and combinations factor all of a
   * group.
   */
  @Test
  void aGroupIsItsVariablesWrittenOut() {
    String common =
        """
        grid(bays = 2, span = 6 m, storeys = 1, height = 3 m)
        assign elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4) to columns
        let strength = lognormal(mean = 300 MPa, cov = 0.07)
        let live = gumbel(mean = 15 kN/m, cov = 0.3, nominal = 20 kN/m)
        let shape(f) = steel_section(50 cm^2, 8000 cm^4, 600 cm^3, steel(f))
        check bending = beam_bending() on beams
        scenario loss { remove B1_2 }
        """;
    Run grouped =
        Run.study(
            common
                + """
        random fy ~ strength on beams
        random q ~ live on beams
        let w = 5 kN/m + q
        section s = shape(fy)
        assign s to beams
        load uniform(w) on beams
        output m = under(combination(1.5 * q), moment(B1_1, 1))
        """);
    Run written =
        Run.study(
            common
                + """
        random f1 ~ strength random f2 ~ strength random q1 ~ live random q2 ~ live
        assign shape(f1) to B1_1 assign shape(f2) to B1_2
        load uniform(5 kN/m + q1) on B1_1 load uniform(5 kN/m + q2) on B1_2
        output m = under(combination(1.5 * q1 + 1.5 * q2), moment(B1_1, 1))
        """);
    for (String scenario : List.of("scenario=base", "scenario=loss")) {
      assertThat(grouped.beta(scenario, "member=B1_1"))
          .isCloseTo(written.beta(scenario, "member=B1_1"), within(1e-6));
      assertThat(grouped.output("m", scenario))
          .isCloseTo(written.output("m", scenario), within(1e-6));
    }
  }

  @Test
  void aLawMayDependOnItsMemberAndACoreUpdatesTheNeighbours() {
    Run run =
        Run.study(
            GRID
                + "random Q ~ normal(mean = it.L, sd = 1 m) on members output q = mean(Q) on [B1_1, C1_1] correlate R, R = 0.5 observe measured(R, 12, sd = 1) on B1_1 check g = limit(R - 8) on B2_3");
    assertThat(run.output("q", "member=C1_1")).isEqualTo(3);
    assertThat(run.beta()).isCloseTo(2.5 / Math.sqrt(0.875), within(1e-4));
  }

  @Test
  void twentyThousandVariablesAreTheLimit() {
    String study =
        "grid(bays = 50, span = 5 m, storeys = 100, height = 3 m) assign elastic(E = 30 GPa, A = 0.1 m^2, I = 2e-3 m^4) to members let n = normal(mean = 3, sd = 1) random A ~ n on beams random B ~ n on beams random C ~ n on beams random D ~ n on beams correlate D, D = 0.5 check g = limit(D + D[B1_1]) on B100_50";
    assertThat(Run.study(study).beta()).isCloseTo(6 / Math.sqrt(3), within(1e-5));
    assertThat(Run.study(study + " random E ~ n").err()).contains("at most 20000 random variables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check g = limit(R) | each element has its own 'R'",
        "let twice = 2 * R output x = twice | each element has its own 'twice'",
        "check g = limit(R) on columns | C1_1 has no R",
        "correlate R, R = -0.5 | cannot all be so negatively",
        "correlate R, R = distance / 1 m | between -1 and 1",
        "correlate R, R = distance | must be a bare number",
        "random S ~ normal(mean = 1, sd = 1) on columns correlate R, S = 0.5 | no element has both",
        "random S ~ normal(mean = 1, sd = 1) correlate S, S = 0.5 | cannot be correlated with itself"
      })
  void aMisuseIsALocatedError(String statement, String message) {
    Run run = Run.study(GRID + statement);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":4:", message);
  }
}
