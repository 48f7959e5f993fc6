package org.betaframe.mechanics.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.model.Sketch;
import org.junit.jupiter.api.Test;

class MomentCurvatureTest {
  private static final double ES = 210e9;

  /**
   * Rings of x, y pairs (the outline anticlockwise, holes clockwise), and y, area pairs of bars.
   */
  private record Shape(double[][] rings, double[] bars, DoubleUnaryOperator width, double height) {}

  private static Shape rectangle(double bottomSteel, double topSteel) {
    return new Shape(
        new double[][] {{0, 0, 0.2, 0, 0.2, 0.5, 0, 0.5}},
        new double[] {0.045, bottomSteel, 0.455, topSteel},
        y -> 0.2,
        0.5);
  }

  private static Shape tee(double steel) {
    return new Shape(
        new double[][] {{0.3, 0, 0.5, 0, 0.5, 0.5, 0.8, 0.5, 0.8, 0.6, 0, 0.6, 0, 0.5, 0.3, 0.5}},
        new double[] {0.05, steel, 0.1, steel / 2, 0.56, 2e-4},
        y -> y < 0.5 ? 0.2 : 0.8,
        0.6);
  }

  private static Shape hollow(double steel) {
    return new Shape(
        new double[][] {
          {0, 0, 0.6, 0, 0.6, 0.8, 0, 0.8}, {0.1, 0.12, 0.1, 0.72, 0.5, 0.72, 0.5, 0.12}
        },
        new double[] {0.06, steel, 0.76, 4e-4},
        y -> y > 0.12 && y < 0.72 ? 0.2 : 0.6,
        0.8);
  }

  private static Shape triangle() {
    return new Shape(
        new double[][] {{0, 0, 0.4, 0, 0.1, 0.5}},
        new double[] {0.05, 6e-4},
        y -> 0.4 * (1 - y / 0.5),
        0.5);
  }

  private static List<Shape> shapes() {
    return List.of(
        rectangle(1.5e-4, 0.6e-4),
        rectangle(8e-4, 1e-4),
        rectangle(45e-4, 2e-4),
        tee(4e-4),
        tee(35e-4),
        hollow(10e-4),
        hollow(70e-4),
        triangle());
  }

  private static LayeredSection layers(Sketch s, Shape shape, double fc) {
    Material concrete = new Material.ModelCode(s.slot(fc), s.slot(1), s.slot(0.12));
    Material steel = new Material.Steel(s.slot(550e6), s.slot(ES), s.fraction(1), s.slot(0.05));
    List<LayeredSection.Strip> strips = new ArrayList<>();
    for (double[] ring : shape.rings) {
      int[] slots = Arrays.stream(ring).mapToInt(s::slot).toArray();
      for (int i = 0; i < ring.length; i += 2) {
        int j = (i + 2) % ring.length;
        strips.add(
            new LayeredSection.Strip(concrete, slots[i + 1], slots[j + 1], slots[i], slots[j]));
        // The top's strain is that of whichever corner is higher, so one alone has no derivative.
        s.edges.set(slots[i + 1], ring[i + 1] == shape.height);
      }
    }
    List<LayeredSection.Bar> bars = new ArrayList<>();
    for (int i = 0; i < shape.bars.length; i += 2) {
      bars.add(new LayeredSection.Bar(steel, s.slot(shape.bars[i]), s.slot(shape.bars[i + 1])));
    }
    return new LayeredSection(strips, bars);
  }

  /** Equations 18 to 22 as printed, on thin layers, with sharp steel. In MPa, MN and m. */
  private record ThinLayers(Shape shape, double fcm) {
    double limit() {
      return fcm <= 50 ? 3.5e-3 : 3e-3;
    }

    DoubleUnaryOperator concrete() {
      double eci = 21_500 * Math.cbrt(fcm / 10);
      double ec1 = 1.6e-3 * Math.pow(fcm / 10, 0.25);
      double k = eci / (fcm / ec1);
      double fctm = fcm < 58 ? 0.3 * Math.pow(fcm - 8, 2.0 / 3) : 2.12 * Math.log(1 + fcm / 10);
      double w1 = 73e-6 * Math.pow(fcm, 0.18) / fctm;
      return strain -> {
        double eta = -strain / ec1;
        double w = (strain - 0.15e-3) * 2 * 0.12;
        if (strain < 0) {
          return -fcm * (k * eta - eta * eta) / (1 + (k - 2) * eta);
        }
        if (w <= 0) {
          return Math.min(
              eci * strain, fctm * (1 - 0.1 * (0.15e-3 - strain) / (0.15e-3 - 0.9 * fctm / eci)));
        }
        return fctm * (w <= w1 ? 1 - 0.8 * w / w1 : Math.max(0, 0.25 - 0.05 * w / w1));
      };
    }

