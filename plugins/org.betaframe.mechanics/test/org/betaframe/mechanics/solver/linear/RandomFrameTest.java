package org.betaframe.mechanics.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.mechanics.model.RandomFrames.MEMBERS;
import static org.betaframe.mechanics.model.RandomFrames.NODES;
import static org.betaframe.mechanics.model.RandomFrames.frame;
import static org.betaframe.mechanics.model.RandomFrames.responses;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.FrameMember;
import org.betaframe.mechanics.model.FrameNode;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;
import org.betaframe.mechanics.model.NodalLoad;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.model.Sketch;
import org.betaframe.mechanics.solver.FrameSolver;
import org.junit.jupiter.api.Test;

class RandomFrameTest {
  private static final int FRAMES = 25;

  private static double[] gradient(FrameSolver solver, Response response, int slots) {
    double[] gradient = new double[slots];
    solver.addGradient(List.of(response), new double[] {1}, gradient);
    return gradient;
  }

  private static double[] differences(
      FrameSolver solver, List<Response> responses, double[] p, int slot, double step) {
    double[] difference = new double[responses.size()];
    for (int side = -1; side <= 1; side += 2) {
      double[] moved = p.clone();
      moved[slot] += side * step;
      solver.solve(moved);
      for (int r = 0; r < difference.length; r++) {
        difference[r] += side * solver.value(responses.get(r)) / (2 * step);
      }
    }
    return difference;
  }

  @Test
  void gradientsMatchDifferencesForEverySlotAndResponse() {
    for (int seed = 0; seed < 12; seed++) {
      Sketch s = frame(seed);
      List<Response> responses = responses(s);
      double[] p = s.parameters();
      FrameSolver solver = s.solved();
      double[][] exact =
          responses.stream().map(r -> gradient(solver, r, p.length)).toArray(double[][]::new);
      for (int slot = s.edges.nextClearBit(0);
          slot < p.length;
          slot = s.edges.nextClearBit(slot + 1)) {
        double scale = Math.max(1, Math.abs(p[slot]));
        double[] difference = differences(solver, responses, p, slot, 2e-6 * scale);
        for (int r = 0; r < difference.length; r++) {
          double allowed = 1e-6 * (1 / scale + Math.abs(difference[r]));
          if (Math.abs(exact[r][slot] - difference[r]) >= allowed) {
            // A shallow extreme curves sharply, so take out the difference's own error.
            double half = differences(solver, responses, p, slot, 1e-6 * scale)[r];
            difference[r] = (4 * half - difference[r]) / 3;
          }
          if (!(Math.abs(exact[r][slot] - difference[r]) < allowed)) {
            throw new AssertionError(
                "seed %d, slot %d, %s: %s against %s"
                    .formatted(seed, slot, responses.get(r), exact[r][slot], difference[r]));
          }
        }
      }
    }
  }

  @Test
  void oneAdjointSolveAddsTheWeightedSumOfGradients() {
    Sketch s = frame(3);
    List<Response> responses = responses(s);
    FrameSolver solver = s.solved();
    double[] weights = new Random(1).doubles(responses.size(), -1, 1).toArray();
    double[] sum = s.parameters();
    double[] expected = s.parameters();
    solver.addGradient(responses, weights, sum);
    for (int r = 0; r < weights.length; r++) {
      double[] one = gradient(solver, responses.get(r), sum.length);
      for (int slot = 0; slot < sum.length; slot++) {
        expected[slot] += weights[r] * one[slot];
      }
    }
    assertThat(sum).containsExactly(expected, within(1e-8));
  }

  @Test
  void unitCasesAgreeWithTheFullSolution() {
    for (int seed = 0; seed < 5; seed++) {
      Sketch s = frame(seed);
      List<Response> responses = responses(s);
      s.magnitudes.andNot(s.edges);
      s.magnitudes.clear(s.settlements.get(0).backward());
      s.magnitudes.clear(s.nodalLoads.get(1).x());
      FrameSolver fast = s.superposingSolver();
      FrameSolver full = s.solver();
      assertThat(LinearAnalysis.of(s.frame(), s.parameters(), s.magnitudes).superposes()).isTrue();
      Random random = new Random(seed);
      for (int point = 0; point < 2; point++) {
        double[] p = s.parameters();
        s.magnitudes.stream().forEach(slot -> p[slot] *= random.nextDouble(-2, 2));
        fast.solve(p);
        full.solve(p);
        for (Response response : responses) {
          assertThat(fast.value(response)).isCloseTo(full.value(response), within(1e-9));
          double[] expected = gradient(full, response, p.length);
          Arrays.setAll(expected, slot -> s.magnitudes.get(slot) ? expected[slot] : 0);
          assertThat(gradient(fast, response, p.length)).containsExactly(expected, within(1e-8));
        }
      }
    }
  }

