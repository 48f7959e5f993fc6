package org.betaframe.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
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
import org.betaframe.report.elevation.Scene;
import org.betaframe.report.elevation.Viewport;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Results;
import org.betaframe.study.unit.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** The commands draw, plot and report. */
class PicturesTest {
  private static final String EXAMPLE =
      Run.EXAMPLES.resolve("column-removal/four-storey.frame").toString();
  private static final String BEAM =
      """
      title "</title><script>alert(1)</script> & co"
      random w ~ normal(mean = 8 kN/m, cov = 0.2)
      section s = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      node A = (0 m, 0 m)
      node B = (6 m, 0 m)
      member AB = frame(A, B, section = s)
      support fixed on A
      support roller on B
      load uniform(w) on AB
      check c = limit(54 kN*m - peak_moment(it)) on AB
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.frame"), text).toString();
  }

  static List<String> texts(Run run) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(run.out().getBytes(UTF_8)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void eachMemberHasItsNameAndItsBetaAsText() throws Exception {
    List<String> texts = texts(Run.of("draw", EXAMPLE, "--scenario", "loss[C1_4]"));
    var rows = Run.file(Path.of(EXAMPLE)).rows("results", "scenario=loss[C1_4]");
    assertThat(rows).hasSize(27);
    for (var row : rows) {
      assertThat(texts)
          .containsSequence(
              row.get("member").getAsString(),
              "β "
                  + Figures.fixed(row.get("beta").getAsDouble(), 2)
                  + (row.has("warnings") ? " !" : ""));
    }
    assertThat(texts).contains("C1_4", "removed");
  }

  /**
   * wL²/8 = 36 and 9wL²/128 = 20.25 kN·m; at the design point the wall's moment is the resistance.
   */
  @Test
  void proppedCantileverShowsItsTextbookForces() throws Exception {
    assertThat(texts(Run.of("draw", file(BEAM), "--layers", "moment")))
        .contains("-36", "β 2.50")
        .containsAnyOf("20.3", "20.2");
    assertThat(texts(Run.of("draw", file(BEAM), "--layers", "shear"))).contains("30", "-18");
    assertThat(
            texts(Run.of("draw", file(BEAM), "--layers", "moment,loads", "--design-point", "AB")))
        .contains("-54", "12 kN/m");
  }

  @Test
  void aMechanismSaysSoInPlaceOfADiagram() throws Exception {
    Run run = Run.of("draw", file(BEAM.replace("fixed", "roller")), "--layers", "deformed");
    assertThat(run.exit()).isEqualTo(ExitCode.NO_ANSWER);
    assertThat(texts(run)).contains("mechanism").noneMatch(text -> text.matches("β -?\\d.*"));
  }

  @Test
  void noLabelsOverlapOrLeaveThePictureAtAnyZoom() throws IOException {
    String tower =
        Files.readString(Path.of(EXAMPLE))
            .replace("storeys = 4", "storeys = 40")
            .replaceAll("(?s)check interaction.*", "target 3");
    Compilation compilation = StudyCompiler.compile(file(tower), Sources.DISK, Map.of());
    Glossary glossary = new Glossary(compilation);
    Results results = StudyRunner.onThreads(2).run(compilation, Monitor.SILENT);
    Elevation afar = Elevation.of(Scene.of(results, glossary, Choice.WORST, Look.of(), null));
    String worst = Collections.min(results.results(), Rating.WORST_FIRST).member();
    assertThat(afar.picture(afar.fit(600, 700)).texts())
        .anyMatch(text -> text.startsWith(worst + " β "));
    Random random = new Random(1);
    for (Layer layer : Layer.values()) {
      Elevation elevation =
          Elevation.of(Scene.of(results, glossary, Choice.WORST, Look.of(layer), null));
      for (double zoom : new double[] {1, 3, 6, 14}) {
        Viewport viewport =
            elevation
                .fit(400 + random.nextInt(500), 700)
                .zoomed(zoom, new Point(300, random.nextInt(700)));
        List<java.awt.geom.Rectangle2D> boxes = new ArrayList<>();
        for (Mark mark : elevation.picture(viewport).marks()) {
          if (mark instanceof Mark.Label label) {
            double width = label.lettering().width(label.text());
            double size = label.lettering().size();
            var box =
                new java.awt.geom.Rectangle2D.Double(
                    label.at().x() - (label.anchor() == Mark.Anchor.MIDDLE ? width / 2 : 0),
                    label.at().y() - size / 2,
                    width,
                    size);
            assertThat(boxes).as(label.text()).noneMatch(box::intersects);
            assertThat(new java.awt.Rectangle(viewport.width(), viewport.height()).contains(box))
                .as(label.text())
                .isTrue();
            boxes.add(box);
          }
        }
        assertThat(boxes).hasSizeGreaterThan(6);
      }
    }
  }

  @Test
  void aSweepGivesASeriesForEachValueOfTheOther() throws Exception {
    String study =
        file(
            "sweep R = [3 kN, 4 kN, 5 kN]\nsweep v = [0.1, 0.2]\nrandom S ~ normal(mean = 2 kN, cov = v)\ncheck c = limit(R - S)\ntarget 3\noutput twice = 2 * R as kN");
    assertThat(texts(Run.of("plot", study)))
        .contains("β of c against R", "R (kN)", "v = 0.1", "v = 0.2", "target 3", "twice (kN)");
    assertThat(texts(Run.of("plot", study, "--x", "v", "--only", "β")))
        .contains("R = 4 kN")
        .doesNotContain("twice (kN)");
  }

  @Test
  void samplingGivesItsConvergenceAndAColumnItsDiagram() throws Exception {
    assertThat(
            texts(
                Run.of(
                    "plot", file(BEAM + "analysis mc = monte_carlo(samples = 100000, seed = 1)"))))
        .contains("estimate, with 95 % interval");
    assertThat(texts(Run.of("plot", EXAMPLE, "--member", "C1_2")))
        .contains("α²", "N–M diagram of C1_2");
  }

  @Test
  void theReportHoldsInputsResultsAndProvenanceAndNoScript() throws IOException {
    String html =
        Run.of(
                "report",
                file(
                    BEAM
                        + "let L = 2 * 3 m\ntarget 3\nanalysis mc = monte_carlo(samples = 100000, seed = 77)"))
            .out();
    assertThat(html)
        .contains(
            "&lt;script&gt;alert(1)",
            "seed 77",
            "SHA-256",
            "1.6 kN/m",
            ">6 m<",
            "Targets missed, or not shown to be met: 1 of 1",
            "<svg",
            "Convergence")
        .doesNotContain("<script", "src=")
        .doesNotContainPattern("href=\"[^#]");
  }

  @Test
  void theReportPutsARealMissBeforeTooFewSamplesAndGivesEachReasonOnce() throws IOException {
    String study =
        """
        random S ~ normal(mean = 0, sd = 1)
        check ample = limit(8 - S)
        check vast = limit(9 - S)
        check weak = limit(1 - S)
        target 4
        analysis mc = monte_carlo(samples = 1000, seed = 1)
        """;
    assertThat(Run.of("report", file(study)).out())
        .containsSubsequence(
            "Governing results</h2>", ">weak<", ">ample<", "Warnings and notes</h2>")
        .containsOnlyOnce("none of 1000 samples failed")
        .contains("base: ample, vast");
  }

  @Test
  void badInputOrABadOptionLeavesAnEarlierFileAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("out.svg"), "earlier");
    Run unknown = Run.of("draw", file(BEAM), "--scenario", "nope", "-o", out.toString());
    assertThat(unknown.err()).contains("there is no scenario 'nope'; there are base");
    assertThat(
            List.of(
                unknown,
                Run.of("plot", file(BEAM), "-o", out.toString()),
                Run.of("report", file("let = ="), "-o", out.toString()),
                Run.of("draw", file(BEAM), "-o", file(BEAM))))
        .allMatch(run -> run.exit() == ExitCode.BAD_INPUT);
    assertThat(out).hasContent("earlier");
    assertThat(Run.of("draw", file(BEAM), "-o", folder.resolve("no/such.svg").toString()).err())
        .contains("cannot write", "no such folder");
  }

  /** The margin is R of the beam less 3 + X, all with a deviation of 1, so R has half of it. */
  @Test
  void theVariablesOfAMemberHaveTheirImportanceDrawnOnIt() throws Exception {
    String study =
        BEAM
            + "random R ~ normal(mean = 6, sd = 1) on members\nrandom X ~ normal(mean = 0, sd = 1)\ncheck own = limit(R - 3 - X) on AB";
    assertThat(texts(Run.of("draw", file(study), "--layers", "importance"))).contains("α² 50 %");
    assertThat(String.join(" ", texts(Run.of("draw", file(BEAM), "--layers", "importance"))))
        .contains("no α² to draw");
  }
}
