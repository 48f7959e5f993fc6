package org.betaframe.mechanics.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.betaframe.mechanics.material.Material;
import org.junit.jupiter.api.Test;

class StrainHistoryTest {
  private static final int LAYERS = 4000;

  // A strip of 0.2 by 0.4 m, a concrete, and a steel.
  private static final double[] P = {
    -0.2, 0.2, 0.2, 30e6, 30e9, 3e6, 0.6, 0.002, 0.0035, 500e6, 200e9, 1.2, 0.1
  };
  private static final Material CONCRETE = new Material.KentPark(3, 4, 5, 6, 7, 8);
  private static final Material STEEL = new Material.Steel(9, 10, 11, 12);

  private static Fibres strip(Material material) {
    return new Fibres(
        new LayeredSection(List.of(new LayeredSection.Strip(material, 0, 1, 2, 2)), List.of()),
        P,
        true);
  }

  private static double stressAfter(Material material, double... strains) {
    Fibres fibres = strip(material);
    StrainHistory past = StrainHistory.NONE;
    Resultant forces = new Resultant();
    for (double strain : strains) {
      fibres.respond(strain, 0, past, false, forces);
      past = fibres.after(past, strain, 0);
    }
    return forces.axial / 0.08;
  }

  @Test
  void steelUnloadsElasticallyAndYieldsAgainAfterTwiceItsYieldStress() {
    double hardening = 100e6 / 0.0975;
    double top = 500e6 + hardening * 0.0175;
    assertThat(stressAfter(STEEL, 0.02)).isCloseTo(top, within(1.0));
    // The rounded corner gives up 1 % of the yield stress on the way down.
    assertThat(stressAfter(STEEL, 0.02, 0.018)).isCloseTo(top - 400e6, within(5.1e6));
    assertThat(stressAfter(STEEL, 0.02, 0)).isCloseTo(-500e6 + hardening * 0.0025, within(1.0));
    assertThat(stressAfter(STEEL, 0.02, 0.018, 0.03))
        .isCloseTo(stressAfter(STEEL, 0.03), within(1.0));
  }

  @Test
  void crushedConcreteNeverRegainsItsStrength() {
    assertThat(stressAfter(CONCRETE, -0.002)).isCloseTo(-30e6, within(1.0));
    assertThat(stressAfter(CONCRETE, -0.01, -0.002)).isZero();
    assertThat(stressAfter(CONCRETE, -0.01, -0.009)).isCloseTo(-4.5e6, within(1.0));
    assertThat(stressAfter(CONCRETE, -0.01, 0, -0.01)).isCloseTo(-6e6, within(1.0));
  }

  @Test
  void zonesGiveWhatThousandsOfLayersDoThatEachRemember() {
    for (Material material : List.of(CONCRETE, STEEL)) {
      SplittableRandom random = new SplittableRandom(7);
      Fibres fibres = strip(material);
      StrainHistory past = StrainHistory.NONE;
      StrainHistory[] ofLayer = new StrainHistory[LAYERS];
      Arrays.fill(ofLayer, StrainHistory.NONE);
      Resultant exact = new Resultant();
      Resultant layer = new Resultant();
      double strength = P[material.slots()[0]] * 0.08;
      for (int step = 1; step <= 12; step++) {
        double e = step * random.nextDouble(-4e-4, 4e-4);
        double curvature = step * random.nextDouble(-5e-3, 5e-3);
        double axial = 0;
        double moment = 0;
        for (int i = 0; i < LAYERS; i++) {
          double level = 0.4 * (i + 0.5) / LAYERS - 0.2;
          fibres.respond(e - curvature * level, 0, ofLayer[i], false, layer);
          ofLayer[i] = fibres.after(ofLayer[i], e - curvature * level, 0);
          axial += layer.axial / LAYERS;
          moment -= layer.axial * level / LAYERS;
        }
        fibres.respond(e, curvature, past, false, exact);
        assertThat(exact.axial).isCloseTo(axial, within(1e-5 * strength));
        assertThat(exact.moment).isCloseTo(moment, within(2e-6 * strength));
        past = fibres.after(past, e, curvature);
        fibres.respond(e, curvature, past, false, layer);
        assertThat(layer.moment).isCloseTo(exact.moment, within(1e-10 * strength));
      }
      assertThat(past.latest).isNotNull();
    }
  }
}
