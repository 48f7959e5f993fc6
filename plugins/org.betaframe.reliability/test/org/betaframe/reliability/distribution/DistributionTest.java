package org.betaframe.reliability.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
  static Stream<Distribution> laws() {
    return Stream.of(
        Normal.of(10, 3),
        Lognormal.of(10, 3),
        Gumbel.of(-10, 3),
        Gamma.of(10, 3),
        Gamma.of(10, 0.1),
        Gamma.of(10, 12),
        Weibull.of(10, 3),
        Weibull.of(10, 0.01),
        Weibull.of(10, 12),
        Exponential.of(3, 3),
        Frechet.of(10, 3),
        Frechet.of(10, 0.1),
        Truncated.of(Gumbel.of(10, 3), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        Truncated.of(Normal.of(1, 1), 0, Double.POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void bothTailsInvertTheMapFromStandardNormalSpace(Distribution law) {
    for (double u = -37; u <= 37; u += 0.37) {
      double x = law.fromStandardNormal(u);
      if (Math.abs(x) > 1e-290) {
        assertThat(law.toStandardNormal(x)).isCloseTo(u, within(1e-8));
      }
      if (Math.abs(x) > 1e-290 && StandardNormal.density(u) / law.slope(u, x) > Double.MIN_NORMAL) {
        assertThat(Math.log(law.slope(u, x)) + Math.log(law.density(x)))
            .isCloseTo(StandardNormal.logDensity(u), within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void momentsAreThoseOfTheVariableItself(Distribution law) {
    double mean = 0;
    double variance = 0;
    for (double u = -14; u <= 14; u += 0.0625) {
      double z = (law.fromStandardNormal(u) - law.mean()) / law.standardDeviation();
      mean += z * StandardNormal.density(u) / 16;
      variance += z * z * StandardNormal.density(u) / 16;
    }
    assertThat(mean).isCloseTo(0, within(1e-9));
    assertThat(variance).isCloseTo(1, within(1e-8));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theMapKeepsRisingWhereProbabilitiesUnderflow(Distribution law) {
    assertThat(
            DoubleStream.of(-300, -40, -37, 0, 37, 40, 300).map(law::fromStandardNormal).toArray())
        .isSorted();
    assertThat(law.fromStandardNormal(45)).isFinite();
    assertThat(law.quantile(0)).isLessThanOrEqualTo(law.fromStandardNormal(-300));
    assertThat(law.quantile(1)).isGreaterThanOrEqualTo(law.fromStandardNormal(300));
  }

  /** From mpmath at 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "0.01, -37, 6.741291713172414",
    "0.01, -8, 9.220871752203661",
    "0.01, -1.3, 9.870231916956116",
    "0.01, 2.7, 10.27209686029106",
    "0.01, 8, 10.82112510726086",
    "0.01, 37, 14.16932066384528",
    "0.3, -37, 5.214101282666851e-27",
    "0.3, -8, 0.1941572216090716",
    "0.3, -1.3, 6.358269512963213",
    "0.3, 2.7, 19.97620799887326",
    "0.3, 8, 55.31902171477112",
    "0.3, 37, 666.4366920497968",
    "1.5, -20, 9.405817449932139e-199",
    "1.5, -8, 1.046623128750861e-33",
    "1.5, -1.3, 0.08974993775015346",
    "1.5, 2.7, 91.91030950042012",
    "1.5, 8, 728.4471926153231",
    "1.5, 37, 15406.04173574501",
  })
  void gammaQuantilesAreExact(double cov, double u, double x) {
    assertThat(Gamma.of(10, 10 * cov).fromStandardNormal(u)).isCloseTo(x, withinPercentage(1e-8));
  }

  @Test
  void gammaHoldsAtExtremeShapes() {
    for (double cov : new double[] {1e-5, 1e-3, 5, 30}) {
      Gamma law = Gamma.of(1, cov);
      for (double u : new double[] {-1, 0, 0.77, 3.3, 7.9, 20}) {
        double x = law.fromStandardNormal(u);
        assertThat(x == 0 ? u : law.toStandardNormal(x))
            .as("cov %s", cov)
            .isCloseTo(u, within(1e-6));
      }
    }
  }

  @Test
  void boundedLawsInvertTheirMapAndHaveItsSlope() {
    for (Distribution law :
        List.of(
            Beta.of(0.3, 0.1, 0, 1),
            Beta.of(2, 0.01, 1, 5),
            Beta.of(0.2, 0.25, 0, 1),
            Truncated.of(Gamma.of(10, 3), 0, 14),
            Truncated.of(Normal.of(0, 1), 9, 10))) {
      for (double u = -4; u <= 4; u += 0.31) {
        double x = law.fromStandardNormal(u);
        assertThat(law.toStandardNormal(x)).isCloseTo(u, within(1e-7));
        assertThat(law.slope(u, x) * law.density(x))
            .isCloseTo(StandardNormal.density(u), withinPercentage(1e-5));
      }
      momentsAreThoseOfTheVariableItself(law);
      theMapKeepsRisingWhereProbabilitiesUnderflow(law);
    }
  }

  @Test
  void aBetaLawWithShapesTwoAndOneIsASquare() {
    Beta law = Beta.of(2.0 / 3, Math.sqrt(1.0 / 18), 0, 1);
    for (double u : new double[] {-37, -8.5, -1, 2}) {
      assertThat(law.fromStandardNormal(u))
          .isCloseTo(Math.sqrt(StandardNormal.cdf(u)), withinPercentage(1e-8));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Beta.of(0.5, 0.6, 0, 1))
        .withMessageContaining("1.2 times");
  }

  @Test
  void aNormalLawCutAtItsMeanIsHalfNormal() {
    Truncated half = Truncated.of(Normal.of(0, 1), 0, Double.POSITIVE_INFINITY);
    assertThat(half.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-11));
    assertThat(half.standardDeviation()).isCloseTo(Math.sqrt(1 - 2 / Math.PI), within(1e-11));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Truncated.of(Lognormal.of(1, 1), -2, -1))
        .withMessageContaining("never lies");
  }

  @Test
  void aFrechetLawOfShapeFourHasItsClosedForm() {
    // Γ(3/4) and Γ(1/2) are its first two moments.
    double mean = 1.2254167024651776;
    assertThat(Frechet.of(mean, Math.sqrt(Math.sqrt(Math.PI) - mean * mean)).cdf(2))
        .isCloseTo(Math.exp(-1.0 / 16), within(1e-12));
  }

  @Test
  void aUniformVariableKeepsEachEndExact() {
    assertThat(Uniform.between(0, 2).fromStandardNormal(-8))
        .isCloseTo(2 * 6.220960574271784e-16, withinPercentage(1e-10));
    assertThat(Uniform.between(-2, 0).toStandardNormal(-2 * 6.220960574271784e-16))
        .isCloseTo(8, within(1e-12));
    assertThat(Uniform.of(5, 2).standardDeviation()).isCloseTo(2, within(1e-14));
  }

  @Test
  void impossibleParametersSayWhatToWrite() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Normal.of(1, 0))
        .withMessageContaining("constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gumbel.of(1, -2.5))
        .withMessageEndingWith("but is -2.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lognormal.of(-1, 1))
        .withMessageContaining("always positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gamma.of(Double.NaN, 1))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Uniform.between(2, 1))
        .withMessage("min must be less than max");
  }
}
