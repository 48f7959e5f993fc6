package org.betaframe.reliability.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.betaframe.reliability.Formula;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.Correlation;
import org.betaframe.reliability.joint.JointDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemsTest {
  /** Components with one common cause and one cause each of their own. */
  static List<Component> equicorrelated(int count, double beta, double rho) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i -> {
              double[] alpha = new double[count + 1];
              alpha[0] = Math.sqrt(rho);
              alpha[i] = Math.sqrt(1 - rho);
              return Component.of(beta, alpha);
            })
        .toList();
  }

  /** Given the common cause they are independent, which leaves one integral. */
  static double exact(int count, double beta, double rho, boolean series) {
    double sum = 0;
    for (double z = -15; z < 15; z += 0.002) {
      double margin = (beta - Math.sqrt(rho) * z) / Math.sqrt(1 - rho);
      sum +=
          0.002
              * StandardNormal.density(z)
              * (series
                  ? -Math.expm1(count * StandardNormal.logCdf(margin))
                  : Math.exp(count * StandardNormal.logCdf(-margin)));
    }
    return sum;
  }

  private static Component at(double beta, double angle) {
    return Component.of(beta, new double[] {Math.cos(angle), Math.sin(angle)});
  }

  private static void assertSolves(SystemResult result, double pf, double percent) {
    assertThat(result)
        .isInstanceOfSatisfying(
            SystemResult.Solved.class,
            solved -> assertThat(solved.pf()).isCloseTo(pf, withinPercentage(percent)));
    assertThat(pf)
        .isBetween(result.bounds().lower() * (1 - 1e-6), result.bounds().upper() * (1 + 1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 0.5",
    "2, 8, 0.9",
    "5, 3, 0",
    "10, 3, 0.5",
    "10, 6, 0.99",
    "30, 4, 0.7",
    "10, 0.5, 0.3",
    "10, -2, 0.5"
  })
  void equicorrelatedSystemsMeetTheirIntegral(int count, double beta, double rho) {
    List<Component> components = equicorrelated(count, beta, rho);
    assertSolves(Systems.series(components), exact(count, beta, rho, true), 0.5);
    assertSolves(Systems.parallel(components), exact(count, beta, rho, false), 0.5);
  }

  @Test
  void hundredsOfTangentsToACircleGiveTheChiSquareTail() {
    assertSolves(
        Systems.series(IntStream.range(0, 300).mapToObj(i -> at(5, i * Math.PI / 150)).toList()),
        Math.exp(-12.5),
        0.5);
  }

  @Test
  void aLongIntegrationCanBeCancelled() {
    assertThatThrownBy(
            () ->
                Systems.series(
                    equicorrelated(50, 3, 0.9),
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void repeatedAndOppositeComponentsAreExact() {
    double p3 = StandardNormal.cdf(-3);
    double p4 = StandardNormal.cdf(-4);
    assertSolves(Systems.series(List.of(at(3, 1), at(3, 1), at(4, 1))), p3, 1e-6);
    assertSolves(Systems.parallel(List.of(at(3, 1), at(4, 1))), p4, 1e-6);
    assertSolves(Systems.series(List.of(at(3, 0), at(4, Math.PI))), p3 + p4, 1e-6);
    assertSolves(Systems.parallel(List.of(at(3, 0), at(-4, Math.PI))), p3 - p4, 1e-6);
    assertThat(Systems.parallel(List.of(at(3, 0), at(3, Math.PI))))
        .isInstanceOf(SystemResult.Unsolved.class);
    assertThat(Systems.series(List.of(at(-1, 0), at(-1, Math.PI))))
        .isInstanceOf(SystemResult.Unsolved.class);
  }

  @Test
  void theBoundsOfTwoComponentsAreSheppardsFormula() {
    for (double angle : new double[] {0.01, 1, 2, 3.1}) {
      Interval bounds = Systems.series(List.of(at(0, 0), at(0, angle))).bounds();
      assertThat(new double[] {bounds.lower(), bounds.upper()})
          .containsOnly(new double[] {0.5 + angle / 2 / Math.PI}, within(1e-9));
    }
  }

  @Test
  void aSystemThatSurelyFailsKeepsAFiniteBeta() {
    assertThat(Systems.series(List.of(at(-10, 0), at(3, 1.5))))
        .isInstanceOfSatisfying(
            SystemResult.Solved.class,
            solved -> assertThat(solved.beta()).isCloseTo(-10, within(0.01)));
  }

  @Test
  void checksOnDifferentVariablesKeepTheirCorrelation() {
    JointDistribution joint =
        JointDistribution.of(
            Collections.nCopies(3, Normal.of(0, 1)),
            List.of(new Correlation(0, 2, 0.6), new Correlation(1, 2, 0.3)));
    int[] pair = {2, 1};
    int[] single = {0};
    Component sum =
        Component.of(
            (Search.Found) Form.search(joint.marginal(pair), Formula.of(x -> 5 - x[0] - x[1])),
            joint,
            pair);
    Component first =
        Component.of(
            (Search.Found) Form.search(joint.marginal(single), Formula.of(x -> 3 - x[0])),
            joint,
            single);
    assertThat(sum.correlation(first)).isCloseTo(0.6 / Math.sqrt(2.6), within(1e-7));
  }
}
