package org.betaframe.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Verdict;
import org.betaframe.study.unit.Figures;

/** Results for a terminal: a table for each analysis and case, the outputs, and a summary. */
public final class TableReport {
  /** More results than this do not fit a terminal's screen. */
  private static final int LONG = 20;

  /** A curve is thinned to about so many rows. */
  private static final int ROWS = 10;

  private TableReport() {}

  public static void write(Results results, Writer out) throws IOException {
    write(results, false, out);
  }

  /** With {@code designValues}, each result that has a design point is followed by its table. */
  public static void write(Results results, boolean designValues, Writer out) throws IOException {
    List<String> blocks = new ArrayList<>();
    if (!results.study().title().isEmpty()) {
      blocks.add(TextTable.printable(results.study().title()) + "\n");
    }
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : results.results()) {
      groups
          .computeIfAbsent(
              result.studyCase().label() + " (" + result.analysis().name() + ")",
              heading -> new ArrayList<>())
          .add(result);
    }
    groups.forEach((heading, group) -> blocks.add(heading + "\n" + checks(group, designValues)));
    results.sensitivities().forEach(row -> blocks.add(sensitivities(row)));
    if (!results.laws().isEmpty()) {
      blocks.add("laws before and after the observations\n" + LawTables.updated(results.laws()));
    }
    results.statistics().stream()
        .collect(
            Collectors.groupingBy(
                row -> row.analysis().name(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, rows) -> blocks.add("statistics (" + name + ")\n" + LawTables.statistics(rows)));
    if (!results.outputs().isEmpty()) {
      blocks.add("outputs\n" + outputs(results.outputs()));
    }
    Wording.exclusions(results.results())
        .values()
        .forEach(sentence -> blocks.add(TextTable.printable(sentence) + "\n"));
    if (results.results().size() > LONG) {
      blocks.add("worst of each scenario\n" + weakest(results));
    }
    if (!results.results().isEmpty()
        || (results.outputs().isEmpty()
            && results.sensitivities().isEmpty()
            && results.statistics().isEmpty())) {
      blocks.add(summary(results) + "\n");
    }
    out.write(String.join("\n", blocks));
  }

  private static String checks(List<Result> group, boolean designValues) {
    TextTable table =
        new TextTable(
            "check",
            "member",
            ">β",
            "95 %",
            ">pf",
            ">target",
            "",
            ">utilisation",
            "leading variables",
            "mode",
            "at the design point");
    for (Result result : group) {
      table.row(
          result.check().name(),
          Objects.requireNonNullElse(result.member(), ""),
          Wording.beta(result),
          Wording.interval(result),
          Wording.pf(result),
          Wording.target(result),
          verdict(result),
          Wording.utilisation(result),
          Wording.leadingVariables(result),
          Wording.mode(result),
          Wording.details(result));
      if (result.finding() instanceof Finding.NoAnswer none) {
        table.note(none.reason());
      }
      Wording.remarks(result).forEach(table::note);
      DesignPoint point = result.designPoint();
      if (designValues && point != null) {
        LawTables.designValues(point).toString().lines().forEach(table::note);
      }
      result.basis().exhibits().forEach(exhibit -> exhibit(exhibit).lines().forEach(table::note));
      result.warnings().forEach(warning -> table.note("warning: " + warning));
    }
    return table.toString();
  }

  private static String weakest(Results results) {
    TextTable table =
        new TextTable("case", "check", "member", "analysis", ">β", ">target", "", "mode");
    for (Result result : Weakest.ofEachScenario(results)) {
      table.row(
          result.studyCase().label(),
          result.check().name(),
          Objects.requireNonNullElse(result.member(), ""),
          results.study().analyses().size() > 1 ? result.analysis().name() : "",
          Wording.beta(result),
          Wording.target(result),
          (verdict(result) + (result.warnings().isEmpty() ? "" : " (has a warning)")).strip(),
          Wording.mode(result));
    }
    return table.toString();
  }

  private static String exhibit(Exhibit exhibit) {
    TextTable table =
        new TextTable(
            exhibit.columns().stream()
                .map(column -> ">" + column.heading())
                .toArray(String[]::new));
    int stride = exhibit.plotted() ? (exhibit.rows() + ROWS - 1) / ROWS : 1;
    IntStream.range(0, exhibit.rows())
        .filter(row -> row == 0 || (exhibit.rows() - 1 - row) % stride == 0)
        .forEach(
            row ->
                table.row(
                    exhibit.columns().stream()
                        .map(column -> Wording.cell(column, row))
                        .toArray(String[]::new)));
    return exhibit.title() + "\n" + table;
  }

  private static String verdict(Result result) {
    if (!result.missesTarget()) {
      return "";
    }
    return result.verdict().words().toUpperCase(Locale.ROOT);
  }

  private static String outputs(List<OutputValue> outputs) {
    TextTable table = new TextTable("name", "scenario", "value");
    for (OutputValue output : outputs) {
      table.row(output.output().label(), output.studyCase().label(), Wording.value(output));
      Wording.remarks(output).forEach(table::note);
    }
    return table.toString();
  }

  private static String sensitivities(Sensitivities row) {
    TextTable table = new TextTable("variable", "index", ">value", "95 %");
    row.indices()
        .forEach(
            index ->
                table.row(
                    index.variable(),
                    index.measure(),
                    Figures.fixed(index.value(), 3),
                    Figures.fixed(index.interval().lower(), 3)
                        + " to "
                        + Figures.fixed(index.interval().upper(), 3)));
    String heading =
        row.studyCase().label()
            + " ("
            + row.analysis().name()
            + "): "
            + row.name()
            + (row.member() == null ? "" : " of " + row.member());
    return heading
        + "\n"
        + (row.indices().isEmpty()
            ? "  " + row.status().words() + ": " + row.reason() + "\n"
            : table)
        + row.warnings().stream()
            .map(warning -> "      warning: " + warning + "\n")
            .collect(joining());
  }

  /** "136 results, 41 below target, 1 without an answer." */
  public static String summary(Results results) {
    List<Result> all = results.results();
    if (all.isEmpty()) {
      return results.study().unjudged().isEmpty()
          ? "No results: the study has no check."
          : "No results." + unjudged(results);
    }
    long missed =
        all.stream()
            .filter(
                result ->
                    result.verdict() == Verdict.MISSED
                        && result.finding() instanceof Finding.Reliability)
            .count();
    long unsure =
        all.stream()
            .filter(
                result ->
                    result.verdict() == Verdict.NOT_SHOWN
                        && result.finding() instanceof Finding.Reliability)
            .count();
    long unanswered =
        all.stream().filter(result -> result.finding().status().isUnanswered()).count();
    long bounded =
        all.stream().filter(result -> result.finding() instanceof Finding.NoAnswer).count()
            - unanswered;
    long warned = all.stream().filter(result -> !result.warnings().isEmpty()).count();
    return all.size()
        + (all.size() == 1 ? " result" : " results")
        + count(missed, "below target")
        + count(unsure, "not shown to meet it")
        + count(all.stream().filter(Result::failsCode).count(), "with a utilisation above 1")
        + count(unanswered, "without an answer")
        + count(bounded, "with only a bound")
        + count(warned, "with a warning")
        + "."
        + unjudged(results);
  }

  private static String unjudged(Results results) {
    int count = results.study().unjudged().size();
    return count == 0 ? "" : " Targets that no analysis covers: " + count + ".";
  }

  private static String count(long number, String what) {
    return number == 0 ? "" : ", " + number + " " + what;
  }
}
