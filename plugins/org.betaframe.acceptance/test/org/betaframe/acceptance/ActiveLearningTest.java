package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.StandardNormal;
import org.junit.jupiter.api.Test;

class ActiveLearningTest {
  private static final String NORMALS =
      IntStream.range(0, 20)
          .mapToObj(i -> "random u" + i + " ~ normal(mean = 0, sd = 1)\n")
          .collect(Collectors.joining());
  private static final String FOUR_BRANCHES =
      "min(3 + 0.1 * (u0 - u1)^2 - abs(u0 + u1) / sqrt(2), 6 / sqrt(2) - abs(u0 - u1))";

  private static Run run(String margin, String arguments) {
    return Run.study(
        NORMALS
            + "check g = limit("
            + margin
            + ") target 3 analysis a = active_learning("
            + arguments
            + ")");
  }

  private static String sum(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> "u" + i)
        .collect(Collectors.joining(" + ", "(", ") / sqrt(" + (to - from) + ")"));
  }

  private static void assertFinds(Run run, double beta, int evaluations) {
    assertThat(run.beta()).isCloseTo(beta, within(0.05));
    assertThat(run.share(StandardNormal.cdf(-beta))).isEqualTo(1);
    assertThat(Run.number(run.result(), "evaluations")).isLessThan(evaluations);
  }

  @Test
  void itFindsFourRegionsEvenIfTheirModesAreHidden() {
    assertFinds(run("unsplit(" + FOUR_BRANCHES + ")", ""), 2.6153, 200);
  }

  /** Each region has Φ(−4.9), and they are independent. */
  @Test
  void itFindsTwoRegionsAtOneInAMillionAmongTwentyVariables() {
    assertFinds(run("min(4.9 - " + sum(0, 10) + ", 4.9 + " + sum(10, 20) + ")", ""), 4.7620, 150);
  }

  /** The ripple adds a variance of 0.005 to that of u0. */
  @Test
  void aRippleThatHidesTheSlopeIsTakenAsNoise() {
    assertFinds(run("4 - u0 + 0.1 * sin(300 * u1)", ""), 3.990, 200);
  }

  @Test
  void aSpentBudgetGivesNoBetaAndMeetsNoTarget() {
    JsonObject row =
        run("unsplit(" + FOUR_BRANCHES + ")", "evaluations = 24")
            .result("status=not_converged", "beta=null", "verdict=not_shown", "evaluations=24");
    assertThat(row.get("reason").getAsString()).contains("24 evaluations were spent");
  }

  @Test
  void aVerySafeCheckAndAFixedOneGetABound() {
    assertThat(run("20 - u0", "").rows("results", "status=no_failures", "verdict=met")).hasSize(1);
    assertThat(run("-1", "").rows("results", "status=no_survivors")).hasSize(1);
  }

  @Test
  void whatItCannotTakeIsALocatedError() {
    assertThat(run(sum(0, 20), "evaluations = 50").err()).contains(":21:", "must be above 72");
    assertThat(run("3 - u0) observe u0 + u1 < (1", "").err())
        .contains(":21:", "cannot take the observations");
  }
}
