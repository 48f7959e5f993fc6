package org.betaframe.acceptance;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Draws the text of ordinary columns, beams and frames. The same seed gives the same text. */
final class RandomStudies {
  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();

  private RandomStudies(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Mostly columns, which have the most branches for their size. */
  static String draw(long seed) {
    RandomStudies study = new RandomStudies(seed);
    study.materials();
    switch ((int) (seed % 10)) {
      case 0 -> study.concreteFrame();
      case 1 -> study.steelFrame();
      case 2 -> study.beam();
      default -> study.column();
    }
    return study.text.toString();
  }

  /** Struts, beams and frames that are checked by either steel code. */
  static String drawSteel(long seed) {
    RandomStudies study = new RandomStudies(seed);
    study.materials();
    String code = seed % 2 == 0 ? "en1993" : "aisc360";
    study.line("import \"library:%s\"", code);
    study.line(
        "random yield ~ lognormal(mean = 400 MPa, cov = %.3f, nominal = 355 MPa)",
        study.between(0.04, 0.09));
    study.line("let code(l) = %s_member(error, it.L, l, l)", code);
    if (seed % 10 < 2) {
      study.profileFrame();
    } else {
      study.profileMember();
    }
    return study.text.toString();
  }

  /** Columns and beams of every shape that are checked by each concrete code. */
  static String drawConcrete(long seed) {
    RandomStudies study = new RandomStudies(seed);
    study.materials();
    String code = List.of("en1992", "aci318", "nbr6118").get((int) (seed % 3));
    study.line("import \"library:%s\"", code);
    if (seed % 2 == 0) {
      study.bracedColumn();
    } else {
      study.shearedBeam();
    }
    study.line("check c = %s_member(error) on M", code);
    study.line("solver %s()", study.oneOf("linear", "linear", "second_order"));
    return study.text.toString();
  }

  /** Stocky or slender, with end moments of either sign. */
  private void bracedColumn() {
    double h = between(0.25, 0.5);
    gravity(between(0.05, 0.35) * 30e3 * h * h, "kN");
    wind(between(0.003, 0.04) * 30e3 * h * h * h, "kN*m");
    line("node A = (0 m, 0 m)  node B = (0 m, %.2f m)", h * between(6, 20));
    line("support pinned on A  support roller(90 deg) on B");
    if (random.nextBoolean()) {
      line("member M = frame(A, B, %s)", columnSection(h, h));
    } else {
      line(
          "member M = frame(A, B, rc_circle(built * %.3f m, %.5f m^2, 8, 4 cm, concrete(fc), steel(fy), stirrups = 6 cm^2/m))",
          1.13 * h, between(0.01, 0.03) * h * h);
    }
    line("load force(y = -D - L, m = W + L * %.3f m) on B", h * sometimes(-0.4, 0.4));
    line("load force(m = %.2f * W) on A", sometimes(-1, 1));
  }

  /**
   * A T or a rectangle, with or without stirrups, that wind may lift. Some are fixed at one end.
   */
  private void shearedBeam() {
    double h = between(0.35, 0.7);
    double span = h * between(6, 14);
    double stirrups = sometimes(2, 7);
    double steel = between(0.004, 0.018) * 0.2 * h;
    double load =
        between(0.35, 0.65)
            * Math.min(
                steel * 500e3 * 6.4 * h / span / span, (140 + 45 * stirrups) * 1.6 * h / span);
    gravity(load, "kN/m");
    wind(load * between(0.05, 0.25), "kN/m");
    line(
        "section s = %s, %.6f m^2, %.6f m^2, 4 cm, concrete(fc), steel(fy), stirrups = %.2f cm^2/m)",
        String.format(
            Locale.ROOT,
            random.nextBoolean()
                ? "rc_rectangle(20 cm, built * %.3f m"
                : "rc_tee(20 cm, built * %.3f m, 70 cm, 8 cm",
            h),
        steel * sometimes(0.1, 0.5),
        steel,
        stirrups);
    boolean fixed = random.nextBoolean();
    line(
        "node A = (0 m, 0 m)  node B = (%.2f m, 0 m)  support %s on A  support roller on B",
        span, fixed ? "fixed" : "pinned");
    line("member M = frame(A, B, curtailed(s, top = %.6f m^2, zone = 0.3))", fixed ? steel : 1e-4);
    line("load uniform(D + L + W) on M");
  }

  /** Pinned at both ends. Wind may bend it either way, or turn its compression into tension. */
  private void profileMember() {
    line(
        "section s = profile(\"%s\", steel(yield))",
        oneOf(
            "IPE 240", "IPE 450", "HEA 260", "HEB 200", "W12x65", "RHS 200x100x8", "CHS 168.3x8"));
    line(
        "node A = (0 m, 0 m)  node B = (%.2f m, 0 m)  support pinned on A  support roller on B",
        between(1, 6));
    line("member M = frame(A, B, s)");
    gravity(1, "");
    wind(1, "");
    line("let Np = s.A * 355 MPa  let Mp = s.Wpl * 355 MPa");
    line(
        "load force(x = Np * (%.3f * (D + L) + %.3f * W)) on B",
        sometimes(-0.3, 0.2), sometimes(0.02, 0.1));
    line(
        "load force(m = Mp * (%.3f * L + %.3f * W)) on B",
        sometimes(-0.4, 0.4), sometimes(0.02, 0.15));
    line(
        "load uniform(8 * Mp / M.L^2 * (%.3f * (D + L) + %.3f * W)) on M",
        between(0.01, 0.35), sometimes(0.02, 0.12));
    line("check c = code(%s) on M", oneOf("M.L", "M.L", "M.L / 2", "0 m"));
    line("solver %s()", oneOf("linear", "linear", "second_order"));
  }

  private double sometimes(double least, double most) {
    return random.nextInt(3) == 0 ? 0 : between(least, most);
  }

  private void profileFrame() {
    frame(between(20, 45), between(6, 25));
    line("assign profile(\"%s\", steel(yield)) to beams", oneOf("IPE 300", "IPE 360"));
    line("assign profile(\"%s\", steel(yield)) to columns", oneOf("HEB 180", "HEA 240"));
    line("check c = code(if(it.is_column, it.L, 1.5 m)) on [B1_1, C1_1, C1_2]");
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private void materials() {
    line(
        "random fc ~ %s(mean = %.1f MPa, cov = %.3f)",
        oneOf("normal", "lognormal"), between(25, 48), between(0.1, 0.18));
    line(
        "random fy ~ %s(mean = %.0f MPa, cov = %.3f)",
        oneOf("normal", "lognormal"), between(450, 610), between(0.04, 0.08));
    line(
        "random error ~ %s(mean = %.2f, cov = %.3f)",
        oneOf("normal", "lognormal"), between(1, 1.15), between(0.03, 0.14));
    line("random built ~ normal(mean = 1, cov = %.3f)", between(0.005, 0.04));
  }

  /** From one side, or from either. */
  private void wind(double size, String unit) {
    if (random.nextBoolean()) {
      line(
          "random W ~ normal(mean = %.3f %s, sd = %.3f %s)",
          size * between(-0.7, 0.7), unit, size * between(0.4, 1), unit);
    } else {
      line("random gust ~ gumbel(mean = %.3f %s, cov = %.2f)", size, unit, between(0.25, 0.5));
      line("let W = %s gust", oneOf("", "-"));
    }
  }

  private void gravity(double size, String unit) {
    double live = between(0.15, 0.7);
    line("random D ~ normal(mean = %.2f %s, cov = 0.1)", size * (1 - live), unit);
    line(
        "random L ~ %s(mean = %.2f %s, cov = %.2f)",
        oneOf("gumbel", "gamma"), size * live, unit, between(0.2, 0.55));
  }

  /** The steel at each face is a share of the area, and often unequal. */
  private String rectangle(double b, double h, double top, double bottom) {
    return String.format(
        Locale.ROOT,
        "rc_rectangle(%.3f m, built * %.3f m, %.6f m^2, %.6f m^2, 4 cm, concrete(fc), steel(fy))",
        b,
        h,
        top * b * h,
        bottom * b * h);
  }

  private String columnSection(double b, double h) {
    double top = between(0.002, 0.018);
    return rectangle(b, h, top, random.nextBoolean() ? top : between(0.002, 0.018));
  }

  private void column() {
    double b = between(0.2, 0.45);
    double h = between(0.2, 0.6);
    gravity(between(0.02, 0.45) * 30e3 * b * h, "kN");
    wind(between(0.005, 0.07) * 30e3 * b * h * h / 3, "kN");
    line("node A = (0 m, 0 m)  node B = (0 m, 3 m)  support fixed on A");
    line("member C = frame(A, B, %s)", columnSection(b, h));
    line("load force(x = W, y = -D - L) on B");
    line("load force(m = L * %.3f m) on B", random.nextBoolean() ? 0 : h * between(-0.4, 0.4));
    line("check c = column_interaction(error) on C");
  }

  /** Some have no steel at the top, and wind may lift them. */
  private void beam() {
    double h = between(0.35, 0.7);
    double steel = between(0.003, 0.025);
    double load = between(0.3, 0.6) * Math.min(steel, 0.015) * 0.2 * h * 500e3 * 0.8 * h * 8 / 25;
    gravity(load, "kN/m");
    wind(load * between(0.05, 0.25), "kN/m");
    line("node A = (0 m, 0 m)  node B = (5 m, 0 m)  support pinned on A  support roller on B");
    line("member M = frame(A, B, %s)", rectangle(0.2, h, random.nextBoolean() ? 0 : 0.001, steel));
    line("load uniform(D + L + W) on M");
    line("check b = beam_bending(error) on M");
  }

  private void frame(double load, double wind) {
    gravity(load, "kN/m");
    wind(wind, "kN");
    line(
        "grid(bays = %d, span = %.1f m, storeys = %d, height = 3 m, base = %s)",
        random.nextInt(1, 3), between(4, 6.5), random.nextInt(1, 4), oneOf("fixed", "pinned"));
    line("load uniform(D + L) on beams");
    line("load force(x = W) on nodes(line = 1)");
  }

  private void concreteFrame() {
    frame(between(18, 40), between(3, 14));
    line(
        "assign %s to beams",
        rectangle(0.2, between(0.45, 0.6), between(0.005, 0.012), between(0.005, 0.012)));
    line("assign %s to columns", columnSection(between(0.2, 0.35), between(0.3, 0.45)));
    line("check b = beam_bending(error) on beams");
    line("check c = column_interaction(error) on columns");
  }

  private void steelFrame() {
    frame(between(20, 50), between(6, 25));
    line(
        "assign steel_section(53.8 cm^2, 8356 cm^4, built * 628 cm^3, steel(0.7 * fy)) to members");
    line("check b = beam_bending(error) on members");
    line("check d = drift(%.0f)", between(60, 200));
  }
}