  @Test
  void reactionsBalanceTheLoads() {
    for (int seed = 0; seed < FRAMES; seed++) {
      Sketch s = frame(seed);
      double[] p = s.parameters();
      double[] sum = new double[3];
      for (int n = 0; n < NODES; n++) {
        FrameNode node = s.nodes.get(n);
        add(sum, p[node.x()], p[node.y()], s.reaction(n, Freedom.X), s.reaction(n, Freedom.Y));
        sum[2] += s.reaction(n, Freedom.ROTATION);
      }
      for (NodalLoad load : s.nodalLoads) {
        FrameNode node = s.nodes.get(load.node());
        add(sum, p[node.x()], p[node.y()], p[load.x()], p[load.y()]);
        sum[2] += p[load.moment()];
      }
      for (MemberLoad load : s.memberLoads) {
        FrameNode a = s.nodes.get(s.members.get(load.member()).start());
        FrameNode b = s.nodes.get(s.members.get(load.member()).end());
        double[] line = {p[a.x()], p[a.y()], p[b.x()] - p[a.x()], p[b.y()] - p[a.y()]};
        if (load instanceof MemberLoad.Distributed d) {
          double extent = p[d.to()] - p[d.from()];
          double half = extent * Math.hypot(line[2], line[3]) / 2;
          add(sum, line, d.direction(), p[d.from()] + extent / 3, half * p[d.startIntensity()]);
          add(sum, line, d.direction(), p[d.to()] - extent / 3, half * p[d.endIntensity()]);
        } else if (load instanceof MemberLoad.Point point) {
          add(sum, line, point.direction(), p[point.at()], p[point.force()]);
        } else if (load instanceof MemberLoad.Couple couple) {
          sum[2] += p[couple.moment()];
        }
      }
      assertThat(sum).containsExactly(new double[3], within(1e-9));
    }
  }

  private static void add(
      double[] sum, double[] line, LoadAxis direction, double at, double force) {
    double axis = Math.atan2(line[3], line[2]);
    double angle =
        switch (direction) {
          case GLOBAL_X -> 0;
          case GLOBAL_Y -> Math.PI / 2;
          case GLOBAL_Z -> throw new AssertionError("not in the plane");
          case AXIAL -> axis;
          case TRANSVERSE -> axis + Math.PI / 2;
        };
    add(
        sum,
        line[0] + at * line[2],
        line[1] + at * line[3],
        force * Math.cos(angle),
        force * Math.sin(angle));
  }

  private static void add(double[] sum, double x, double y, double fx, double fy) {
    sum[0] += fx;
    sum[1] += fy;
    sum[2] += x * fy - y * fx;
  }

  @Test
  void unitsNodeOrderAndMemberDirectionChangeNothing() {
    for (int seed = 0; seed < FRAMES; seed++) {
      double metre = Math.pow(10, seed % 9 - 4);
      double newton = Math.pow(10, 3 * (seed % 7) - 9);
      Sketch plain = frame(seed, 1, 1, false);
      Sketch other = frame(seed, metre, newton, true);
      for (int m = 0; m < MEMBERS; m++) {
        for (Force force : Force.values()) {
          double unit = force == Force.MOMENT ? -newton * metre : newton;
          assertThat(other.value(m, 0.7, force) / unit)
              .isCloseTo(plain.value(m, 0.3, force), within(1e-9));
        }
        double[] expected = new double[2];
        double[] xy = new double[2];
        plain.solved().deflection(m, 0.3, expected);
        other.solved().deflection(m, 0.7, xy);
        assertThat(new double[] {xy[0] / metre, xy[1] / metre})
            .containsExactly(expected, within(1e-11));
      }
    }
  }

