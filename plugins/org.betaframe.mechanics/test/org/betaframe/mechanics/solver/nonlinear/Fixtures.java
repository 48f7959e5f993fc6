package org.betaframe.mechanics.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.NonlinearOptions;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.RandomFrames;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.mechanics.solver.secondorder.SecondOrderAnalysis;

/** Sections, buildings and comparisons that the tests of both solvers share. */
public final class Fixtures {
  private Fixtures() {}

  public static SecondOrderAnalysis secondOrder(Sketch s) {
    return SecondOrderAnalysis.of(s.frame(), s.parameters(), s.everySlot());
  }

  public static NonlinearAnalysis nonlinear(Sketch s) {
    return NonlinearAnalysis.of(
        s.frame(), null, NonlinearOptions.USUAL, s.parameters(), s.everySlot());
  }

  public static FrameSolver solved(FrameSolver solver, double[] p) {
    assertThat(solver.solve(p)).isEqualTo(new Outcome.Solved());
    return solver;
  }

  public static double factor(LoadFactor factor, double[] p) {
    assertThat(factor.solve(p)).isEqualTo(new Outcome.Solved());
    return factor.value();
  }

  /** The parameters with every load multiplied. */
  public static double[] loaded(Sketch s, double factor) {
    double[] p = s.parameters();
    s.magnitudes.stream().forEach(slot -> p[slot] *= factor);
    s.settlements.forEach(settlement -> p[settlement.backward()] /= factor);
    return p;
  }

  /** Parameters with the loads moved, for a mesh none of whose nodes a difference straddles. */
  public static double[] elsewhere(Sketch s) {
    double[] nominal = s.parameters();
    s.memberLoads.forEach(load -> nominal[load.from()] *= 0.97);
    return nominal;
  }

  public static Material concrete(Sketch s, double megapascals) {
    return new Material.KentPark(
        s.slot(megapascals * 1e6),
        s.slot(5600e6 * Math.sqrt(megapascals)),
        s.slot(0.3e6 * Math.pow(megapascals, 2.0 / 3)),
        s.slot(0.6),
        s.slot(0.002),
        s.slot(0.0035));
  }

  public static Material steel(Sketch s) {
    return new Material.Steel(s.slot(550e6), s.slot(210e9), s.slot(1.08), s.slot(0.05));
  }

  public static LayeredSection rectangle(
      Sketch s, Material concrete, Material steel, double b, double h, double top, double bottom) {
    int width = s.slot(b);
    return new LayeredSection(
        List.of(new LayeredSection.Strip(concrete, s.slot(-h / 2), s.slot(h / 2), width, width)),
        List.of(
            new LayeredSection.Bar(steel, s.slot(h / 2 - 0.04), s.slot(top * b * h)),
            new LayeredSection.Bar(steel, s.slot(0.04 - h / 2), s.slot(bottom * b * h))));
  }

  /**
   * A concrete frame of random sizes and steel ratios under gravity. By the seed it has wind or
   * none, and lacks an outer column, an inner one or none; with two or four bays and no wind it is
   * symmetric.
   */
  public static Sketch building(int seed) {
    return building(seed, false);
  }

