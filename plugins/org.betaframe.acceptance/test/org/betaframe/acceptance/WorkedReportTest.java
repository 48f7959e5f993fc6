package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A report holds what a checker needs, and its arithmetic can be repeated from its printed numbers.
 */
class WorkedReportTest {
  private static final String BEAM =
      """
      random w ~ gumbel(mean = 20 kN/m, cov = 0.25)
      random fc ~ lognormal(mean = 36 MPa, cov = 0.15)
      random fy ~ lognormal(mean = 560 MPa, cov = 0.05)
      material C = concrete(fc)
      material S = steel(fy)
      node A = (0 m, 0 m)
      node B = (6 m, 0 m)
      member AB = frame(A, B, section = girder)
      support fixed on A
      support roller on B
      load uniform(w) on AB
      """;
  private static final String RECTANGLE =
      "section girder = rc_rectangle(b = 20 cm, h = 50 cm, top = 8 cm^2, bottom = 6 cm^2, cover = 4 cm, concrete = C, steel = S)\n";

  @TempDir Path folder;

  private String report(String text) throws IOException {
    Run run = Run.of("report", Files.writeString(folder.resolve("a.frame"), text).toString());
    assertThat(run.out()).as(run.err()).startsWith("<!DOCTYPE");
    return run.out();
  }

  /** The cells of each row of the first table after a heading. */
  private static List<List<String>> table(String html, String heading) {
    int start = html.indexOf("</thead>", html.indexOf(">" + heading + "</h"));
    return Stream.of(html.substring(start, html.indexOf("</table>", start)).split("<tr>", -1))
        .skip(1)
        .map(
            row ->
                Pattern.compile("<td[^>]*>(.*)</td>")
                    .matcher(row)
                    .results()
                    .map(cell -> cell.group(1))
                    .toList())
        .toList();
  }

  /** Has the language work out each line from its printed numbers. */
  private static void repeat(String html, double size) {
    List<List<String>> lines =
        table(html, "Margin at the design point").stream()
            .filter(line -> !line.get(1).isEmpty())
            .toList();
    Run run =
        Run.study(
            IntStream.range(0, lines.size())
                .mapToObj(
                    i ->
                        "output o"
                            + i
                            + " = "
                            + lines.get(i).get(1).replace('·', '*').replace('−', '-')
                            + "\n")
                .collect(Collectors.joining()));
    for (int i = 0; i < lines.size(); i++) {
      double printed = Double.parseDouble(lines.get(i).get(2));
      assertThat(run.output("o" + i))
          .as(lines.get(i).get(0))
          .isCloseTo(printed, within(3e-4 * (i == lines.size() - 1 ? size : Math.abs(printed))));
    }
    assertThat(Double.parseDouble(lines.get(lines.size() - 1).get(2)))
        .isCloseTo(0, within(1e-5 * size));
  }

  @Test
  void aConcreteBeamCanBeReworkedFromItsPage() throws IOException {
    String html = report(BEAM + RECTANGLE + "check bending = beam_bending() on AB");
    assertThat(html)
        .contains(
            "Contents",
            "Assumptions",
            "not under Git",
            ">6 m<",
            ">girder<",
            "top 8 cm², bottom 6 cm²",
            "Ry 75 kN",
            "N in kN",
            "V in kN",
            "M in kN·m",
            "equations 9 to 11");
    repeat(html, 1e5);
    List<String> load = table(html, "Design point").get(0);
    double w = Double.parseDouble(load.get(4).split(" ", -1)[0]);
    double scale = 5 * Math.sqrt(6) / Math.PI;
    assertThat(Double.parseDouble(load.get(5).replace("1 − ", "")))
        .isCloseTo(-Math.expm1(-Math.exp(-(w - 20) / scale - 0.5772157)), within(1e-5));
    assertThat(load.get(7)).startsWith("-0.9");
    assertThat(table(html, "Design point").get(1).get(7)).startsWith("+0.");
    assertThat(table(html, "Margin at the design point"))
        .filteredOn(line -> line.get(0).equals("M"))
        .singleElement()
        .satisfies(
            line ->
                assertThat(Double.parseDouble(line.get(2)))
                    .isCloseTo(-1e3 * w * 36 / 8, within(20.0)));
    assertThat(html).contains(", which is β.");
  }

  @Test
  void aDesignCodeIsWorkedWithItsNamesAndClauses() throws IOException {
    String html =
        report(
            "import \"library:en1993\"\n"
                + BEAM.replace("560 MPa", "400 MPa, nominal = 355 MPa")
                + "section girder = profile(\"IPE 360\", S)\ncheck code = en1993_member() on AB");
    assertThat(html).contains("EN 1993-1-1", "χLT = ", "(6.55)", ">IPE 360<");
    repeat(html, 1);
  }

  @Test
  void correlatedVariablesDoNotPretendToAddUpAndARepeatedWarningIsOneLine() throws IOException {
    assertThat(
            report(
                "random R ~ normal(mean = 5, sd = 1)\nrandom S ~ normal(mean = 2, sd = 1)\ncorrelate R, S = 0.5\ncheck c = limit(R - S)"))
        .contains("R and S by 0.5", "It is not β");
    String html =
        report(
            BEAM
                + RECTANGLE
                + "sweep n = [300 kN, 400 kN, 500 kN]\nload force(x = n) on B\ncheck bending = beam_bending() on AB");
    assertThat(
            html.substring(
                html.indexOf("Warnings and notes</h2>"), html.indexOf("Assumptions</h2>")))
        .containsOnlyOnce("axial force lowers")
        .contains("3 results");
  }

  @Test
  void aLongTableEndsWithTheWorstOfEachScenario() {
    assertThat(
            Run.of("run", Run.EXAMPLES.resolve("column-removal/four-storey.frame").toString())
                .out())
        .containsPattern(
            "(?s)worst of each scenario\n.*base +interaction +C4_[14] +3\\.\\d\\d.*loss\\[C1_4\\] +bending +B2_3 +-3\\.\\d\\d +1\\.28 +MISSED");
  }
}
