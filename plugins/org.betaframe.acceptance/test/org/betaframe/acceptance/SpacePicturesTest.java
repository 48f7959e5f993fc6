package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.application.working.Glossary;
import org.betaframe.cli.ExitCode;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.report.elevation.Viewport;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans, elevations and whole views of space frames. */
class SpacePicturesTest {
  private static final String SECTION =
      "section s = elastic(E = 200 GPa, G = 80 GPa, A = 50 cm^2, I = 8000 cm^4, I_weak = 2000 cm^4, J = 4000 cm^4)\n";

  /** A post of 3 m with an arm of 2 m along z, pushed down and along x at the tip. */
  private static final String GALLOWS =
      SECTION
          + """
      node A = (0 m, 0 m, 0 m)  node B = (0 m, 3 m, 0 m)  node C = (0 m, 3 m, 2 m)
      member post = frame(A, B, s)  member arm = frame(B, C, s)
      support fixed on A
      load force(x = 3 kN, y = -10 kN) on C
      """;

  private static final String BUILDING =
      SECTION
          + """
      random w ~ normal(mean = 10 kN/m, cov = 0.2)
      grid(span = [6 m, 4 m], storeys = 2, height = 3 m, depth = [5 m])
      assign s to members
      load uniform(w) on beams
      check bending = limit(150 kN*m - peak_moment(it)) on beams
      target 3
      scenario loss for c of columns(storey = 1) { remove c }
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.frame"), text).toString();
  }

  private List<String> drawn(String text, String... options) throws Exception {
    return PicturesTest.texts(
        Run.of(
            Stream.concat(Stream.of("draw", file(text)), Stream.of(options))
                .toArray(String[]::new)));
  }

  private Scene scene(String text, Look look) throws IOException {
    Compilation compilation = StudyCompiler.compile(file(text), Sources.DISK, Map.of());
    return Scene.of(
        StudyRunner.onThreads(1).run(compilation, Monitor.SILENT),
        new Glossary(compilation),
        Choice.WORST,
        look,
        null);
  }

  @Test
  void anElevationShowsTheBendingInItsPlaneAboutEitherAxis() throws Exception {
    // The post bends about its weak axis here, by 10 kN × 2 m all along.
    assertThat(drawn(GALLOWS, "--view", "x=0", "--layers", "moment,reactions"))
        .contains("Ry 10 kN", "Mx -20 kN·m")
        .filteredOn(text -> text.matches("-?[\\d.]+"))
        .hasSize(2)
        .allMatch(text -> text.endsWith("20"));
    assertThat(drawn(GALLOWS, "--layers", "torsion")).contains("6");
    assertThat(drawn(GALLOWS, "--layers", "weak_moment"))
        .containsAnyOf("6", "-6")
        .containsAnyOf("20", "-20");
    assertThat(drawn(GALLOWS, "--view", "x=0")).contains("10 kN").doesNotContain("3 kN");
    assertThat(drawn(GALLOWS)).contains("10 kN", "3 kN");
  }

  @Test
  void momentsStandOnTheStretchedSide() throws IOException {
    Scene scene = scene(GALLOWS, new Look(Set.of(Layer.MOMENT), null, null, true, "x=0"));
    Elevation elevation = Elevation.of(scene);
    Viewport viewport = elevation.fit(600, 600);
    Point knee = viewport.toPixel(scene.position(scene.members().get(0).end()));
    List<Point> outlines =
        elevation.picture(viewport).marks().stream()
            .filter(mark -> mark instanceof Mark.Area area && area.fill().alpha() < 255)
            .flatMap(mark -> ((Mark.Area) mark).points().stream())
            .toList();
    assertThat(outlines)
        .anyMatch(point -> point.x() < knee.x() - 20)
        .anyMatch(point -> point.y() < knee.y() - 20)
        .noneMatch(point -> point.x() > knee.x() + 0.01 && point.y() > knee.y() + 0.01);
  }

  @Test
  void theTablesAndTheDeformedShapeHaveAllSixFreedoms() throws IOException {
    Scene scene = scene(GALLOWS, Look.of());
    assertThat(ResponseTable.reactions(scene).describe("A"))
        .hasValue("Rx = -3 kN, Ry = 10 kN, Rz = 0 kN, Mx = -20 kN·m, My = -6 kN·m, Mz = 9 kN·m");
    assertThat(ResponseTable.forces(scene).describe("post").orElseThrow())
        .contains("N start = -10 kN", "T = 6 kN·m");
    // The top of the post moves along z by M L² / 2 EI.
    assertThat(ResponseTable.displacements(scene).describe("B").orElseThrow())
        .contains("uz = 22.5 mm");
    assertThat(scene.solution().profiles().get("arm").stations().get(0).dz())
        .isCloseTo(0.0225, within(1e-12));
  }

  @Test
  void aPlanHoldsItsFloorAndTheColumnsBelowIt() throws Exception {
    List<String> plan = drawn(BUILDING, "--view", "level=1", "--layers", "dimensions");
    assertThat(plan)
        .contains("B1_2_2", "G1_3_1", "C1_1_1", "6 m", "4 m", "5 m")
        .doesNotContain("B2_1_1", "C2_1_1", "3 m");
    assertThat(plan)
        .containsSequence(
            "G1_3_1",
            "β " + Figures.fixed(Run.study(BUILDING).beta("scenario=base", "member=G1_3_1"), 2));
    assertThat(Run.of("draw", file(BUILDING), "--view", "line=4").err())
        .contains(
            "there is no view 'line=4'; there are whole, losses, level=0, level=1, level=2, row=1, row=2, line=1");
    assertThat(
            Run.of(
                    "draw",
                    file("random X ~ normal(mean = 0, sd = 1)\ncheck c = limit(3 - X)"),
                    "--view",
                    "all")
                .err())
        .contains("are for space frames");
  }

  @Test
  void aSkewPitchedHallHasItsRoofAndItsGables() throws IOException {
    String hall =
        SECTION
            + """
        node A = (0 m, 0 m, 0 m)  node B = (0 m, 4 m, 0 m)  node C = (4 m, 5 m, 3 m)  node D = (8 m, 4 m, 6 m)  node E = (8 m, 0 m, 6 m)
        node F = (0 m, 0 m, 5 m)  node H = (0 m, 4 m, 5 m)
        member c1 = frame(A, B, s)  member c2 = frame(E, D, s)  member c3 = frame(F, H, s)
        member r1 = frame(B, C, s)  member r2 = frame(C, D, s)  member hip = frame(H, C, s)  member eave = frame(B, H, s)
        support fixed on [A, E, F]
        """;
    List<Cutaway> cuts = scene(hall, Look.of()).cuts();
    assertThat(cuts)
        .extracting(Cutaway::name)
        .containsExactly("whole", "y=0", "roof", "x=0", "A-E");
    assertThat(cuts.get(2).parts()).contains("r1", "r2", "hip", "eave").doesNotContain("c1");
    assertThat(cuts.get(4).parts()).contains("c1", "r1", "r2", "c2").doesNotContain("hip");
  }

  @Test
  void thePlanOfLossesGivesEachColumnTheLeastBetaOfItsScenario() throws Exception {
    Run run = Run.study(BUILDING);
    List<String> plan = drawn(BUILDING, "--view", "losses");
    for (String column : List.of("C1_1_1", "C1_2_1", "C1_3_1", "C1_1_2", "C1_2_2", "C1_3_2")) {
      double least =
          run.rows("results", "scenario=loss[" + column + "]").stream()
              .mapToDouble(row -> Run.number(row, "beta"))
              .min()
              .orElseThrow();
      assertThat(plan).containsSequence(column, "β " + Figures.fixed(least, 2));
    }
  }

  @Test
  void aLossThatLeavesAMechanismSaysSoOnThePlan() throws Exception {
    String study =
        GALLOWS
            + "random R ~ normal(mean = 50 kN*m, cov = 0.1)\ncheck c = limit(R - peak_moment(it)) on arm\nscenario lost { remove post }";
    Run run = Run.of("draw", file(study), "--view", "losses");
    assertThat(PicturesTest.texts(run)).containsSequence("post", "mechanism");
    assertThat(run.exit()).isEqualTo(ExitCode.NO_ANSWER);
  }

  @Test
  void orbitingKeepsTheMiddleAndAMemberCanBePickedFromAnySide() throws IOException {
    Scene scene = scene(GALLOWS, Look.of());
    Elevation elevation = Elevation.of(scene);
    Viewport viewport = elevation.fit(600, 600);
    Member arm = scene.members().get(1);
    for (int turn = 0; turn < 6; turn++) {
      Point before = viewport.toPixel(scene.position(arm.end()));
      viewport = viewport.orbited(130, 9, scene.middle());
      assertThat(viewport.toPixel(scene.position(arm.end())).minus(before).length())
          .isGreaterThan(20);
      assertThat(viewport.toPixel(scene.middle()).minus(new Point(300, 300)).length())
          .isLessThan(150);
      assertThat(
              elevation.pick(
                  viewport,
                  viewport.toPixel(
                      scene.position(arm.start()).towards(scene.position(arm.end()), 0.7))))
          .hasValue(arm);
    }
  }

  @Test
  void theReportHasPlansElevationsAndTheLosses() throws IOException {
    Run run = Run.of("report", file(BUILDING));
    assertThat(run.err()).doesNotContain("error");
    assertThat(run.out())
        .containsSubsequence(
            "After the loss of each column",
            "lost columns at y = 0 m",
            "whole frame",
            "plan of level 1",
            "elevation of row 1",
            "elevation of line 1",
            "My (kN·m)",
            "M of this plane",
            "weak M max",
            "√(Σ u²)");
  }

  @Test
  void aWorkedMarginTellsTheWeakAxisAndTorsionFromTheStrong() throws IOException {
    String study =
        GALLOWS
            + "random R ~ normal(mean = 50 kN*m, cov = 0.1)\ncheck c = limit(R - abs(weak_moment(post, 0)) - moment(post, 0) - torsion(post))";
    assertThat(Run.of("report", file(study)).out())
        .contains(
            "the moment in post (weak axis) at its start",
            "the moment in post at its start",
            "the torsion in post",
            "right-hand rule");
  }
}
