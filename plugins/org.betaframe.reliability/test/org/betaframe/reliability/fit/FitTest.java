package org.betaframe.reliability.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  private static final double[] STRENGTHS = {
    31.5, 28.2, 35, 30.9, 41.3, 29, 33.4, 26.1, 37.7, 32.2
  };

  /** The means and deviations of SciPy's estimates of greatest likelihood. */
  @ParameterizedTest
  @CsvSource({
    "GUMBEL, 32.552883, 4.585306",
    "GAMMA, 32.530000, 4.258642",
    "WEIBULL, 32.406053, 4.998882"
  })
  void estimatesAreThoseOfGreatestLikelihood(Family family, double mean, double sd) {
    Distribution fitted = family.fit(Sample.of(STRENGTHS)).distribution();
    assertThat(fitted.mean()).isCloseTo(mean, withinPercentage(1e-3));
    assertThat(fitted.standardDeviation()).isCloseTo(sd, withinPercentage(1e-3));
  }

  /**
   * Stephens (1974): with both parameters estimated, 5 % lie above these. Known ones allow 1.36 and
   * 2.49.
   */
  @Test
  void significanceOfANormalFitIsThatOfLillieforsAndStephens() {
    int n = 100;
    Discrepancy critical =
        new Discrepancy(
            0.895 / (Math.sqrt(n) - 0.01 + 0.85 / Math.sqrt(n)), 0.752 / (1 + 0.75 / n), 0);
    Discrepancy p = new Fit(Family.NORMAL, Normal.of(3, 2), n, critical).significance(9999);
    assertThat(p.kolmogorov()).isCloseTo(0.05, within(0.008));
    assertThat(p.anderson()).isCloseTo(0.05, within(0.008));
  }

  @Test
  void largeSampleRanksItsOwnFamilyFirstAndRejectsTheLast() {
    for (Family family : Family.values()) {
      Distribution truth = family.fit(Sample.of(3, 5, 6, 8, 9, 12, 17)).distribution();
      Sample sample =
          Sample.of(new SplittableRandom(5).doubles(5000).map(truth::quantile).toArray());
      List<Fit> fits =
          Stream.of(
                  Family.NORMAL,
                  Family.GUMBEL,
                  Family.UNIFORM,
                  Family.EXPONENTIAL,
                  Family.LOGNORMAL,
                  Family.GAMMA,
                  Family.WEIBULL)
              .limit(sample.min() > 0 ? 7 : 4)
              .map(each -> each.fit(sample))
              .sorted(Fit.BEST_FIRST)
              .toList();
      assertThat(fits.get(0).family()).isEqualTo(family);
      assertThat(fits.get(0).significance(199).anderson()).isGreaterThan(0.02);
      assertThat(fits.get(fits.size() - 1).significance(199).anderson()).isEqualTo(0.005);
    }
  }

  @Test
  void wildSamplesAreFittedOrRefusedWithAReason() {
    SplittableRandom random = new SplittableRandom(11);
    for (int i = 0; i < 150; i++) {
      double spread = Math.pow(10, random.nextDouble(-7, 1.7));
      Sample sample =
          Sample.of(
              random.doubles(random.nextInt(5, 12), -spread, spread).map(Math::exp).toArray());
      for (Family family : Family.values()) {
        Fit fit;
        try {
          fit = family.fit(sample);
        } catch (IllegalArgumentException refused) {
          assertThat(refused).isExactlyInstanceOf(IllegalArgumentException.class);
          continue;
        }
        assertThat(fit.statistics().anderson()).isFinite();
        assertThat(fit.significance(9).anderson()).isBetween(0.1, 1.0);
      }
    }
  }
}
