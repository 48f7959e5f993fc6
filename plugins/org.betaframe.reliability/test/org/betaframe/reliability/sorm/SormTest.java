package org.betaframe.reliability.sorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betaframe.reliability.Formula.normals;
import static org.betaframe.reliability.Vectors.dot;

import org.betaframe.reliability.Benchmark;
import org.betaframe.reliability.Formula;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.junit.jupiter.api.Test;

class SormTest {
  private static SecondOrder correct(JointDistribution joint, Formula g) {
    return Sorm.correct(joint, g, (Search.Found) Form.search(joint, g));
  }

  private static SecondOrder.Corrected corrected(JointDistribution joint, Formula g) {
    return (SecondOrder.Corrected) correct(joint, g);
  }

  @Test
  void aParaboloidIsExactFromEitherSide() {
    Benchmark problem = Benchmark.RP22;
    SecondOrder.Corrected safe = corrected(problem.joint(), problem.g());
    SecondOrder.Corrected failing = corrected(problem.joint(), x -> -problem.g().value(x));
    assertThat(safe.pf()).isCloseTo(problem.pf(), withinPercentage(1e-3));
    assertThat(safe.curvatures().get(0)).isCloseTo(0.4, within(1e-5));
    assertThat(failing.beta()).isCloseTo(-safe.beta(), within(1e-6));
    assertThat(failing.breitung().orElseThrow())
        .isCloseTo(StandardNormal.quantile(StandardNormal.cdf(-2.5) / Math.sqrt(2)), within(1e-5));
  }

  @Test
  void manyCurvaturesCanTurnTheSignOfBeta() {
    assertThat(corrected(Benchmark.RP63.joint(), Benchmark.RP63.g()).pf())
        .isCloseTo(Benchmark.RP63.pf(), withinPercentage(0.1));
  }

  @Test
  void lognormalsMeetBreitungsIndexFromOpenTurns() {
    SecondOrder.Corrected result = corrected(Benchmark.RP8.joint(), Benchmark.RP8.g());
    assertThat(result.breitung().orElseThrow()).isCloseTo(3.161902, within(1e-4));
    assertThat(result.pf()).isCloseTo(Benchmark.RP8.pf(), withinPercentage(2));
  }

  @Test
  void aPlaneNeedsNoCorrection() {
    for (double beta : new double[] {-8, 0, 0.3, 30}) {
      assertThat(corrected(normals(1), x -> beta - x[0]).beta()).isCloseTo(beta, within(1e-6));
      assertThat(corrected(normals(3), x -> beta + x[1]).beta()).isCloseTo(beta, within(1e-5));
    }
  }

  @Test
  void aCornerAndARingHaveNoParaboloid() {
    assertThat(correct(normals(2), x -> Math.max(3 - x[0], 2 - x[1])))
        .isInstanceOfSatisfying(
            SecondOrder.NotApplicable.class, none -> assertThat(none.reason()).contains("corner"));
    assertThat(correct(normals(3), x -> 9 - dot(x, x)))
        .isInstanceOfSatisfying(
            SecondOrder.NotApplicable.class,
            none -> assertThat(none.reason()).contains("equally near"));
  }
}
