package org.betaframe.reliability.form;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.betaframe.reliability.Formula;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Gamma;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.distribution.Weibull;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Surfaces that defeat plain HLRF. Each β is the least of 16 starts of SciPy's SLSQP. */
class FormBenchmarkTest {
  private static final Distribution Z = Normal.of(0, 1);

  record Problem(String name, double beta, Formula g, Distribution... variables) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Problem> problems() {
    return Stream.of(
        new Problem("zero gradient, hyperbola", 2.4494897, x -> 3 - x[0] * x[1], Z, Z),
        new Problem("zero gradient, parabola", 3.0000000, x -> 9 - x[0] * x[0], Z),
        new Problem(
            "saddle on a line of symmetry", 2.2360680, x -> 3 - x[0] - 0.5 * x[1] * x[1], Z, Z),
        new Problem(
            "saddle on the diagonal",
            2.2360680,
            x -> 3 - (x[0] + x[1]) / sqrt(2) - 0.25 * pow(x[0] - x[1], 2),
            Z,
            Z),
        new Problem(
            "shallow saddle",
            2.9965967,
            x -> 3 - x[0] - 0.175 * x[1] * x[1] + 0.1 * x[2] * x[2],
            Z,
            Z,
            Z),
        new Problem(
            "gradient not a number", 2.1213203, x -> 3 - sqrt(x[0] * x[0] + 2 * x[1] * x[1]), Z, Z),
        new Problem("triple product", 2.1822473, x -> 2 - x[0] * x[1] * x[2], Z, Z, Z),
        new Problem(
            "cubic",
            2.2259881,
            x -> pow(x[0], 3) + pow(x[1], 3) - 18,
            Normal.of(10, 5),
            Normal.of(9.9, 5)),
        new Problem(
            "mixed cubic",
            2.2982519,
            x -> pow(x[0], 3) + x[0] * x[0] * x[1] + pow(x[1], 3) - 18,
            Normal.of(10, 5),
            Normal.of(9.9, 5)),
        new Problem(
            "quartic",
            2.3654540,
            x -> pow(x[0], 4) + 2 * pow(x[1], 4) - 20,
            Normal.of(10, 5),
            Normal.of(10, 5)),
        new Problem(
            "steep quartic valley",
            2.5021340,
            x -> 2.5 - 0.2357 * (x[0] - x[1]) + 0.00463 * pow(x[0] + x[1] - 21, 4),
            Normal.of(10, 3),
            Normal.of(10, 3)),
        new Problem("narrow parabola", 3.0410416, x -> 3 - x[1] + 20 * pow(x[0] - 0.5, 2), Z, Z),
        new Problem("narrow quartic", 3.0118586, x -> 3 - x[1] + pow(4 * (x[0] - 0.3), 4), Z, Z),
        new Problem("two design points", 2.9056961, x -> 5 - x[1] - 0.5 * pow(x[0] - 0.1, 2), Z, Z),
        new Problem(
            "exponentials",
            2.7099016,
            x -> exp(0.4 * (x[0] + 2) + 6.2) - exp(0.3 * x[1] + 5) - 200,
            Z,
            Z),
        new Problem(
            "exponential sum",
            1.1188318,
            x -> exp(1 + x[0] - x[1]) + exp(5 - 5 * x[0] - x[1]) - 1,
            Normal.of(1, 1),
            Normal.of(1, 1)),
        new Problem(
            "product near two design points",
            5.3332814,
            x -> x[0] * x[1] - 146.14,
            Normal.of(78064.4, 11709.7),
            Normal.of(0.0104, 0.00156)),
        new Problem(
            "sine wave",
            1.1851725,
            x -> sin(5 * x[0] / 2) + 2 - (x[0] * x[0] + 4) * (x[1] - 1) / 20,
            Normal.of(1.5, 1),
            Normal.of(2.5, 1)),
        new Problem(
            "logarithm",
            2.2994988,
            x -> log(exp(1 + x[0] - x[1]) + exp(5 - 5 * x[0] - x[1])),
            Z,
            Z),
        new Problem(
            "undefined beyond the surface",
            (10 - 0.25) / 3,
            x -> sqrt(x[0]) - 0.5,
            Normal.of(10, 3)),
        new Problem(
            "logarithm of a normal",
            2.9265073,
            x -> log(x[0]) - 0.2 * x[1],
            Normal.of(10, 3),
            Lognormal.of(1, 0.1)),
        new Problem(
            "noisy frame",
            2.3481717,
            x ->
                x[0]
                    + 2 * x[1]
                    + 2 * x[2]
                    + x[3]
                    - 5 * x[4]
                    - 5 * x[5]
                    + 0.001 * (sin(x[0]) + sin(x[1]) + sin(x[4])),
            Lognormal.of(120, 12),
            Lognormal.of(120, 12),
            Lognormal.of(120, 12),
            Lognormal.of(120, 12),
            Lognormal.of(50, 15),
            Lognormal.of(40, 12)),
        new Problem(
            "shaft",
            3.1945481,
            x ->
                x[0]
                    - 32 / (PI * pow(x[1], 3)) * sqrt(x[2] * x[2] * x[3] * x[3] / 16 + x[4] * x[4]),
            Uniform.of(75, 2.886751345948129),
            Normal.of(39, 0.1),
            Gumbel.of(1500, 350),
            Normal.of(400, 0.1),
            Normal.of(250000, 35000)),
        new Problem(
            "oscillator",
            2.0164152,
            x ->
                x[6]
                    - 3
                        * x[3]
                        * sqrt(
                            PI
                                * x[7]
                                / (4 * x[5] * pow(x[3] / x[1], 1.5))
                                * (x[4] + x[5])
                                / 2
                                * x[5]
                                / (x[4]
                                        * x[5]
                                        * (pow(x[4] + x[5], 2)
                                            + pow(
                                                2
                                                    * (sqrt(x[2] / x[0]) - sqrt(x[3] / x[1]))
                                                    / (sqrt(x[2] / x[0]) + sqrt(x[3] / x[1])),
                                                2))
                                    + x[1] / x[0] * pow(x[4] + x[5], 2) / 4)
                                * (x[4] * pow(x[2] / x[0], 1.5) + x[5] * pow(x[3] / x[1], 1.5))
                                * sqrt(x[2] / x[0])
                                / (2
                                    * (x[4] + x[5])
                                    * pow((sqrt(x[2] / x[0]) + sqrt(x[3] / x[1])) / 2, 4))),
            Lognormal.of(1.5, 0.15),
            Lognormal.of(0.01, 0.001),
            Lognormal.of(1, 0.2),
            Lognormal.of(0.01, 0.002),
            Lognormal.of(0.05, 0.02),
            Lognormal.of(0.02, 0.01),
            Lognormal.of(15, 1.5),
            Lognormal.of(100, 10)),
        new Problem(
            "long tail takes over",
            3.8427351,
            x -> 28 - x[0] - 0.7 * x[1],
            Normal.of(10, 3),
            Lognormal.of(1, 1.2)),
        new Problem(
            "two long tails",
            4.5996203,
            x -> 45 - x[0] - x[1],
            Gumbel.of(10, 3),
            Lognormal.of(2, 1.5)),
        new Problem(
            "beam",
            3.2075171,
            x -> x[0] * x[1] * 0.4 * (1 - x[1] / x[2] / 170) - 3 * (x[3] + x[4] + x[5]),
            Lognormal.of(1, 0.1),
            Normal.of(560, 28),
            Normal.of(36, 5.4),
            Normal.of(21, 2.1),
            Gumbel.of(12, 4.8),
            Gamma.of(3, 1.65)),
        new Problem(
            "bounded", 2.9346856, x -> x[0] - x[1], Uniform.of(1, 0.2), Uniform.of(0.4, 0.16)),
        new Problem(
            "weibull against gamma",
            4.2825818,
            x -> x[0] - x[1] - x[2],
            Weibull.of(30, 3),
            Gamma.of(5, 2.5),
            Exponential.of(2, 1)),
        new Problem(
            "failing median", -4.6528160, x -> x[0] - x[1], Lognormal.of(10, 2), Gumbel.of(30, 5)),
        new Problem(
            "ratio", 2.4197466, x -> x[0] / x[1] - 1, Lognormal.of(300, 30), Normal.of(200, 30)),
        new Problem(
            "corner of two planes", 3.9698866, x -> max(3 - x[0], 2 - x[1] + 0.2 * x[0]), Z, Z),
        new Problem(
            "corner of curved branches",
            3.3688568,
            x -> max(x[0] * x[0] - 8 * x[1] + 16, -16 * x[0] + x[1] + 32),
            Z,
            Z),
        new Problem(
            "corner of concave branches",
            3.6498300,
            x ->
                max(
                    3 - x[0] - 0.05 * x[2] * x[2] - 0.2 * x[2],
                    exp(1.2) - exp(0.5 * x[1] + 0.1 * x[2])),
            Z,
            Z,
            Z),
        new Problem(
            "corner of four planes",
            2.6887162,
            x ->
                max(
                    max(max(2.677 - x[0] - x[1], 2.5 - x[1] - x[2]), 2.323 - x[2] - x[3]),
                    2.25 - x[3] - x[4]),
            Z,
            Z,
            Z,
            Z,
            Z),
        new Problem(
            "corner of two members",
            2.3600360,
            x -> max(x[0] - x[2], x[1] - 1.2 * x[2]),
            Lognormal.of(20, 2),
            Lognormal.of(25, 4),
            Gumbel.of(10, 3)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void findsTheNearestPointAtAnyScale(Problem problem) {
    for (double scale : new double[] {1, 1e-12, 1e12}) {
      Search search =
          Form.search(
              Formula.independent(problem.variables), Formula.of(x -> scale * problem.g.value(x)));
      assertThat(search)
          .isInstanceOfSatisfying(
              Search.Found.class,
              found -> assertThat(found.beta()).isCloseTo(problem.beta, within(1e-5)));
    }
  }
}
