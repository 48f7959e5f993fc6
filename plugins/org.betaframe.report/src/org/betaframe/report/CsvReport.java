package org.betaframe.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.study.Case;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Statistics;
import org.betaframe.study.result.UpdatedLaw;
import org.jspecify.annotations.Nullable;

/**
 * Results and outputs as one table by RFC 4180. Columns are named as the JSON fields; sweeps,
 * importances, design points and details add a column for each name.
 */
public final class CsvReport {
  private static final List<String> FIXED =
      List.of(
          "kind",
          "analysis",
          "method",
          "scenario",
          "check",
          "member",
          "status",
          "beta",
          "pf",
          "target",
          "evaluations",
          "mode",
          "name",
          "value",
          "unit",
          "reason",
          "warnings");

  private final Set<String> columns = new LinkedHashSet<>(FIXED);
  private final List<Map<String, String>> rows = new ArrayList<>();

  private final Set<String> last = new LinkedHashSet<>();
  private final boolean decimalComma;

  private CsvReport(boolean decimalComma) {
    this.decimalComma = decimalComma;
  }

  /**
   * One table for the runs of any number of files.
   *
   * @param decimalComma for spreadsheets that want decimal commas, and semicolons between cells
   */
  public static void write(List<Results> runs, boolean decimalComma, Writer out)
      throws IOException {
    CsvReport report = new CsvReport(decimalComma);
    for (Results run : runs) {
      run.results().forEach(report::add);
      run.outputs().forEach(report::add);
      run.sensitivities().forEach(report::add);
      run.statistics().forEach(report::add);
      run.laws().forEach(report::add);
    }
    // Last, so that the columns of the first release keep their places.
    report.columns.removeAll(report.last);
    report.columns.addAll(report.last);
    String separator = decimalComma ? ";" : ",";
    StringBuilder table =
        new StringBuilder(
            report.columns.stream().map(CsvReport::cell).collect(joining(separator, "", "\r\n")));
    for (Map<String, String> row : report.rows) {
      table.append(
          report.columns.stream()
              .map(column -> row.getOrDefault(column, ""))
              .collect(joining(separator, "", "\r\n")));
    }
    // Without the mark, spreadsheets read β and γ in a code page. Plain ASCII is left plain.
    out.append(table.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF").append(table);
  }

  private void add(Sensitivities row) {
    start("sensitivity", row.studyCase());
    text("analysis", row.analysis().name());
    text("method", row.analysis().method().name());
    text("name", row.name());
    text("member", row.member());
    text("status", row.status().key());
    text("reason", row.reason());
    text("warnings", String.join(" ", row.warnings()));
    for (Indices.Index index : row.indices()) {
      number(index.measure() + "." + index.variable(), index.value());
      range(index.measure() + "." + index.variable() + ".ci95", index.interval());
    }
  }

  private void add(Statistics row) {
    start("statistics", row.studyCase());
    text("analysis", row.analysis().name());
    text("name", row.name());
    text("member", row.member());
    add(row.found());
  }

  private void add(UpdatedLaw law) {
    start("updated", law.studyCase());
    text("name", law.variable().name());
    add(law.after());
    law.before().figures().forEach((name, figure) -> number("before." + name, figure.value()));
  }

  private void add(Summary summary) {
    text("status", summary.status().key());
    text("reason", summary.reason());
    text("warnings", String.join(" ", summary.warnings()));
    summary
        .figures()
        .forEach(
            (name, figure) -> {
              number(name, figure.value());
              range(name + ".ci95", figure.interval());
            });
  }

  /** In a column that comes after those of the first release. */
  private void later(String column, @Nullable Double value) {
    number(column, value);
    last.add(column);
  }

  private void range(String column, Range range) {
    number(column + ".lower", range.lower());
    number(column + ".upper", range.upper());
  }

  private void add(Result result) {
    start("result", result.studyCase());
    text("analysis", result.analysis().name());
    text("method", result.analysis().method().name());
    text("check", result.check().name());
    text("member", result.member());
    text("status", result.finding().status().key());
    number("target", result.check().target());
    put("evaluations", Long.toString(result.evaluations()));
    text("warnings", String.join(" ", result.warnings()));
    if (result.finding() instanceof Finding.Reliability found) {
      number("beta", found.beta());
      number("pf", found.pf());
    } else if (result.finding() instanceof Finding.NoAnswer none) {
      text("reason", none.reason());
    }
    text("verdict", result.verdict().key());
    last.add("verdict");
    result.basis().betas().forEach((name, beta) -> later("betas." + name, beta));
    Integer crossing = result.crossingYear();
    if (crossing != null) {
      later("crossingYear", (double) crossing);
    }
    Utilisation utilisation = result.utilisation();
    if (utilisation != null) {
      number("utilisation.value", utilisation.value());
      text("utilisation.mode", utilisation.mode());
      text("utilisation.combination", utilisation.combination());
      last.addAll(List.of("utilisation.value", "utilisation.mode", "utilisation.combination"));
    }
    if (!result.check().limit().exclusions().isEmpty()) {
      text("notCovered", String.join("; ", result.check().limit().exclusions()));
      last.add("notCovered");
    }
    Sampling sampling = result.sampling();
    if (sampling != null) {
      put("samples", Long.toString(sampling.samples()));
      range("ci95", sampling.interval());
    }
    Range bounds = result.basis().bounds();
    if (bounds != null) {
      range("bounds", bounds);
    }
    DesignPoint point = result.designPoint();
    if (point != null) {
      text("mode", point.mode());
      point.coordinates().forEach(c -> number("importance." + c.variable().name(), c.importance()));
      point.coordinates().forEach(c -> number("designPoint." + c.variable().name(), c.value()));
      point.coordinates().forEach(c -> later("alpha." + c.variable().name(), c.signedAlpha()));
      point
          .coordinates()
          .forEach(c -> later("partialFactors." + c.variable().name(), c.partialFactor()));
      point.details().forEach(detail -> number("details." + detail.name(), detail.value()));
    }
    result.basis().exhibits().forEach(exhibit -> add(result, exhibit));
  }

  private void add(Result result, Exhibit exhibit) {
    for (int row = 0; row < exhibit.rows(); row++) {
      start("exhibit", result.studyCase());
      text("analysis", result.analysis().name());
      text("check", result.check().name());
      text("member", result.member());
      text("name", exhibit.title());
      for (Exhibit.Column column : exhibit.columns()) {
        number("exhibit." + column.label(), column.values().get(row));
      }
    }
  }

  private void add(OutputValue output) {
    start("output", output.studyCase());
    text("name", output.output().name());
    text("status", output.status().key());
    number("value", output.value());
    text("unit", output.output().unit().symbol());
    text("reason", output.reason());
    text("member", output.member());
    text("warnings", String.join(" ", Wording.remarks(output)));
  }

  private void start(String kind, Case studyCase) {
    rows.add(new HashMap<>());
    text("kind", kind);
    text("scenario", studyCase.scenario().name());
    studyCase.sweep().forEach(setting -> number("sweep." + setting.name(), setting.value()));
  }

  private void number(String column, @Nullable Double value) {
    put(
        column,
        value == null || !Double.isFinite(value)
            ? ""
            : Double.toString(value + 0.0).replace('.', decimalComma ? ',' : '.'));
  }

  private void text(String column, @Nullable String value) {
    put(column, value == null ? "" : cell(value));
  }

  private void put(String column, String cell) {
    columns.add(column);
    rows.get(rows.size() - 1).put(column, cell);
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public static String cell(String text) {
    String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    return inert.chars().anyMatch(c -> ",;\"\r\n\t".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }
}
