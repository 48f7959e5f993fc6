package org.betaframe.acceptance;

import java.util.List;
import java.util.Random;

/** Studies of a small, irregular building with every detail that a space frame can have. */
final class RandomSpaceFrames {
  private static final List<String> ENDS =
      List.of(
          "",
          "",
          ", hinge = start",
          ", weak_hinge = both",
          ", torsion = free",
          ", start_spring = K",
          ", end_weak_spring = K");

  private RandomSpaceFrames() {}

  /**
   * Every third is upright, and every other has rigid floors.
   *
   * @param turn the angle by which the whole is turned about y, with its loads
   * @param shaky whether its geometry is random too
   */
  static String draw(int seed, double turn, boolean shaky) {
    Random random = new Random(seed * 7919L + 1);
    StringBuilder text =
        new StringBuilder(
            """
        random E ~ lognormal(mean = 30 GPa, cov = 0.15)
        random E2 ~ lognormal(mean = 33 GPa, cov = 0.1)
        random q ~ gumbel(mean = 15 kN/m, cov = 0.25)
        random W ~ normal(mean = 10 kN, sd = 20 kN)
        """);
    text.append(
        shaky
            ? """
        random K ~ lognormal(mean = 20 MN*m, cov = 0.2)
        random d ~ normal(mean = 0.1 m, sd = 0.05 m)
        random r ~ normal(mean = 0.1, sd = 0.05)
        """
            : "let K = 20 MN*m\nlet d = 0 m\nlet r = 0\n");
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double off = seed % 3 == 0 ? 0 : 0.5;
    for (int level = 0; level < 3; level++) {
      for (int corner = 0; corner < 4; corner++) {
        double x = 6 * (corner / 2) + off * random.nextDouble(-1, 1);
        double z = 5 * (corner % 2) + off * random.nextDouble(-1, 1);
        String shift = corner == 3 && level > 0 ? " + " + level + " * d" : "";
        text.append(
            "node P%s%s = (%s m%s, %s m, %s m%s)\n"
                .formatted(
                    level,
                    corner,
                    cos * x + sin * z,
                    shift,
                    3.5 * level,
                    cos * z - sin * x,
                    shift));
        if (level > 0) {
          // The axes of a plumb column are global, so it is rolled to turn with the rest.
          member(
              text,
              random,
              "C" + level + corner,
              (level - 1) * 10 + corner,
              level * 10 + corner,
              off == 0 ? turn : 0,
              "");
          member(
              text,
              random,
              "B" + level + corner,
              level * 10 + corner,
              level * 10 + List.of(1, 3, 0, 2).get(corner),
              0,
              ENDS.get(random.nextInt(ENDS.size())));
        }
      }
    }
    text.append("load force(x = %s * W, z = %s * W, my = W * 1 m) on P21\n".formatted(cos, -sin));
    text.append(
        """
        support fixed on [P00, P01, P03]
        support pinned on P02
        load uniform(q) on members
        load trapezoid(q / 3, W / 4 m, from = 0.1, direction = sideways) on B10
        load point(W, at = 0.3 + r, direction = across) on B10
        load temperature(change = 20 K, gradient = W * 1 K / (1 kN*m)) on B21
        load displacement(y = -W * 0.2 mm / 1 kN) on P01
        check sagging = limit(160 kN*m - max_moment(B10) - 2 * peak_moment(weak_axis(B10)))
        check column = limit(1 + axial(C13, 0) / 1.5 MN - abs(weak_moment(C13, 0)) / 90 kN*m - abs(torsion(C13)) / 30 kN*m)
        """);
    return text
        + (seed % 2 == 1 ? "support diaphragm on [P10, P11, P12, P13, P20, P21, P22, P23]\n" : "");
  }

  private static void member(
      StringBuilder text, Random random, String name, int from, int to, double turn, String ends) {
    String modulus = name.startsWith("C") ? "E2" : "E";
    text.append(
        "member %s = frame(P%s, P%s, elastic(%s, %s cm^2, %se4 cm^4, I_weak = %se4 cm^4, J = 4e4 cm^4, G = %s / 2.4), roll = %s + r%s)\n"
            .formatted(
                name,
                from < 10 ? "0" + from : from,
                to,
                modulus,
                random.nextInt(600, 1400),
                random.nextInt(15, 40),
                random.nextInt(6, 12),
                modulus,
                turn + (random.nextBoolean() ? 0 : random.nextDouble(-1, 1)),
                ends));
  }
}
