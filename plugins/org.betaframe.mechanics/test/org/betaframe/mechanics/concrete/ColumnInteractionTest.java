package org.betaframe.mechanics.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ColumnInteractionTest {
  private static final ReinforcedRectangle COLUMN =
      Sections.of(0.2, 0.4, 5e-4, 5e-4, 0.04, 30e6, 500e6, 210e9);

  private static double utilisation(double[] v) {
    return ColumnInteraction.utilisation(Sections.of(v), StressBlock.ORDINARY, v[8], v[9], null);
  }

  private static void reaches(ReinforcedRectangle s, double axial, double moment) {
    assertThat(ColumnInteraction.utilisation(s, StressBlock.ORDINARY, axial, moment, null))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void tipsAndPureBendingMatchHandCalculation() {
    reaches(COLUMN, 10e-4 * 500e6, 0);
    reaches(COLUMN, -(0.85 * 30e6 * 0.08 + 10e-4 * 420e6), 0);
    ReinforcedRectangle singly = Sections.of(0.2, 0.4, 0, 5e-4, 0.04, 30e6, 500e6, 210e9);
    reaches(singly, 0, BeamBending.saggingResistance(singly, null));
    assertThat(ColumnInteraction.utilisation(COLUMN, StressBlock.ORDINARY, 0, 0, null)).isZero();
  }

  @Test
  void eachMaterialAloneResistsWhatItCan() {
    ReinforcedRectangle plain = Sections.of(0.2, 0.4, 0, 0, 0.04, 30e6, 500e6, 210e9);
    double block = 0.85 * 30e6 * 0.2 * 0.1;
    reaches(plain, -block, -block * 0.15);
    for (double[] load : new double[][] {{1, 0}, {0, 1}, {0, -1}, {-1, 0.21}, {1, -1}}) {
      assertThat(ColumnInteraction.utilisation(plain, StressBlock.ORDINARY, load[0], load[1], null))
          .isEqualTo(ColumnInteraction.NO_RESISTANCE);
    }
    ReinforcedRectangle bars = Sections.of(0.2, 0.4, 5e-4, 5e-4, 0.04, -30e6, 500e6, 210e9);
    reaches(bars, -10e-4 * 420e6, 0);
    reaches(bars, 0, 5e-4 * 500e6 * 0.32);
  }

  /** N and M with the neutral axis at the depth x below the top, summed over fibres. */
  private static double[] fibres(double[] v, double x) {
    double h = v[1];
    double d = h - v[4];
    double curvature = x < d ? 0.010 / (d - x) : Double.POSITIVE_INFINITY;
    if (x > 0) {
      curvature = Math.min(curvature, x <= h ? 0.0035 / x : 0.002 / (x - 3 * h / 7));
    }
    double[] sum = new double[2];
    for (int i = 0; i < 50; i++) {
      double depth = Math.max(0, Math.min(h / 50, 0.8 * x - i * h / 50));
      double force = -0.85 * v[5] * v[0] * depth;
      sum[0] += force;
      sum[1] += force * (i * h / 50 + depth / 2 - h / 2);
    }
    for (int layer = 0; layer < 2; layer++) {
      double y = layer == 0 ? v[4] : d;
      double force = v[2 + layer] * Math.max(-v[6], Math.min(v[6], v[7] * curvature * (y - x)));
      sum[0] += force;
      sum[1] += force * (y - h / 2);
    }
    return sum;
  }

  @Test
  void everyUltimatePlaneOfAFibreModelIsOnTheCurve() {
    Random random = new Random(1);
    for (int k = 0; k < 5000; k++) {
      double[] v = Sections.random(random);
      double[] point = fibres(v, v[1] * (0.4 + 0.6 * Math.tan(random.nextDouble(-1.57, 1.57))));
      reaches(Sections.of(v), point[0], point[1]);
      reaches(Sections.of(v[0], v[1], v[3], v[2], v[4], v[5], v[6], v[7]), point[0], -point[1]);
    }
  }

  @Test
  void gradientMatchesDifferences() {
    Random random = new Random(2);
    double[] gradient = new double[10];
    for (int k = 0; k < 2000; k++) {
      double[] v = Sections.random(random);
      double value =
          ColumnInteraction.utilisation(Sections.of(v), StressBlock.ORDINARY, v[8], v[9], gradient);
      for (int i = 0; i < 10; i++) {
        double difference =
            (utilisation(Sections.scaled(v, i, 1 + 1e-6))
                    - utilisation(Sections.scaled(v, i, 1 - 1e-6)))
                / 2e-6;
        assertThat(gradient[i] * v[i])
            .as("case %d, component %d", k, i)
            .isCloseTo(difference, within(1e-6 * value));
      }
    }
  }

  @Test
  void gradientAtATipIsThatOfTheAxialResistance() {
    double[] gradient = new double[10];
    ColumnInteraction.utilisation(COLUMN, StressBlock.ORDINARY, 500e3, 0, gradient);
    assertThat(gradient)
        .containsExactly(
            new double[] {0, 0, -1000, -1000, 0, 0, -1 / 500e6, 0, 1 / 500e3, 0}, within(1e-12));
  }

  @Test
  void curveIsClosedAndHasUtilisationOne() {
    Random random = new Random(3);
    for (int points = 5; points < 80; points++) {
      ReinforcedRectangle s = Sections.of(Sections.random(random));
      List<Forces> curve = ColumnInteraction.curve(s, StressBlock.ORDINARY, points);
      assertThat(curve).hasSize(points).endsWith(curve.get(0));
      curve.forEach(point -> reaches(s, point.axial(), point.moment()));
    }
  }

  @Test
  void anyInputGivesAFiniteUtilisation() {
    Random random = new Random(4);
    double[] gradient = new double[10];
    for (int k = 0; k < 20_000; k++) {
      double[] v = Sections.hostile(random);
      assertThat(
              ColumnInteraction.utilisation(
                  Sections.of(v), StressBlock.ORDINARY, v[8], v[9], gradient))
          .isBetween(0.0, ColumnInteraction.NO_RESISTANCE);
      assertThat(Arrays.stream(gradient).allMatch(Double::isFinite)).isTrue();
    }
  }
}
