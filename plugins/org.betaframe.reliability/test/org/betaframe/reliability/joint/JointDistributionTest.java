package org.betaframe.reliability.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;

import java.util.Collections;
import java.util.List;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;
import org.junit.jupiter.api.Test;

class JointDistributionTest {
  private static double normalCorrelation(Distribution a, Distribution b, double pearson) {
    return JointDistribution.of(List.of(a, b), List.of(new Correlation(0, 1, pearson)))
        .normalCorrelation(0, 1);
  }

  private static JointDistribution mixed() {
    return JointDistribution.of(
        List.of(Gumbel.of(10, 4), Gamma.of(2, 1.5), Normal.of(0, 1), Weibull.of(5, 1)),
        List.of(new Correlation(0, 1, 0.6), new Correlation(3, 1, -0.4)));
  }

  @Test
  void natafMeetsItsClosedForms() {
    assertThat(normalCorrelation(Normal.of(1, 2), Normal.of(3, 4), -0.999))
        .isCloseTo(-0.999, within(1e-12));
    assertThat(normalCorrelation(Uniform.of(1, 2), Uniform.of(3, 4), 0.7))
        .isCloseTo(2 * Math.sin(Math.PI * 0.7 / 6), within(1e-12));
    assertThat(normalCorrelation(Lognormal.of(1, 2), Lognormal.of(1, 1), 0.8))
        .isCloseTo(Math.log(2.6) / Math.sqrt(Math.log(5) * Math.log(2)), within(1e-12));
  }

  @Test
  void theVariablesThemselvesHaveThePearsonCorrelation() {
    JointDistribution pair = mixed().marginal(new int[] {3, 1});
    double sum = 0;
    double[] x = new double[2];
    for (double a = -9; a <= 9; a += 0.25) {
      for (double b = -9; b <= 9; b += 0.25) {
        pair.toPhysical(new double[] {a, b}, x);
        sum +=
            (x[0] - 5)
                * (x[1] - 2)
                / 1.5
                * StandardNormal.density(a)
                * StandardNormal.density(b)
                / 16;
      }
    }
    assertThat(sum).isCloseTo(-0.4, within(1e-9));
  }

  @Test
  void theMapHasItsInverseAndItsDerivative() {
    JointDistribution joint = mixed();
    double[] u = {1, -2, 0.5, 3};
    double[] x = new double[4];
    joint.toPhysical(u, x);
    assertThat(joint.toStandard(x)).containsExactly(u, within(1e-9));
    double[] weights = {1, 2, 3, 4};
    double[] gradient = joint.standardGradient(u, x, weights);
    for (int i = 0; i < 4; i++) {
      double[] moved = u.clone();
      moved[i] += 1e-6;
      joint.toPhysical(moved, moved);
      assertThat(dot(weights, plus(moved, -1, x)) / 1e-6).isCloseTo(gradient[i], within(1e-4));
    }
    assertThat(joint.toIndependent(joint.toCorrelated(u))).containsExactly(u, within(1e-12));
  }

  @Test
  void anUnattainableCorrelationNamesTheRange() {
    // Two exponential variables reach 1 − π²/6 at the least.
    assertThatThrownBy(() -> normalCorrelation(Exponential.of(1, 1), Exponential.of(1, 1), -0.7))
        .hasMessageEndingWith("between -0.644 and 0.999");
  }

  @Test
  void contradictoryAndRepeatedCorrelationsAreLocated() {
    List<Distribution> three = Collections.nCopies(3, Normal.of(0, 1));
    Correlation first = new Correlation(0, 1, 0.9);
    assertThatThrownBy(
            () -> JointDistribution.of(three, List.of(first, new Correlation(1, 2, 0.9))))
        .hasMessageContaining("not positive definite")
        .isInstanceOfSatisfying(
            CorrelationException.class, e -> assertThat(e.index()).isEqualTo(1));
    assertThatThrownBy(
            () -> JointDistribution.of(three, List.of(first, new Correlation(1, 0, 0.2))))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> JointDistribution.of(three, List.of(new Correlation(1, 1, 0.2))))
        .hasMessageContaining("itself");
  }
}