  /** The same, with its lost column as its last member if it is to be {@code intact}. */
  public static Sketch building(int seed, boolean intact) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch s = new Sketch();
    int bays = random.nextInt(2, 4);
    int storeys = random.nextInt(1, 4);
    int lost = seed % 3 - 1;
    double span = random.nextDouble(4, 7);
    double height = random.nextDouble(2.8, 5);
    Material concrete = concrete(s, random.nextDouble(20, 60));
    Material steel = steel(s);
    double ratio = random.nextDouble(0.002, 0.02);
    LayeredSection beam =
        rectangle(
            s,
            concrete,
            steel,
            0.2,
            random.nextDouble(0.35, 0.7),
            random.nextDouble(0.0015, 0.02),
            random.nextDouble(0.0015, 0.012));
    LayeredSection column =
        rectangle(s, concrete, steel, 0.3, random.nextDouble(0.2, 0.5), ratio, ratio);
    double wind = seed % 2 == 0 ? 0 : random.nextDouble(2e3, 40e3);
    for (int level = 0; level <= storeys; level++) {
      for (int line = 0; line <= bays; line++) {
        int node = s.nodes.size();
        s.nodes(line * span, level * height);
        if (level == 0) {
          s.fixed(node);
          continue;
        }
        if (level > 1 || line != lost) {
          s.layers.put(s.members.size(), column);
          s.beam(node - bays - 1, node, 3e9, 3e7);
        }
        if (line > 0) {
          s.layers.put(s.members.size(), beam);
          s.distributed(s.members.size(), LoadAxis.GLOBAL_Y, 0, 1, -25e3, -25e3);
          s.beam(node - 1, node, 3e9, 6e7);
        } else {
          s.force(node, wind, 0, 0);
        }
      }
    }
    if (intact && lost >= 0) {
      s.layers.put(s.members.size(), column);
      s.beam(lost, bays + 1 + lost, 3e9, 3e7);
    }
    return s;
  }

  /** Checks the gradient of every response by every slot that can move both ways. */
  public static void assertGradients(
      Sketch s, FrameSolver solver, List<Response> responses, double tolerance) {
    double[] p = s.parameters();
    solved(solver, p);
    double[][] exact = new double[responses.size()][p.length];
    double[] sizes = new double[responses.size()];
    for (int r = 0; r < exact.length; r++) {
      solver.addGradient(List.of(responses.get(r)), new double[] {1}, exact[r]);
      for (int slot = 0; slot < p.length; slot++) {
        sizes[r] = Math.max(sizes[r], Math.abs(exact[r][slot] * scale(p[slot])));
      }
    }
    for (int slot = s.edges.nextClearBit(0);
        slot < p.length;
        slot = s.edges.nextClearBit(slot + 1)) {
      double[] difference = new double[responses.size()];
      for (int side = -1; side <= 1; side += 2) {
        double[] moved = p.clone();
        moved[slot] += side * 1e-6 * scale(p[slot]);
        solved(solver, moved);
        for (int r = 0; r < difference.length; r++) {
          difference[r] += side * solver.value(responses.get(r)) / 2e-6;
        }
      }
      for (int r = 0; r < difference.length; r++) {
        double found = exact[r][slot] * scale(p[slot]);
        if (!(Math.abs(found - difference[r])
            <= tolerance
                * (sizes[r] + (responses.get(r) instanceof Response.Displacement ? 1e-4 : 1)))) {
          throw new AssertionError(
              "slot %d, %s: %s against %s of %s"
                  .formatted(slot, responses.get(r), found, difference[r], sizes[r]));
        }
      }
    }
  }

  /** Checks the gradient of a load factor along a direction that scales the given slots. */
  public static void assertGradient(
      LoadFactor factor, double[] p, double[] direction, double tolerance) {
    double value = factor(factor, p);
    double[] gradient = new double[p.length];
    factor.addGradient(1, gradient);
    double difference = 0;
    for (int side = -1; side <= 1; side += 2) {
      double[] moved = p.clone();
      DenseVectors.add(moved, side * 1e-4, direction);
      difference += side * factor(factor, moved) / 2e-4;
    }
    assertThat(DenseVectors.dot(gradient, direction))
        .isCloseTo(difference, within(tolerance * value));
  }

  /** A change in proportion to each slot, alike for slots of one size, so that symmetry is kept. */
  public static double[] direction(Sketch s, int seed) {
    double[] p = s.parameters();
    double[] direction = new double[p.length];
    for (int slot = s.edges.nextClearBit(0);
        slot < p.length;
        slot = s.edges.nextClearBit(slot + 1)) {
      direction[slot] =
          p[slot]
              * new SplittableRandom(Double.hashCode(Math.abs(p[slot])) + seed).nextDouble(-1, 1);
    }
    s.nodes.forEach(node -> direction[node.x()] = 0.3 * p[node.x()]);
    return direction;
  }

  private static double scale(double value) {
    return value == 0 ? 1 : Math.abs(value);
  }

  /** Holds the gradient of a random frame's critical factor to differences. */
  public static void assertCriticalGradient(int seed) {
    Sketch s = RandomFrames.frame(seed);
    assertGradient(
        SecondOrderAnalysis.of(s.frame(), elsewhere(s), s.everySlot()).newCriticalFactor(),
        s.parameters(),
        direction(s, seed),
        1e-5);
  }
}
