package org.betaframe.mechanics.model;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Seeded frames that have every feature, and all that can be asked of them. */
public final class RandomFrames {
  public static final int NODES = 6;
  public static final int MEMBERS = 9;

  private RandomFrames() {}

  /** With an odd seed it also has the details that {@link #addDetails} gives. */
  public static Sketch frame(int seed) {
    Sketch s = frame(seed, 1, 1, false);
    if (seed % 2 == 1) {
      addDetails(s, new SplittableRandom(-seed), seed % 4 == 1);
    }
    return s;
  }

  private static void addDetails(Sketch s, SplittableRandom random, boolean steep) {
    BoundaryCondition slope = new BoundaryCondition.Sloped(s.slot(random.nextDouble(-1, 1)));
    s.supports.set(
        2,
        new NodalSupport(5, steep ? slope : Sketch.FREE, steep ? Sketch.FREE : slope, Sketch.FREE));
    for (int node : new int[] {0, 3, 5}) {
      s.move(node, Freedom.X, random.nextDouble(0.01));
      s.move(node, Freedom.ROTATION, random.nextDouble(0.005));
    }
    int[][] ends = {{0, 4}, {1, 4}, {2, 5}, {0, 3}, {1, 5}};
    for (int i = 0; i < ends.length; i++) {
      s.members.add(
          FrameMember.bar(ends[i][0], ends[i][1], s.slot(random.nextDouble(200, 900)), i > 0));
      s.heat(s.members.size() - 1, random.nextDouble(-1e-3, 1e-3), 0);
      s.edges.set(s.freeStrains.get(i).curvature());
    }
    for (int m = 0; m < MEMBERS; m++) {
      if (random.nextBoolean()) {
        s.heat(m, random.nextDouble(-2e-3, 2e-3), random.nextDouble(-4e-3, 4e-3));
      }
      FrameMember member = s.members.get(m);
      if (random.nextBoolean()) {
        member = member.withShear(s.slot(random.nextDouble(300, 900)));
      }
      IntSupplier spring =
          () -> random.nextBoolean() ? s.slot(random.nextDouble(200, 900)) : FrameMember.RIGID;
      s.members.set(
          m,
          member.withSprings(
              member.hingedStart() ? FrameMember.RIGID : spring.getAsInt(),
              member.hingedEnd() ? FrameMember.RIGID : spring.getAsInt()));
    }
  }

  /**
   * A stable frame with every feature, in the given units. Reversing numbers its nodes backwards
   * and turns each member round.
   */
  public static Sketch frame(int seed, double metre, double newton, boolean reversed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch s = new Sketch();
    int[] id = IntStream.range(0, NODES).map(n -> reversed ? NODES - 1 - n : n).toArray();
    double[] xy = new double[2 * NODES];
    for (int n = 0; n < NODES; n++) {
      xy[2 * id[n]] = metre * (2 * n + random.nextDouble());
      xy[2 * id[n] + 1] = metre * random.nextDouble(-3, 3);
    }
    s.nodes(xy);
    double sign = reversed ? -1 : 1;
    for (int m = 0; m < MEMBERS; m++) {
      // A rigid chain through the first five nodes, two members to the sixth, and three braces.
      int[] ends =
          m < 5 ? new int[] {m, m + 1} : new int[] {m == 5 ? 0 : m - 6, m == 5 ? 5 : m - 4};
      boolean[] hinged = {m > 3 && random.nextBoolean(), m > 3 && random.nextBoolean()};
      int first = reversed ? 1 : 0;
      s.member(
          id[ends[first]],
          id[ends[1 - first]],
          newton * random.nextDouble(500, 2000),
          newton * metre * metre * random.nextDouble(100, 400),
          hinged[first],
          hinged[1 - first]);
      for (int k = random.nextInt(4); k > 0; k--) {
        LoadAxis direction = List.of(LoadAxis.values()).get(random.nextInt(4));
        double unit =
            newton * (direction == LoadAxis.AXIAL || direction == LoadAxis.TRANSVERSE ? sign : 1);
        int kind = random.nextInt(4);
        double a = kind == 0 ? 0 : random.nextDouble(0.05, 0.45);
        double b = kind == 0 ? 1 : random.nextDouble(0.55, 0.95);
        double[] q = {random.nextDouble(-3, 3), random.nextDouble(-3, 3)};
        if (kind < 2) {
          s.distributed(
              m,
              direction,
              reversed ? 1 - b : a,
              reversed ? 1 - a : b,
              q[first] * unit / metre,
              q[1 - first] * unit / metre);
        } else if (kind == 2) {
          s.point(m, direction, reversed ? 1 - a : a, q[0] * unit);
        } else {
          s.couple(m, reversed ? 1 - b : b, q[0] * newton * metre);
        }
      }
    }
    s.support(id[0], Sketch.HELD, Sketch.HELD, s.spring(300 * newton * metre));
    s.support(id[3], s.spring(40 * newton / metre), s.spring(90 * newton / metre), Sketch.HELD);
    s.roller(id[5]);
    for (int n : new int[] {0, 2, 3, 5}) {
      s.settle(id[n], metre * random.nextDouble(0.02));
      s.force(
          id[n],
          newton * random.nextDouble(-3, 3),
          newton * random.nextDouble(-3, 3),
          n == 5 ? 0 : newton * metre);
    }
    s.edges.set(s.nodalLoads.get(3).moment());
    return s;
  }

  public static List<Response> responses(Sketch s) {
    List<Response> responses = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      for (Freedom freedom : Freedom.IN_PLANE) {
        responses.add(new Response.Displacement(node, freedom));
        responses.add(new Response.Reaction(node, freedom));
      }
    }
    for (int member = 0; member < MEMBERS; member++) {
      responses.add(new Response.Deflection(member, s.fraction(0.31)));
      responses.add(new Response.ExtremeDeflection(member, true));
      responses.add(new Response.ExtremeDeflection(member, false));
      for (Force force : Force.values()) {
        for (double at : new double[] {0, 0.31, 0.69, 1}) {
          responses.add(s.at(member, at, force));
        }
        for (int piece = s.frame().pieces(member, s.parameters()) - 1; piece >= 0; piece--) {
          if (force == Force.SHEAR) {
            for (boolean largest : new boolean[] {true, false}) {
              responses.add(
                  new Response.SectionForce(
                      member, new SectionLocation.ExtremeShear(piece, largest), force));
            }
          }
          // Where the moment is level, round-off picks the site and the other forces jump.
          if (force == Force.MOMENT
              || s.value(Sketch.extreme(member, piece, true, Force.MOMENT))
                      - s.value(Sketch.extreme(member, piece, false, Force.MOMENT))
                  > 1e-3) {
            responses.add(Sketch.extreme(member, piece, true, force));
            responses.add(Sketch.extreme(member, piece, false, force));
          }
        }
      }
    }
    for (int bar = MEMBERS; bar < s.members.size(); bar++) {
      responses.add(new Response.Deflection(bar, s.fraction(0.4)));
      for (Force force : Force.values()) {
        responses.add(s.at(bar, 0.4, force));
      }
    }
    for (int tie : s.frame().ties()) {
      responses.add(new Response.Tautness(tie));
    }
    return responses;
  }
}
