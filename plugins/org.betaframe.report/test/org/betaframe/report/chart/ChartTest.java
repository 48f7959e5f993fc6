package org.betaframe.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final double[] X = {0.5, 1.5, 2.5};

  @Test
  void everyStyleOfSeriesIsNamedInTheLegend() {
    Chart chart =
        Chart.of(
            "Fit",
            "fc (MPa)",
            "density",
            List.of(
                Series.histogram("sample", new double[] {0, 1, 2, 3}, X),
                Series.line("normal", X, X),
                Series.points("tests", X, X),
                Series.band("estimate", X, X, new double[] {0, 1, 2}, new double[] {1, 2, 3})));
    assertThat(chart.picture(640, 400, Palette.LIGHT).texts())
        .contains("Fit", "fc (MPa)", "density", "sample", "normal", "tests", "estimate");
  }

  @Test
  void aPointWithoutAValueBreaksTheLine() {
    double[] x = {1, 2, 3, 4, 5};
    double[] y = {1, 2, Double.NaN, 2, 1};
    Picture picture =
        Chart.of("", "", "", List.of(Series.line("", x, y))).picture(400, 300, Palette.LIGHT);
    assertThat(picture.marks())
        .filteredOn(
            mark ->
                mark instanceof Mark.Line line
                    && line.pen().colour().equals(Palette.LIGHT.series(0)))
        .hasSize(2);
  }

  @Test
  void hostileTitleStaysText() throws Exception {
    String title = "</title><script>&\"";
    String svg = Chart.of(title + "\0", "x", "y", List.of(Series.line("", X, X))).svg(640, 400);
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(document.getElementsByTagName("title").item(0).getTextContent()).startsWith(title);
  }

  @Test
  void ticksUseAPointInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("pt-BR"));
    try {
      assertThat(
              Chart.of("", "", "", List.of(Series.line("", X, X)))
                  .picture(400, 300, Palette.DARK)
                  .texts())
          .contains("1.2");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void barsThatHaveNoRoomAreSummed() {
    List<Bars.Bar> bars =
        IntStream.range(0, 20).mapToObj(i -> new Bars.Bar("X" + i, 0.05)).toList();
    assertThat(new Bars("α²", bars).picture(300, 125, Palette.LIGHT).texts())
        .contains("X0", "X3", "5 %", "16 others", "80 %");
  }

  @Test
  void aLogarithmicAxisIsLabelledAtRoundNumbers() {
    Series fall = Series.line("", X, new double[] {0.2, 1e-3, 5e-6});
    assertThat(
            new Chart("", Chart.Scale.linear(""), Chart.Scale.log(""), List.of(fall), "")
                .picture(400, 300, Palette.LIGHT)
                .texts())
        .contains("0.1", "0.001", "1e-5");
  }
}
