package org.betaframe.mechanics.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BeamBendingTest {
  private static double resistance(double... v) {
    return BeamBending.saggingResistance(Sections.of(v), null);
  }

  @Test
  void resistanceFollowsThePrintedEquations() {
    double tension = 6.8e-4 * 610e6;
    double x = 1.25 * tension / (0.85 * 36.6e6 * 0.19);
    double[] v = {0.19, 0.5, 99e-4, 6.8e-4, 0.04, 36.6e6, 610e6, 210e9};
    assertThat(resistance(v))
        .isCloseTo(tension * (0.46 - x) + 0.408 * x * x * 36.6e6 * 0.19, within(1e-8));
    assertThat(BeamBending.neutralAxisRatio(Sections.of(v))).isCloseTo(x / 0.46, within(1e-14));
  }

  @Test
  void weakConcreteHoldsTheBlockAtTheSteel() {
    assertThat(resistance(0.2, 0.5, 0, 20e-4, 0.1, 1e6, 500e6, 210e9))
        .isCloseTo(0.85e6 * 0.2 * 0.16 / 2, within(1e-8));
    assertThat(resistance(0.2, 0.5, 0, 20e-4, 0.1, -1e6, 500e6, 210e9)).isZero();
  }

  @Test
  void gradientMatchesDifferences() {
    Random random = new Random(1);
    double[] gradient = new double[8];
    for (int k = 0; k < 500; k++) {
      double[] v = Sections.random(random);
      double value = BeamBending.saggingResistance(Sections.of(v), gradient);
      for (int i = 0; i < 8; i++) {
        double difference =
            (resistance(Sections.scaled(v, i, 1 + 1e-6))
                    - resistance(Sections.scaled(v, i, 1 - 1e-6)))
                / 2e-6;
        assertThat(gradient[i] * v[i]).isCloseTo(difference, within(1e-7 * value));
      }
    }
  }

  @Test
  void anyInputGivesAPhysicalResistance() {
    Random random = new Random(2);
    double[] gradient = new double[8];
    for (int k = 0; k < 20_000; k++) {
      ReinforcedRectangle s = Sections.of(Sections.hostile(random));
      assertThat(BeamBending.saggingResistance(s, gradient)).isFinite().isGreaterThanOrEqualTo(0);
      assertThat(Arrays.stream(gradient).sum()).isFinite();
      assertThat(BeamBending.neutralAxisRatio(s)).isFinite().isGreaterThanOrEqualTo(0);
    }
  }
}
