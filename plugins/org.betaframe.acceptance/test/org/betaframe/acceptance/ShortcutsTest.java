package org.betaframe.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.engine.schedule.Plan;
import org.betaframe.engine.schedule.Runner;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every fast path against the plain one, on random frames. */
class ShortcutsTest {
  /** Which parts of the stiffness are random. */
  enum Stiffness {
    FIXED,
    ONE_MODULUS,
    TWO_MODULI,
    DIMENSIONS,
    EACH_MEMBER
  }

  private static String study(Stiffness stiffness, SplittableRandom random) {
    int bays = random.nextInt(1, 4);
    int storeys = random.nextInt(2, 6);
    StringBuilder text =
        new StringBuilder(
            """
        random E1 ~ lognormal(mean = 30 GPa, cov = 0.2)
        random E2 ~ normal(mean = 25 GPa, cov = 0.12)
        random z ~ normal(mean = 1, sd = 0.05)
        random q ~ gumbel(mean = 20 kN/m, cov = 0.3)
        random W ~ gumbel(mean = 8 kN, cov = 0.4)
        random d ~ lognormal(mean = 3 mm, cov = 0.4)
        random R ~ lognormal(mean = 150 kN*m, cov = 0.1)
        correlate q, W = 0.3
        let shape(E, h) = elastic(E = E, A = 25 cm * h, I = 25 cm * h^3 / 12)
        load uniform(q + 5 kN/m) on beams
        load uniform(2 kN/m) on columns
        load force(x = W) on nodes(line = 1)
        load point(2 * W, at = 0.3) on B1_1
        support spring(ky = 400 MN/m) on N0_2
        check peak = limit(R - peak_moment(it)) on members(storey = 1)
        check ends = limit(R + moment(it, 1) - 0.1 m * shear(it, 0.2)) on beams(bay = 1)
        check sway = limit(40 mm - ux(N2_1) - reaction_y(N0_1) / 1 GN * 1 m)
        scenario sunk { settle N0_1 by d  settle N0_2 by 2 mm  member B2_1 = frame(N2_1, N2_2, hinge = start) }
        analysis first = form()
        analysis rows = monte_carlo(600) for ends, sway
        analysis extremes = monte_carlo(300) for peak
        """);
    text.append("grid(span = ")
        .append(sizes(bays, 4, 7, random))
        .append(", height = ")
        .append(sizes(storeys, 2.8, 4, random))
        .append(random.nextBoolean() ? ", base = pinned)\n" : ")\n");
    for (int storey = 1; storey <= storeys; storey++) {
      for (int place = 1; place <= 2 * bays + 1; place++) {
        boolean beam = place <= bays;
        String name = (beam ? "B" : "C") + storey + "_" + (beam ? place : place - bays);
        text.append(
            stiffness == Stiffness.EACH_MEMBER
                ? "random E" + name + " ~ lognormal(mean = 30 GPa, cov = 0.2)\n"
                : "");
        String modulus =
            switch (stiffness) {
              case FIXED -> "30 GPa";
              case ONE_MODULUS -> "E1";
              case TWO_MODULI, DIMENSIONS -> beam ? "E1" : "E2";
              case EACH_MEMBER -> "E" + name;
            };
        text.append("assign shape(")
            .append(modulus)
            .append(", ")
            .append(random.nextInt(35, 60))
            .append(stiffness == Stiffness.DIMENSIONS ? " cm * z" : " cm")
            .append(") to ")
            .append(name)
            .append('\n');
      }
    }
    return text.toString();
  }