    double[] forces(DoubleUnaryOperator concrete, double topStrain, double depth) {
      double[] sum = new double[2];
      int layers = (int) Math.round(shape.height / 0.0004);
      for (int i = 0; i < layers; i++) {
        double y = (i + 0.5) * 0.0004;
        double force =
            concrete.applyAsDouble(topStrain * ((shape.height - y) / depth - 1))
                * shape.width.applyAsDouble(y)
                * 0.0004;
        sum[0] += force;
        sum[1] -= force * y;
      }
      for (int i = 0; i < shape.bars.length; i += 2) {
        double strain = topStrain * ((shape.height - shape.bars[i]) / depth - 1);
        double force = Math.max(-550, Math.min(550, 210_000 * strain)) * shape.bars[i + 1];
        sum[0] += force;
        sum[1] -= force * shape.bars[i];
      }
      return sum;
    }

    /** The moment at a strain of the top; 0 if the lowest bars have broken. */
    double moment(double topStrain) {
      DoubleUnaryOperator concrete = concrete();
      double low = 0;
      double high = shape.height;
      for (int i = 0; i < 26; i++) {
        double middle = (low + high) / 2;
        if (forces(concrete, topStrain, middle)[0] > 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return topStrain * ((shape.height - shape.bars[0]) / low - 1) > 0.05
          ? 0
          : forces(concrete, topStrain, low)[1];
    }

    double capacity() {
      double best = 0;
      double at = 0;
      double centre = limit() / 2;
      for (double step = limit() / 60; step > 1e-8; step /= 6) {
        int reach = best == 0 ? 30 : 6;
        for (int i = -reach; i <= reach; i++) {
          double strain = Math.max(1e-6, Math.min(limit(), centre + i * step));
          double moment = moment(strain);
          at = moment > best ? strain : at;
          best = Math.max(best, moment);
        }
        centre = at;
      }
      return best * 1e6;
    }
  }

  @Test
  void capacityAgreesWithThinLayersForEveryShape() {
    for (Shape shape : shapes()) {
      for (double fc : new double[] {28, 48, 105}) {
        Sketch s = new Sketch();
        LayeredSection section = layers(s, shape, fc * 1e6);
        double capacity = new MomentCurvature(section, s.parameters()).capacity(null);
        assertThat(capacity).isCloseTo(new ThinLayers(shape, fc).capacity(), withinPercentage(0.1));
      }
    }
  }

  @Test
  void gradientMatchesDifferencesAtAPeakAtCrushingAndAtRupture() {
    for (Shape shape : shapes()) {
      for (double fc : new double[] {12e6, 33e6, 57e6, 85e6}) {
        Sketch s = new Sketch();
        LayeredSection section = layers(s, shape, fc);
        double[] p = s.parameters();
        double[] gradient = new double[p.length];
        double capacity = new MomentCurvature(section, p).capacity(gradient);
        for (int slot = s.edges.nextClearBit(0);
            slot < p.length;
            slot = s.edges.nextClearBit(slot + 1)) {
          double scale = p[slot] == 0 ? 0.1 : p[slot];
          double difference = 0;
          for (int side = -1; side <= 1; side += 2) {
            double[] moved = p.clone();
            moved[slot] += side * 1e-5 * scale;
            difference += side * new MomentCurvature(section, moved).capacity(null) / 2e-5;
          }
          assertThat(gradient[slot] * scale)
              .as("slot %d at fc = %s", slot, fc)
              .isCloseTo(difference, within(1e-4 * capacity));
        }
      }
    }
  }

  @Test
  void curveStartsWithTheUncrackedStiffnessAndTopsOutAtTheCapacity() {
    Sketch s = new Sketch();
    MomentCurvature section =
        new MomentCurvature(layers(s, rectangle(8e-4, 8e-4), 38e6), s.parameters());
    List<MomentCurvature.Point> curve = section.curve(200);
    double stiffness = 21.5e9 * Math.cbrt(3.8) * 0.2 * 0.125 / 12 + ES * 16e-4 * 0.205 * 0.205;
    assertThat(curve.get(1).moment() / curve.get(1).curvature())
        .isCloseTo(stiffness, withinPercentage(0.1));
    assertThat(curve.stream().mapToDouble(MomentCurvature.Point::moment).max().orElseThrow())
        .isCloseTo(section.capacity(null), within(1e-3));
  }

  @Test
  void capacityIsFiniteAndNotNegativeForAnySample() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 3000; i++) {
      Sketch s = new Sketch();
      LayeredSection section = layers(s, shapes().get(i % 8), 30e6);
      double[] p = s.parameters();
      for (int k = 0; k < 3; k++) {
        p[random.nextInt(p.length)] *= random.nextDouble(-1, 4);
      }
      double[] gradient = new double[p.length];
      assertThat(new MomentCurvature(section, p).capacity(gradient))
          .as("sample %d", i)
          .isBetween(0.0, 1e9);
      assertThat(Arrays.stream(gradient).sum()).as("sample %d", i).isFinite();
    }
  }
}
