package org.betaframe.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.result.Statistics;
import org.betaframe.study.result.UpdatedLaw;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;

/** The tables of laws and of design values, as rows of text for a terminal or a page. */
public final class LawTables {
  /**
   * A heading that starts with "&gt;" is that of numbers. Each row has the sentences that go with
   * it.
   */
  public record Table(List<String> headings, List<List<String>> rows, List<List<String>> notes) {
    Table(String... headings) {
      this(List.of(headings), new ArrayList<>(), new ArrayList<>());
    }

    private void add(List<String> remarks, String... cells) {
      rows.add(List.of(cells));
      notes.add(remarks);
    }

    @Override
    public String toString() {
      TextTable table = new TextTable(headings.toArray(String[]::new));
      for (int i = 0; i < rows.size(); i++) {
        table.row(rows.get(i).toArray(String[]::new));
        notes.get(i).forEach(table::note);
      }
      return table.toString();
    }
  }

  private static final String BLOCKS = " ▁▂▃▄▅▆▇█";

  private LawTables() {}

  public static Table updated(List<UpdatedLaw> laws) {
    Table table = new Table("variable", "case", "", ">mean", ">sd", ">5 %", ">95 %");
    boolean several = laws.stream().map(law -> law.studyCase().label()).distinct().count() > 1;
    for (UpdatedLaw law : laws) {
      Unit unit = law.variable().unit();
      addLaw(
          table,
          law.variable().name(),
          several ? law.studyCase().label() : "",
          "before",
          law.before(),
          unit);
      addLaw(
          table, "", "", law.after().samples() > 0 ? "after, sampled" : "after", law.after(), unit);
    }
    return table;
  }

  private static void addLaw(
      Table table, String name, String studyCase, String when, Summary law, Unit unit) {
    if (law.status() != Status.OK) {
      table.add(remarks(law), name, studyCase, when, "", "", "", "");
    } else {
      table.add(
          remarks(law),
          name,
          studyCase,
          when,
          shown(law.mean().value(), unit),
          shown(law.deviation().value(), unit),
          shown(law.quantile(0.05), unit),
          shown(law.quantile(0.95), unit));
    }
  }

  /** "Given the observations: mean 31.2 MPa, sd 2.1 MPa". */
  public static String headline(UpdatedLaw law) {
    return law.after().status() == Status.OK
        ? "given the observations: " + moments(law.after(), law.variable().unit())
        : law.after().reason();
  }

  /** "tip: mean 3.2 mm, sd 0.4 mm". */
  public static String headline(Statistics row) {
    return (row.label()
            + ": "
            + (row.found().status() == Status.OK
                ? moments(row.found(), row.unit())
                : row.found().reason())
            + ". "
            + String.join(" ", row.found().warnings()))
        .strip();
  }

  private static String moments(Summary law, Unit unit) {
    return "mean "
        + shown(law.mean().value(), unit)
        + ", sd "
        + shown(law.deviation().value(), unit);
  }

  public static Table statistics(List<Statistics> rows) {
    Table table =
        new Table(
            "name",
            "case",
            ">mean",
            ">±95 %",
            ">sd",
            ">1 %",
            ">5 %",
            ">median",
            ">95 %",
            ">99 %",
            "histogram");
    for (Statistics row : rows) {
      Summary law = row.found();
      List<String> cells = new ArrayList<>(List.of(row.label(), row.studyCase().label()));
      if (law.status() == Status.OK) {
        Stream.concat(
                Stream.of(
                    law.mean().value(),
                    law.mean().interval().upper() - law.mean().value(),
                    law.deviation().value()),
                law.quantiles().stream().map(Summary.Figure::value))
            .forEach(value -> cells.add(shown(value, row.unit())));
        double tallest = Collections.max(law.shares());
        cells.add(
            law.shares().stream()
                .map(
                    share ->
                        String.valueOf(
                            BLOCKS.charAt(
                                (int) Math.ceil(share / tallest * (BLOCKS.length() - 1)))))
                .collect(Collectors.joining()));
      }
      cells.addAll(Collections.nCopies(table.headings.size() - cells.size(), ""));
      table.add(remarks(law), cells.toArray(String[]::new));
    }
    return table;
  }

  private static List<String> remarks(Summary law) {
    return law.status() == Status.OK
        ? law.warnings().stream().map(warning -> "warning: " + warning).toList()
        : List.of(law.status().words() + ": " + law.reason());
  }

  /** The most important first. */
  public static Table designValues(DesignPoint point) {
    Table table = new Table("variable", ">α", ">nominal", ">design value", ">partial factor");
    for (DesignPoint.Coordinate each : point.byImportance()) {
      Variable variable = each.variable();
      table.add(
          List.of(),
          variable.name(),
          Figures.fixed(each.signedAlpha(), 3),
          shown(variable.nominal(), variable.unit()),
          shown(each.value(), variable.unit()),
          partialFactor(each));
    }
    return table;
  }

  /** Empty where there is none. */
  public static String partialFactor(DesignPoint.Coordinate coordinate) {
    return Double.isNaN(coordinate.partialFactor())
        ? ""
        : Figures.fixed(coordinate.partialFactor(), 2);
  }

  private static String shown(double value, Unit unit) {
    return (Figures.significant(unit.count(value), 4) + " " + unit.symbol()).strip();
  }
}
