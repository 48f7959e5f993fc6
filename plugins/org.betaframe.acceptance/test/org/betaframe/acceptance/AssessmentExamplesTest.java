package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AssessmentExamplesTest {
  @Test
  void coresAndALoadTestSaveTheSlab() {
    Path file = Run.EXAMPLES.resolve("assessment/slab.frame");
    Run run = Run.file(file);
    assertThat(run.rows("results", "verdict=missed"))
        .extracting(row -> row.get("scenario").getAsString())
        .containsExactly("base", "cored", "ageing");
    assertThat(run.beta("scenario=cored")).isGreaterThan(run.beta("scenario=base") + 0.4);
    assertThat(run.output("needed")).isBetween(135.0, 145.0);
    assertThat(run.output("remaining") + 1)
        .isEqualTo(Run.number(run.result("scenario=ageing"), "crossingYear"));
  }

  /** The values are those that Pystra's tests expect of its first example of calibration. */
  @Test
  void calibratedFactorsAreThoseOfPystra() {
    Run run = Run.file(Run.EXAMPLES.resolve("calibration/factors.frame"), "--set", "χ=0.9 / 1.3");
    assertThat(run.output("size", "scenario=base")).isCloseTo(3.0431, within(1e-3));
    assertThat(run.output("size", "scenario=wind_leading")).isCloseTo(3.0477, within(1e-3));
    assertThat(1 / run.output("γR", "scenario=base")).isCloseTo(0.8469, within(1e-3));
    assertThat(run.output("γG", "scenario=base")).isCloseTo(1.0371, within(1e-3));
    assertThat(run.output("γQ", "scenario=base")).isCloseTo(1.0692, within(1e-3));
    assertThat(run.output("γW", "scenario=wind_leading")).isCloseTo(1.1026, within(1e-3));
  }
}