  @Test
  void extremesBoundDenseSamplesAndAreReachedByThem() {
    for (int seed = 0; seed < FRAMES; seed++) {
      Sketch s = frame(seed);
      int site = s.slot(0);
      double[] p = s.parameters();
      FrameSolver solver = s.solved();
      for (int m = 0; m < MEMBERS; m++) {
        Response moment = new Response.SectionForce(m, new SectionLocation.At(site), Force.MOMENT);
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
        for (MemberLoad load : s.memberLoads) {
          if (load.member() == m) {
            cuts.addAll(List.of(p[load.from()], p[load.to()]));
          }
        }
        List<Double> ends = List.copyOf(cuts);
        assertThat(s.frame().pieces(p)[m]).isEqualTo(ends.size() - 1);
        for (int piece = 0; piece < ends.size() - 1; piece++) {
          double most = Double.NEGATIVE_INFINITY;
          double least = Double.POSITIVE_INFINITY;
          for (int i = 0; i <= 1000; i++) {
            p[site] = ends.get(piece) + (ends.get(piece + 1) - ends.get(piece) - 1e-12) * i / 1000;
            solver.solve(p);
            most = Math.max(most, solver.value(moment));
            least = Math.min(least, solver.value(moment));
          }
          assertThat(solver.value(Sketch.extreme(m, piece, true, Force.MOMENT)))
              .isBetween(most - 1e-9, most + 1e-4);
          assertThat(solver.value(Sketch.extreme(m, piece, false, Force.MOMENT)))
              .isBetween(least - 1e-4, least + 1e-9);
        }
      }
    }
  }

  @Test
  void extremeDeflectionsAndShearsBoundDenseSamplesAndAreReachedByThem() {
    for (int seed = 0; seed < FRAMES; seed++) {
      Sketch s = frame(seed);
      int site = s.slot(0);
      double[] p = s.parameters();
      FrameSolver solver = s.solved();
      for (int m = 0; m < MEMBERS; m++) {
        DoubleSummaryStatistics sag = new DoubleSummaryStatistics();
        DoubleSummaryStatistics shear = new DoubleSummaryStatistics();
        // With shear deformation, the extreme may be the kink under a load.
        for (int i = -s.memberLoads.size(); i <= 1000; i++) {
          p[site] = i < 0 ? p[s.memberLoads.get(-i - 1).from()] : i / 1000.0;
          solver.solve(p);
          sag.accept(solver.value(new Response.Deflection(m, site)));
          shear.accept(
              solver.value(
                  new Response.SectionForce(m, new SectionLocation.At(site), Force.SHEAR)));
        }
        double near = 1e-4 * (sag.getMax() - sag.getMin()) + 1e-12;
        assertThat(solver.value(new Response.ExtremeDeflection(m, true)))
            .isBetween(sag.getMax() - 1e-12, sag.getMax() + near);
        assertThat(solver.value(new Response.ExtremeDeflection(m, false)))
            .isBetween(sag.getMin() - near, sag.getMin() + 1e-12);
        double largest = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < s.frame().pieces(m, p); piece++) {
          SectionLocation top = new SectionLocation.ExtremeShear(piece, true);
          largest = Math.max(largest, solver.value(new Response.SectionForce(m, top, Force.SHEAR)));
        }
        assertThat(largest).isBetween(shear.getMax() - 1e-9, shear.getMax() + 0.05);
      }
    }
  }

  @Test
  void slackTiesMightAsWellBeAbsentAndTautOnesBars() {
    int[] counts = new int[2];
    for (int seed = 1; seed < 2 * FRAMES; seed += 2) {
      Sketch tied = frame(seed);
      Sketch plain = frame(seed);
      for (int m : tied.frame().ties()) {
        FrameMember tie = tied.members.get(m);
        boolean slack = tied.value(new Response.Tautness(m)) < 0;
        counts[slack ? 0 : 1]++;
        assertThat(tied.value(m, 0.5, Force.AXIAL)).isGreaterThan(-1e-9);
        int stiffness = slack ? plain.slot(1e-12) : tie.axialStiffness();
        plain.members.set(m, FrameMember.bar(tie.start(), tie.end(), stiffness, false));
      }
      for (int node = 0; node < NODES; node++) {
        assertThat(tied.displacement(node, Freedom.Y))
            .isCloseTo(plain.displacement(node, Freedom.Y), within(1e-11));
      }
    }
    assertThat(Math.min(counts[0], counts[1])).isGreaterThan(FRAMES);
  }
}
