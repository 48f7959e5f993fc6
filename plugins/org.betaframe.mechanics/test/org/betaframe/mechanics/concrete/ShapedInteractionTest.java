package org.betaframe.mechanics.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * The general diagram against the rectangle's own, against thin layers, and against differences.
 */
class ShapedInteractionTest {
  private static final StrainRules NBR =
      new StrainRules(StressBlock.ORDINARY, StressBlock.STEEL_STRAIN_LIMIT, false);
  private static final StrainRules ACI =
      new StrainRules(new StressBlock(0.85, 0.85, 0.003, 0.003), 1, true);

  private final SplittableRandom random = new SplittableRandom(1);

  private double[] draw(boolean flanged) {
    double b = random.nextDouble(0.2, 0.5);
    double h = random.nextDouble(0.3, 0.8);
    double squash = 30e6 * b * h;
    return new double[] {
      b,
      h,
      random.nextDouble(0.002, 0.02) * b * h,
      random.nextDouble(0.002, 0.02) * b * h,
      0.05,
      flanged ? 3 * b : b,
      0.12,
      30e6,
      500e6,
      200e9,
      random.nextDouble(-1, 0.3) * squash,
      random.nextDouble(-0.15, 0.15) * squash * h
    };
  }

  @Test
  void rectangleHasTheDiagramOfColumnInteraction() {
    for (int i = 0; i < 300; i++) {
      double[] v = draw(false);
      v[11] *= i % 10 == 0 ? 0 : 1;
      double expected =
          ColumnInteraction.utilisation(
              new ReinforcedRectangle(v[0], v[1], v[2], v[3], v[4], v[7], v[8], v[9]),
              StressBlock.ORDINARY,
              v[10],
              v[11],
              null);
      assertThat(new ShapedInteraction(0, NBR).utilisation(v, null))
          .isCloseTo(expected, within(1e-9));
    }
  }

  /** Sums 20,000 layers under a neutral axis at 0.6 h, where the face is at 3.5 ‰. */
  @Test
  void teeAndCircleResistWhatTheirLayersAddUpTo() {
    for (int bars : new int[] {0, 8}) {
      double[] v = draw(bars == 0);
      double h = v[1];
      int layers = 20_000;
      double area = 0;
      double first = 0;
      double force = 0;
      double aboutTop = 0;
      for (int i = 0; i < layers; i++) {
        double depth = (i + 0.5) * h / layers;
        double slice =
            (bars > 0 ? 2 * Math.sqrt(depth * (h - depth)) : depth < v[6] ? v[5] : v[0])
                * h
                / layers;
        area += slice;
        first += slice * depth;
        force += depth < 0.48 * h ? 0.85 * v[7] * slice : 0;
        aboutTop += depth < 0.48 * h ? 0.85 * v[7] * slice * depth : 0;
      }
      for (int i = 0; i < Math.max(2, bars); i++) {
        double depth = h / 2 + (h / 2 - v[4]) * Math.cos(2 * Math.PI * i / Math.max(2, bars));
        double bar =
            (bars > 0 ? (v[2] + v[3]) / bars : v[3 - i])
                * Math.max(-v[8], Math.min(v[8], v[9] * 0.0035 * (1 - depth / (0.6 * h))));
        force += bar;
        aboutTop += bar * depth;
      }
      v[10] = -force / 2;
      v[11] = (force * first / area - aboutTop) / 2;
      assertThat(new ShapedInteraction(bars, NBR).utilisation(v, null))
          .isCloseTo(0.5, within(2e-4));
      assertThat(new ShapedInteraction(bars, NBR).steelStrain(v))
          .isCloseTo(0.0035 * ((h - v[4]) / (0.6 * h) - 1), within(2e-6));
    }
  }

  @Test
  void gradientsAreThoseOfDifferences() {
    for (int i = 0; i < 300; i++) {
      ShapedInteraction diagram = new ShapedInteraction(i % 3 == 0 ? 7 : 0, i % 2 == 0 ? NBR : ACI);
      double[] v = draw(i % 3 == 1);
      double[] gradient = new double[v.length];
      double value = diagram.utilisation(v, gradient);
      for (int k = 0; k < v.length; k++) {
        double[] moved = v.clone();
        moved[k] = v[k] * (1 + 1e-6);
        double ahead = diagram.utilisation(moved, null);
        moved[k] = v[k] * (1 - 1e-6);
        assertThat(gradient[k] * v[k])
            .as("draw %d, value %d", i, k)
            .isCloseTo((ahead - diagram.utilisation(moved, null)) / 2e-6, within(1e-5 * value));
      }
    }
  }

  @Test
  void chordsLieInsideTheDiagram() {
    ShapedInteraction diagram = new ShapedInteraction(0, NBR);
    for (int i = 0; i < 100; i++) {
      double[] v = draw(false);
      v[2] = v[3];
      double chords =
          Math.max(
              diagram.chordUtilisation(v, v[11] > 0, true),
              diagram.chordUtilisation(v, v[11] > 0, false));
      assertThat(chords).isGreaterThanOrEqualTo(diagram.utilisation(v, null) - 1e-9);
    }
  }
}
