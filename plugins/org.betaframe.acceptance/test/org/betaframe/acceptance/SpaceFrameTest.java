package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceFrameTest {
  private static final String SECTION =
      "section s = elastic(E = 200 GPa, G = 80 GPa, A = 50 cm^2, I = 8000 cm^4, I_weak = 2000 cm^4, J = 1000 cm^4)\n";
  private static final String BENT =
      SECTION
          + """
      node A = (0 m, 0 m)  node B = (4 m, 0 m, 0 m)  node C = (4 m, 0 m, 3 m)
      member first = frame(A, B, s)
      member second = frame(B, C, s)
      support fixed on A
      """;

  @TempDir Path folder;

  @Test
  void bentCantileverSinksByBendingAndTwist() {
    Run run =
        Run.study(
            BENT
                + """
        load force(y = -10 kN) on C
        output tip = uy(C)  output twist = torsion(first)  output wall = reaction_mx(A)
        scenario rolled { member second = frame(C, B, s, roll = 90 deg) }
        """);
    double rest = 64 / (3 * 16e6) + 9 * 4 / 8e5;
    assertThat(run.output("tip", "scenario=base"))
        .isCloseTo(-1e4 * (rest + 27 / (3 * 16e6)), withinPercentage(1e-8));
    assertThat(run.output("tip", "scenario=rolled"))
        .isCloseTo(-1e4 * (rest + 27 / (3 * 4e6)), withinPercentage(1e-8));
    assertThat(run.output("twist", "scenario=base")).isCloseTo(3e4, within(1e-6));
    assertThat(run.output("wall", "scenario=base")).isCloseTo(-3e4, within(1e-6));
  }

  @Test
  void aBeamSagsPositivelyHoweverItIsDrawnAndMaySpinBetweenPins() {
    Run run =
        Run.study(
            SECTION
                + """
        node A = (0 m, 0 m, 0 m)  node B = (-3 m, 0 m, -4 m)
        member M = frame(A, B, s)
        support pinned on nodes
        load uniform(8 kN/m) on M
        load uniform(4 kN/m, direction = sideways) on M
        output strong = moment(M, 0.5)  output weak = weak_moment(M, 0.5)
        output bow = peak_deflection(weak_axis(M))
        random R ~ normal(mean = 1 m, sd = 0.1 m)
        check c = limit(R - ux(A))
        scenario twisted { load force(mx = 1 kN*m) on B }
        """);
    assertThat(run.output("strong", "scenario=base")).isCloseTo(25e3, within(1e-6));
    assertThat(run.output("weak", "scenario=base")).isCloseTo(12.5e3, within(1e-6));
    assertThat(run.output("bow", "scenario=base"))
        .isCloseTo(5 * 4e3 * 625 / (384 * 4e6), within(1e-12));
    assertThat(run.result("scenario=twisted").get("status").getAsString()).isEqualTo("mechanism");
  }

  @Test
  void aPinnedPortalFallsOutOfItsPlane() {
    Run run =
        Run.study(
            SECTION
                + """
        node A = (0 m, 0 m, 0 m)  node B = (0 m, 3 m)  node C = (5 m, 3 m)  node D = (5 m, 0 m)
        member L = frame(A, B, s)  member T = frame(B, C, s)  member R = frame(D, C, s)
        support pinned on [A, D]
        random F ~ normal(mean = 10 kN, sd = 2 kN)
        load force(x = F) on B
        check c = limit(20 mm - ux(B))
        scenario held { support hold(z) on B }
        """);
    assertThat(run.result("scenario=base").get("reason").getAsString())
        .contains("can move along z");
    assertThat(run.beta("scenario=held")).isPositive();
  }

  @Test
  void aStrutBucklesAboutItsWeakAxis() {
    Run run =
        Run.study(
            SECTION
                + """
        node A = (0 m, 0 m, 0 m)  node B = (0 m, 4 m, 0 m)
        member M = frame(A, B, s, roll = 30 deg)
        support fixed on A
        load force(y = -100 kN) on B
        output factor = critical_factor()
        """);
    assertThat(run.output("factor"))
        .isCloseTo(Math.PI * Math.PI * 4e6 / 64 / 1e5, withinPercentage(0.01));
  }

  /** The values are those that OpenSees prints for the export of this file. */
  @Test
  void anIrregularFrameAgreesWithOpenSees() {
    Run run = Run.file(Path.of("../../releng/crosscheck/space.frame"));
    Map<String, double[]> expected =
        Map.of(
            "base",
                new double[] {
                  0.0016594006,
                  0.0074057051,
                  -0.0015328757,
                  60117.819,
                  -4770.0502,
                  58487.108,
                  13891.411
                },
            "second",
                new double[] {
                  0.0017104665,
                  0.0078463016,
                  -0.0015230346,
                  60742.291,
                  -4743.244,
                  60540.597,
                  14139.183
                });
    List<String> names =
        List.of(
            "displacements0 P211",
            "displacements2 P211",
            "displacements3 P211",
            "reactions2 P000",
            "reactions4 P000",
            "end_moments0 C111",
            "weak_end_moments0 C111");
    expected.forEach(
        (scenario, values) -> {
          for (int i = 0; i < values.length; i++) {
            String[] name = names.get(i).split(" ", -1);
            assertThat(run.output(name[0], "member=" + name[1], "scenario=" + scenario))
                .as(names.get(i))
                .isCloseTo(values[i], withinPercentage(scenario.equals("base") ? 1e-4 : 0.3));
          }
        });
    assertThat(Run.of("export", "../../releng/crosscheck/space.frame").out())
        .contains("\"-ndm\", 3", "ops.rigidDiaphragm(2, ", "\"-releasey\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aTurnedBuildingHasTheSameBetaAndSamplingAgrees(int seed) {
    Run plain =
        Run.study(
            RandomSpaceFrames.draw(seed, 0, false)
                + "analysis f = form()\nanalysis s = importance_sampling(2000)");
    Run turned = Run.study(RandomSpaceFrames.draw(seed, 0.9 + seed, false));
    for (String check : List.of("check=sagging", "check=column")) {
      double beta = plain.beta(check, "analysis=f");
      assertThat(turned.beta(check)).isCloseTo(beta, within(1e-4));
      assertThat(plain.beta(check, "analysis=s")).isCloseTo(beta, within(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void gradientsAreThoseOfDifferences(int seed) throws IOException {
    Case studyCase =
        compile(
            RandomSpaceFrames.draw(seed, seed % 3, true)
                + (seed < 3 ? "" : "solver second_order()\n")
                + """
        member rod = tie(P00, P11, bar(E, 5 cm^2))
        support spring(kz = K / 1 m^2, kry = K) on P20
        load sway(r / 20, direction = z) on nodes
        output o1 = uz(P23)  output o2 = rx(P12)  output o3 = reaction_mx(P00)  output o4 = reaction_z(P20)
        output o5 = torsion(C21)  output o6 = critical_factor()  output o7 = deflection(weak_axis(B10), 0.4)
        output o8 = sum(over(critical_sections(B10), it.Mz + it.N * 1 m))
        output o9 = reaction_x(P00) + axial(rod, 0)
        """);
    Evaluator evaluator = new PreparedCase(studyCase.model()).newEvaluator();
    double[] point = studyCase.variables().means();
    for (Expr formula :
        Stream.concat(
                studyCase.outputs().stream().map(Output::formula),
                studyCase.checks().stream().map(check -> check.limit().margin()))
            .toList()) {
      Evaluator.Compiled compiled = evaluator.compile(formula);
      double[] gradient = new double[point.length];
      double value = compiled.valueAndGradient(point, gradient);
      for (int i = 0; i < point.length; i++) {
        double[] moved = point.clone();
        moved[i] = point[i] * (1 + 1e-4);
        double above = compiled.value(moved);
        moved[i] = point[i] * (1 - 1e-4);
        double difference = (above - compiled.value(moved)) / 2e-4;
        assertThat(gradient[i] * point[i])
            .as("variable %s of %s", i, value)
            .isCloseTo(difference, within(1e-5 * (Math.abs(value) + Math.abs(difference))));
      }
    }
  }

  @Test
  void theReducedBasisGivesTheFullSolution() throws IOException {
    Case studyCase = compile(RandomSpaceFrames.draw(1, 0.4, false));
    PreparedCase prepared = new PreparedCase(studyCase.model());
    Evaluator quick = prepared.newQuickEvaluator();
    double[] point = studyCase.variables().means();
    point[0] *= 0.7;
    point[3] *= -4;
    for (Check check : studyCase.checks()) {
      Expr margin = check.limit().margin();
      double[] full = new double[point.length];
      double[] reduced = new double[point.length];
      assertThat(quick.compile(margin).valueAndGradient(point, reduced))
          .isCloseTo(
              prepared.newEvaluator().compile(margin).valueAndGradient(point, full),
              withinPercentage(1e-4));
      assertThat(reduced[0]).isCloseTo(full[0], withinPercentage(1e-3));
    }
  }

  private Case compile(String text) throws IOException {
    Compilation compilation =
        StudyCompiler.compile(
            Files.writeString(folder.resolve("a.frame"), text).toString(), Sources.DISK, Map.of());
    assertThat(compilation.study()).as("%s", compilation.diagnostics()).isNotNull();
    return compilation.study().cases().get(0);
  }

  @Test
  void aPlaneFrameWrittenInSpaceKeepsItsBetaAndItsSigns() {
    String plane =
        """
        import "library:en1993"
        random q ~ gumbel(mean = 20 kN/m, cov = 0.25)
        random fy ~ lognormal(mean = 380 MPa, cov = 0.07, nominal = 355 MPa)
        node A = (0 m, 0 m)  node B = (-0.4 m, 4 m)  node C = (7 m, 5 m)  node D = (7 m, 0 m)
        member L = frame(A, B)  member T = frame(C, B, end_spring = 9 MN*m)  member R = frame(C, D)
        assign profile("HEB 220", steel(fy)) to members
        support fixed on [A, D]
        load uniform(-q, direction = across) on T
        load force(m = 9 kN*m, x = q * 1 m, at = 0.4) on R
        scenario second { solver second_order() }
        check signed = limit(200 kN*m - max_moment(T))
        check code = en1993_member() on members
        check sway = drift(ratio = 100)
        output m = moment(it, 0.3) on members
        """;
    Run flat = Run.study(plane);
    Run space =
        Run.study(
            plane.replace("(0 m, 0 m)", "(0 m, 0 m, 0 m)") + "support hold(z, rx, ry) on nodes");
    assertThat(flat.rows("results")).hasSize(10);
    for (int i = 0; i < 10; i++) {
      assertThat(Run.number(space.rows("results").get(i), "beta"))
          .as("%s", flat.rows("results").get(i))
          .isCloseTo(Run.number(flat.rows("results").get(i), "beta"), within(2e-3));
    }
    for (int i = 0; i < 6; i++) {
      assertThat(Run.number(space.rows("outputs").get(i), "value"))
          .isCloseTo(Run.number(flat.rows("outputs").get(i), "value"), withinPercentage(0.01));
    }
  }

  @Test
  void driftFailsAlongZToo() {
    Run run =
        Run.study(
            SECTION
                + """
        node A = (0 m, 0 m, 0 m)  node B = (0 m, 3 m, 0 m)
        member M = frame(A, B, s)
        support fixed on A
        random F ~ normal(mean = 0 kN, sd = 1 kN)
        load force(x = F, z = F - 0.5 kN) on B
        check both = drift(ratio = 300) on M
        check one = drift(ratio = 300, direction = x)
        """);
    assertThat(run.beta("check=both")).isCloseTo(0.01 * 3 * 4e6 / 27 / 1e3 - 0.5, within(1e-6));
    assertThat(run.result("check=both").toString()).contains("drift backward");
    assertThat(run.beta("check=one")).isCloseTo(0.01 * 3 * 16e6 / 27 / 1e3, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      solver nonlinear()                                     | plane frames only
      output o = collapse_factor()                           | plane frames only
      member third = frame(A, C, elastic(1 GPa, 1 m^2, 1 m^4)) | needs 'I_weak', which that of third lacks
      support diaphragm on nodes                             | A is held in its floor's plane
      load force(mx = 1 kN*m, at = 0.5) on first             | this moment twists first
      member third = frame(A, C, s, roll = 90)               | give degrees
      load uniform(1 kN/m) on weak_axis(first)               | name the member itself
      load floor_load(1 kPa) on members                      | close no panel
      load wind_load(1 kPa) on nodes                         | span no area
      scenario lost { remove suddenly(first) }               | first is not one
      """)
  void whatASpaceFrameCannotDoIsRefusedAtItsLine(String statement, String message) {
    Run run = Run.study(BENT + statement);
    assertThat(run.row("diagnostics", "severity=error", "line=6").get("message").getAsString())
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load force(z = 1 kN) on N1_1",
        "output o = uz(N1_1)",
        "output o = torsion(B1_1)",
        "load uniform(1 kN/m, direction = forward) on beams",
        "support diaphragm on nodes(level = 1)",
        "support hold(z) on N1_1",
        "member M = frame(N0_1, N1_2, s, roll = 1)",
        "load floor_load(1 kPa) on beams"
      })
  void aPlaneStudyDropsNothingThatPointsOutOfIt(String statement) {
    Run run =
        Run.study(
            SECTION
                + "grid(bays = 1, span = 4 m, storeys = 1, height = 3 m)\nassign s to members\n"
                + statement);
    assertThat(run.row("diagnostics", "severity=error", "line=4").get("message").getAsString())
        .contains("needs a space frame");
  }

  @Test
  void theNewWordsAreStillFreeAsNames() {
    for (String name :
        List.of(
            "torsion",
            "uz",
            "weak_axis",
            "key_columns",
            "suddenly",
            "diaphragm",
            "hold",
            "G1_1_1",
            "C1_1_1")) {
      Run run =
          Run.study(
              SECTION
                  + """
          grid(bays = 1, span = 4 m, storeys = 1, height = 3 m)
          member X = frame(N0_1, N1_2)
          assign s to members
          random R ~ normal(mean = 3, sd = 1)
          check X = limit(R)
          output b = beta(X)
          output l = length(X)
          """
                      .replace("X", name));
      assertThat(run.output("b")).isCloseTo(3, within(1e-6));
      assertThat(run.output("l")).isEqualTo(5);
    }
  }
}
