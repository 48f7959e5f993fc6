package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.betaframe.application.Realisation;
import org.betaframe.application.StudyCompiler;
import org.betaframe.cli.ExitCode;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.Case;
import org.betaframe.study.result.Curve;
import org.betaframe.study.unit.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftExampleTest {
  private static final Path FOLDER = Run.EXAMPLES.resolve("drift");

  /** The displacements of Table 4 and the indices of Table 7. */
  @ParameterizedTest
  @CsvSource({
    "4, 6.62, 8.10, 2.127, 2.369",
    "8, 12.09, 16.50, 2.441, 2.453",
    "12, 18.29, 25.05, 2.235, 2.253"
  })
  void buildingHasThePublishedDisplacementsAndReliability(
      String storeys, double top70, double top80, double beta70, double beta80) {
    Run run = Run.file(FOLDER.resolve("drift.frame"), "--set", "storeys=" + storeys);
    assertThat(run.exit()).isEqualTo(ExitCode.DONE);
    Run code = Run.file(FOLDER.resolve("code.frame"), "--set", "storeys=" + storeys);
    assertThat(code.output("top", "scenario=code_70_70")).isCloseTo(top70, withinPercentage(0.6));
    assertThat(code.output("top", "scenario=code_80_40")).isCloseTo(top80, withinPercentage(0.6));
    assertThat(code.output("utilisation", "scenario=code_80_40")).isBetween(0.95, 1.0);
    assertThat(run.beta("scenario=base")).isCloseTo(beta70, within(0.15));
    assertThat(run.beta("scenario=wind_80_40")).isCloseTo(beta80, within(0.15));
    // As in the paper's conclusions: the wind governs, and the layered frame meets the target too.
    assertThat(run.beta("scenario=wind_layered"))
        .isGreaterThan(1.5)
        .isLessThan(run.beta("scenario=live_layered"));
    assertThat(run.rows("results"))
        .hasSize(6)
        .allSatisfy(row -> assertThat(row.has("warnings")).as("%s", row).isFalse());
  }

  @Test
  void ourModelErrorIsFittedToTheRatiosOfTheSweep() {
    Run run = Run.file(FOLDER.resolve("model-error.frame"));
    DoubleSummaryStatistics ratios =
        run.rows("outputs", "scenario=base").stream()
            .mapToDouble(row -> Run.number(row, "value"))
            .summaryStatistics();
    assertThat(ratios.getCount()).isEqualTo(18);
    assertThat(run.err())
        .contains(
            "fitted to 18 values: normal(mean = " + Figures.significant(ratios.getAverage(), 4),
            "fitted to 42 values: normal(mean = 0.9083, sd = 0.1498)");
    assertThat(run.rows("results", "status=ok")).hasSize(36);
  }

  @Test
  void pushdownCurveRisesFromRestToTheCollapseFactor() {
    Path file = FOLDER.resolve("pushdown.frame");
    Run run = Run.file(file);
    assertThat(run.beta("scenario=loss[C1_1]")).isLessThan(run.beta("scenario=loss[C1_2]"));
    Case damaged =
        StudyCompiler.compile(file.toString(), Sources.DISK, Map.of()).study().cases().get(1);
    Curve curve = Realisation.curves(damaged).get(0);
    assertThat(curve.x().label()).matches("displacement of N._1, downwards");
    assertThat(curve.x().values()).hasSizeGreaterThan(20).startsWith(0.0).isSorted();
    assertThat(Collections.max(curve.y().values()))
        .isCloseTo(run.output("factor", "scenario=loss[C1_1]"), withinPercentage(0.01));
  }
}
