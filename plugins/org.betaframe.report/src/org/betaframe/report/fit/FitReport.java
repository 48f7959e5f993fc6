package org.betaframe.report.fit;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.report.TextTable;
import org.betaframe.report.chart.Chart;
import org.betaframe.report.chart.Series;
import org.betaframe.study.data.Fitting;
import org.betaframe.study.data.Fitting.Candidate;
import org.betaframe.study.unit.Figures;

/** The families fitted to a column: as text, as JSON and as charts. */
public final class FitReport {
  private static final int BAR = 40;
  private static final int PLOT_ROWS = 13;
  private static final int PLOT_COLUMNS = 49;

  private final Fitting fitting;
  private final Candidate shown;

  /** The plots and the statement are those of {@code shown}, one of the fitting's candidates. */
  public FitReport(Fitting fitting, Candidate shown) {
    this.fitting = fitting;
    this.shown = shown;
  }

  private String label() {
    String name = fitting.column().name().isEmpty() ? "values" : fitting.column().name();
    String unit = fitting.column().unit().symbol();
    return TextTable.printable(unit.isEmpty() ? name : name + " (" + unit + ")");
  }

  /** With enough digits to tell values apart, however small their scatter. */
  private String figure(double value) {
    double ratio = Math.abs(fitting.mean()) / fitting.standardDeviation();
    return Figures.significant(value, 4 + (int) Math.max(0, Math.log10(ratio)));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    double[] values = fitting.sorted();
    text.append(
        label()
            + ": "
            + values.length
            + " values from "
            + figure(values[0])
            + " to "
            + figure(values[values.length - 1])
            + ", mean "
            + figure(fitting.mean())
            + ", sd "
            + Figures.significant(fitting.standardDeviation(), 4)
            + "\n\n");
    TextTable table =
        new TextTable("family", ">mean", ">sd", ">K–S", ">p", ">A–D", ">p", ">χ²", ">p", "");
    for (Candidate each : fitting.candidates()) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  each.family(),
                  figure(each.mean()),
                  Figures.significant(each.standardDeviation(), 4)));
      for (Fitting.Verdict verdict :
          List.of(each.kolmogorov(), each.anderson(), each.chiSquare())) {
        cells.add(Figures.fixed(verdict.statistic(), 5));
        cells.add(verdict.p() < 0.001 ? "<0.001" : Figures.fixed(verdict.p(), 3));
      }
      cells.add(each.isRejected() ? "rejected" : "");
      table.row(cells.toArray(String[]::new));
    }
    text.append(table);
    fitting
        .unfitted()
        .forEach((family, reason) -> text.append(family + " is left out: " + reason + ".\n"));
    text.append(
        "Ranked by A–D, and rejected if its p is below 0.05. χ² has "
            + fitting.classes()
            + " classes of equal probability.\n");
    text.append(
        "p-values allow for the estimated parameters, by "
            + Fitting.REPLICAS
            + " simulated samples.\n");
    text.append("\nHistogram\n").append(histogramText());
    text.append("\nQ–Q plot: the values, upwards, against the " + shown.family() + " quantiles\n")
        .append(quantileText());
    text.append('\n');
    if (shown.isRejected()) {
      text.append("// The Anderson–Darling test rejects this family.\n");
    }
    return text.append(fitting.statement(shown)).append('\n').toString();
  }

  private String histogramText() {
    Fitting.Histogram histogram = fitting.histogram();
    int tallest = Arrays.stream(histogram.counts()).max().orElseThrow();
    TextTable table = new TextTable(">from", ">to", ">count", "");
    for (int i = 0; i < histogram.counts().length; i++) {
      int count = histogram.counts()[i];
      table.row(
          figure(histogram.edges()[i]),
          figure(histogram.edges()[i + 1]),
          String.valueOf(count),
          "█".repeat((int) Math.ceil((double) BAR * count / tallest)));
    }
    return table.toString();
  }

  private static DoubleSummaryStatistics range(double[][] pairs) {
    return Arrays.stream(pairs).flatMapToDouble(Arrays::stream).summaryStatistics();
  }

  private String quantileText() {
    double[][] pairs = fitting.quantiles(shown);
    double low = range(pairs).getMin();
    double high = range(pairs).getMax();
    char[][] grid = new char[PLOT_ROWS][PLOT_COLUMNS];
    for (int row = 0; row < PLOT_ROWS; row++) {
      Arrays.fill(grid[row], ' ');
      grid[row][row * (PLOT_COLUMNS - 1) / (PLOT_ROWS - 1)] = '·';
    }
    for (double[] pair : pairs) {
      int row = (int) Math.round((pair[1] - low) / (high - low) * (PLOT_ROWS - 1));
      grid[row][(int) Math.round((pair[0] - low) / (high - low) * (PLOT_COLUMNS - 1))] = 'o';
    }
    int margin = Math.max(figure(low).length(), figure(high).length());
    StringBuilder text = new StringBuilder();
    for (int row = PLOT_ROWS - 1; row >= 0; row--) {
      String tick = row == 0 ? figure(low) : row == PLOT_ROWS - 1 ? figure(high) : "";
      text.append(
          " ".repeat(margin - tick.length())
              + tick
              + " │"
              + new String(grid[row]).stripTrailing()
              + "\n");
    }
    text.append(" ".repeat(margin) + " └" + "─".repeat(PLOT_COLUMNS) + "\n");
    int gap = Math.max(1, PLOT_COLUMNS - figure(low).length() - figure(high).length());
    return text.append(" ".repeat(margin + 2) + figure(low) + " ".repeat(gap) + figure(high) + "\n")
        .toString();
  }

  /** Writes the fields of the fit into an object that is open. */
  public void writeFields(JsonWriter json) throws IOException {
    json.name("column").value(fitting.column().name());
    json.name("unit").value(fitting.column().unit().symbol());
    json.name("count").value(fitting.sorted().length);
    json.name("mean").value(fitting.mean());
    json.name("sd").value(fitting.standardDeviation());
    json.name("classes").value(fitting.classes());
    json.name("statement").value(fitting.statement(shown));
    json.name("fits").beginArray();
    for (Candidate each : fitting.candidates()) {
      json.beginObject().name("family").value(each.family());
      json.name("mean").value(each.mean()).name("sd").value(each.standardDeviation());
      json.name("ks").value(each.kolmogorov().statistic()).name("ksP").value(each.kolmogorov().p());
      json.name("ad").value(each.anderson().statistic()).name("adP").value(each.anderson().p());
      json.name("chi2")
          .value(each.chiSquare().statistic())
          .name("chi2P")
          .value(each.chiSquare().p());
      json.name("rejected").value(each.isRejected());
      json.name("statement").value(fitting.statement(each)).endObject();
    }
    json.endArray().name("unfitted").beginObject();
    for (Map.Entry<String, String> family : fitting.unfitted().entrySet()) {
      json.name(family.getKey()).value(family.getValue());
    }
    Fitting.Histogram histogram = fitting.histogram();
    json.endObject().name("histogram").beginArray();
    for (int i = 0; i < histogram.counts().length; i++) {
      json.beginObject()
          .name("from")
          .value(histogram.edges()[i])
          .name("to")
          .value(histogram.edges()[i + 1]);
      json.name("count").value(histogram.counts()[i]).endObject();
    }
    json.endArray().name("quantiles").beginArray();
    for (double[] pair : fitting.quantiles(shown)) {
      json.beginObject().name("fitted").value(pair[0]).name("observed").value(pair[1]).endObject();
    }
    json.endArray();
  }

  public Chart histogram() {
    Fitting.Histogram histogram = fitting.histogram();
    double[] edges = histogram.edges();
    double width = edges[1] - edges[0];
    double[] heights =
        Arrays.stream(histogram.counts())
            .mapToDouble(count -> count / (width * fitting.sorted().length))
            .toArray();
    double[] x =
        IntStream.rangeClosed(0, 160)
            .mapToDouble(i -> edges[0] - width + i * (edges.length + 1) * width / 160)
            .filter(at -> Double.isFinite(shown.density().applyAsDouble(at)))
            .toArray();
    return Chart.of(
        "Histogram of " + label(),
        label(),
        "probability density",
        List.of(
            Series.histogram("values", edges, heights),
            Series.line(shown.family(), x, Arrays.stream(x).map(shown.density()).toArray())));
  }

  public Chart quantiles() {
    double[][] pairs = fitting.quantiles(shown);
    double[] ends = {range(pairs).getMin(), range(pairs).getMax()};
    return Chart.of(
        "Q–Q plot of " + label(),
        shown.family() + " quantile",
        label(),
        List.of(
            Series.points(
                "values",
                Arrays.stream(pairs).mapToDouble(pair -> pair[0]).toArray(),
                Arrays.stream(pairs).mapToDouble(pair -> pair[1]).toArray()),
            Series.dashed("perfect fit", ends, ends)));
  }
}
