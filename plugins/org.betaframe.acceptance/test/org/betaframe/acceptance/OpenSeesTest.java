package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are OpenSees's, from compare.py and collapse.py in releng/crosscheck. */
class OpenSeesTest {
  private static final Path STUDIES = Path.of("../../releng/crosscheck");

  @Test
  void driftsOfThreeFramesAgreeAndTheDefaultMeshIsConverged() {
    Run run = Run.file(STUDIES.resolve("drift.frame"));
    double[][] expected = {{4, 33.7600, 27.5374}, {8, 61.0833, 48.5480}, {12, 92.3129, 77.8244}};
    for (double[] frame : expected) {
      String storeys = "sweep.storeys=" + frame[0];
      double layered = run.output("drift", "scenario=layered", storeys);
      assertThat(run.output("drift", "scenario=base", storeys))
          .isCloseTo(frame[1], withinPercentage(0.01));
      assertThat(layered).isCloseTo(frame[2], withinPercentage(0.2));
      assertThat(layered)
          .isCloseTo(run.output("drift", "scenario=finer", storeys), withinPercentage(0.1));
    }
  }

  /**
   * OpenSees cannot solve a frame with no free node, or with an element a millionth of the next.
   */
  @ParameterizedTest
  @ValueSource(strings = {"base", "close"})
  void exportedBeamHasAFreeNodeAndNoSliver(String scenario) {
    String beam = STUDIES.resolve("export-beam.frame").toString();
    double[] places =
        Pattern.compile("ops.node\\(\\d+, ([^,]+),")
            .matcher(Run.of("export", beam, "--scenario", scenario).out())
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .sorted()
            .toArray();
    assertThat(places).hasSizeGreaterThan(2);
    for (int i = 1; i < places.length; i++) {
      assertThat(places[i] - places[i - 1]).isGreaterThan(0.03);
    }
  }

  /** OpenSees has force-based elements here, with hinges of the same length. */
  @Test
  void pushdownCurveAgrees() {
    Run run = Run.file(STUDIES.resolve("pushdown.frame"));
    double[][] expected = {
      {0.25, 4.0812}, {0.5, 11.0457}, {0.75, 20.1271}, {1, 30.3784}, {1.2, 38.9682}, {1.3, 45.1064}
    };
    for (double[] point : expected) {
      assertThat(run.output("drop", "sweep.share=" + point[0]))
          .isCloseTo(point[1], withinPercentage(0.5));
      assertThat(run.output("factor", "sweep.share=" + point[0]))
          .isCloseTo(1.4046, withinPercentage(1));
    }
  }
}