  private static String sizes(int count, double least, double most, SplittableRandom random) {
    return random
        .doubles(count, least, most)
        .mapToObj(size -> size + " m")
        .collect(joining(", ", "[", "]"));
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.EnumSource(Stiffness.class)
  void noShortcutChangesAResult(Stiffness stiffness) {
    SplittableRandom random = new SplittableRandom(stiffness.name().length());
    for (int frame = 0; frame < 3; frame++) {
      assertSameAsThePlainWay(study(stiffness, random), 1e-5);
    }
  }

  /** Gives the results of the plain way. */
  private static List<Result> assertSameAsThePlainWay(String text, double inBeta) {
    Compilation compilation = StudyCompiler.compile("a.frame", file -> text, Map.of());
    assertThat(compilation.diagnostics()).isEmpty();
    List<Result> quick = StudyRunner.onThreads(2).run(compilation, Monitor.SILENT).results();
    List<Result> plain =
        Runner.run(
                compilation.study(),
                compilation.cases(),
                new Plan(2, true, null, TaskExecutor.THREADS, false),
                Monitor.SILENT)
            .results();
    assertThat(quick).hasSameSizeAs(plain).isNotEmpty();
    for (int i = 0; i < plain.size(); i++) {
      String row = plain.get(i).check().label();
      assertThat(quick.get(i).finding().status())
          .as(row)
          .isEqualTo(plain.get(i).finding().status());
      assertThat(quick.get(i).sampling()).as(row).isEqualTo(plain.get(i).sampling());
      if (plain.get(i).finding() instanceof Finding.Reliability expected) {
        assertThat(((Finding.Reliability) quick.get(i).finding()).beta())
            .as(row)
            .isCloseTo(expected.beta(), within(inBeta));
      }
    }
    return plain;
  }

  /** The modulus is normal, so the searches reach frames that buckle. */
  @ParameterizedTest
  @ValueSource(strings = {"", ", depth = [5 m]"})
  void secondOrderBasisChangesNoResult(String depth) {
    String text =
        """
        random E ~ normal(mean = 25 GPa, cov = 0.16)
        random q ~ gumbel(mean = 35 kN/m, cov = 0.3)
        random W ~ gumbel(mean = 6 kN, cov = 0.4)
        random R ~ lognormal(mean = 170 kN*m, cov = 0.1)
        grid(span = [6 m], height = [4.5 m]%s)
        assign elastic(E = E, A = 0.09 m^2, I = 7e-4 m^4%s) to members
        load uniform(q) on beams
        load force(x = W) on nodes(line = 1)
        solver second_order()
        check peak = limit(R - peak_moment(it)) on columns(storey = 1)[1]
        check sway = drift(100)
        check buckles = limit(critical_factor() - 3)
        """
            .formatted(
                depth, depth.isEmpty() ? "" : ", I_weak = 6e-4 m^4, J = 1e-3 m^4, G = 0.4 * E");
    assertThat(assertSameAsThePlainWay(text, 1e-4))
        .allMatch(result -> result.finding() instanceof Finding.Reliability);
  }

  /** Its moment grows without bound just before buckling, which no search need follow. */
  @Test
  void verySafeColumnOfASwayFrameHasTheBetaOfBuckling() {
    Run run =
        Run.study(
            """
            random E ~ lognormal(mean = 30 GPa, cov = 0.1)
            random q ~ gumbel(mean = 40 kN/m, cov = 0.2)
            random R ~ lognormal(mean = 3000 kN*m, cov = 0.1)
            grid(bays = 2, span = 6 m, storeys = 3, height = 3 m)
            assign elastic(E = E, A = 0.09 m^2, I = 7e-4 m^4) to members
            load uniform(q) on beams
            load force(x = 0.1 kN) on nodes(line = 1)
            solver second_order()
            check bending = limit(R - peak_moment(it)) on columns(line = 2)
            check buckles = limit(critical_factor() - 1)
            """);
    double buckling = run.beta("check=buckles");
    assertThat(buckling).isGreaterThan(10);
    assertThat(run.rows("results", "check=bending"))
        .hasSize(3)
        .allSatisfy(row -> assertThat(Run.number(row, "beta")).isCloseTo(buckling, within(0.1)));
  }

  /** The beam's own design point lies beyond 6.67, where the stiffness is zero. */
  @Test
  void frameBucklesJustBeforeANormalStrengthVanishes() {
    Run run =
        Run.study(
            """
            random fc ~ normal(mean = 30 MPa, cov = 0.15)
            random q ~ gumbel(mean = 20 kN/m, cov = 0.2)
            grid(bays = 1, span = 6 m, storeys = 2, height = 3 m)
            assign rc_rectangle(18 cm, 18 cm, 4 cm^2, 4 cm^2, 4 cm, concrete(fc), steel(500 MPa)) to members
            load uniform(q) on beams
            solver second_order()
            check shear = limit(330 kN - shear(B1_1, 0))
            """);
    assertThat(run.result().get("mode").getAsString()).isEqualTo("buckling");
    assertThat(run.beta()).isBetween(6.6, 1 / 0.15);
  }

  @Test
  void towerOfFortyStoreysHasTheIndicesOfAnIndependentProgram() {
    Run run =
        Run.study(
            """
        random Eb ~ lognormal(mean = 30 GPa, cov = 0.10)
        random Ec ~ lognormal(mean = 35 GPa, cov = 0.10)
        random D ~ normal(mean = 28 kN/m, cov = 0.12)
        random L ~ gumbel(mean = 16 kN/m, cov = 0.40)
        random W ~ gumbel(mean = 20 kN, cov = 0.34)
        random Rb ~ lognormal(mean = 900 kN*m, cov = 0.08)
        grid(bays = 10, span = 6 m, storeys = 40, height = 3 m, base = fixed)
        assign elastic(E = Eb, A = 0.24 m^2, I = 0.0128 m^4) to beams
        assign elastic(E = Ec, A = 0.81 m^2, I = 0.0547 m^4) to columns
        load uniform(D + L) on beams
        load force(x = W) on nodes(line = 1)
        check bending = limit(Rb - peak_moment(it)) on [B1_1, B2_2, B4_3]
        """);
    Map.of("B1_1", 7.381, "B2_2", 6.322, "B4_3", 6.023)
        .forEach(
            (member, beta) ->
                assertThat(run.beta("member=" + member)).isCloseTo(beta, within(1e-3)));
  }

  /**
   * With a load and a strength on each of 40 beams, FORM holds those that a member hardly feels.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", "correlate q, q = exp(-distance / 5 m)", "load uniform(p) on beams"})
  void holdingDistantVariablesHardlyChangesAResult(String more) {
    String text =
        """
      random q ~ gumbel(mean = 20 kN/m, cov = 0.3) on beams
      random p ~ normal(mean = 0 kN/m, sd = 3 kN/m) on beams
      random R ~ lognormal(mean = 170 kN*m, cov = 0.1) on members
      grid(bays = 10, span = 6 m, storeys = 4, height = 3 m)
      assign elastic(E = 30 GPa, A = 0.15 m^2, I = 3e-3 m^4) to members
      load uniform(q) on beams
      check peak = limit(R - peak_moment(it)) on [B1_1, B2_5, B4_10, C2_5, C4_1]
      check sway = limit(0.5 mm - abs(ux(N4_1)))
      """
            + more;
    Compilation compilation = StudyCompiler.compile("a.frame", file -> text, Map.of());
    List<Result> quick = StudyRunner.onThreads(2).run(compilation, Monitor.SILENT).results();
    List<Result> plain =
        Runner.run(
                compilation.study(),
                compilation.cases(),
                new Plan(2, true, null, TaskExecutor.THREADS, false),
                Monitor.SILENT)
            .results();
    assertThat(quick).hasSize(6);
    for (int i = 0; i < plain.size(); i++) {
      assertThat(((Finding.Reliability) quick.get(i).finding()).beta())
          .as(plain.get(i).check().label())
          .isCloseTo(((Finding.Reliability) plain.get(i).finding()).beta(), withinPercentage(0.2));
    }
  }
}
