package org.betaframe.report.diff;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.betaframe.report.JsonReport;
import org.betaframe.report.TextTable;
import org.betaframe.report.Wording;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Differences as a table, as Markdown, or as JSON. */
public final class DifferenceReport {
  private static final String[] INPUT_HEADINGS = {"input", "before", "now"};
  private static final String[] MOVE_HEADINGS = {
    "analysis", "case", "check", "member", ">β before", ">β now", ">change", ">target", "verdict"
  };
  private static final String ABSENT = "(none)";

  private DifferenceReport() {}

  /** The name, the text before and the text now. */
  public static String[] cells(Difference.Input input) {
    return new String[] {
      input.name(),
      Objects.requireNonNullElse(input.before(), ABSENT),
      Objects.requireNonNullElse(input.now(), ABSENT)
    };
  }

  /** The analysis, case, check, member, β before, β now, change, target and verdict. */
  public static String[] cells(Difference.Move move) {
    Result row = move.either();
    Double change = move.change();
    Result judged = move.withDeletedTarget();
    return new String[] {
      row.analysis().name(),
      row.studyCase().label(),
      row.check().name(),
      Objects.requireNonNullElse(row.member(), ""),
      beta(move.before()),
      beta(move.now()),
      change == null ? "" : (change > 0 ? "+" : "") + Figures.fixed(change, 2),
      judged == null ? Wording.target(row) : "was " + Wording.target(judged),
      move.verdict() == Difference.Verdict.UNCHANGED ? "" : key(move.verdict()).replace('_', ' ')
    };
  }

  private static String beta(@Nullable Result result) {
    return result == null
        ? ABSENT
        : Wording.beta(result) + (result.warnings().isEmpty() ? "" : " (warning)");
  }

  private static String key(Difference.Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  public static String table(List<Difference> differences) {
    return text(
        differences,
        "",
        TextTable::printable,
        (headings, rows) -> {
          TextTable table = new TextTable(headings);
          rows.forEach(table::row);
          return table.toString();
        });
  }

  public static String markdown(List<Difference> differences) {
    return text(
        differences,
        "### ",
        DifferenceReport::inert,
        (headings, rows) ->
            line(Stream.of(headings).map(heading -> heading.replace(">", "")))
                + line(Stream.of(headings).map(heading -> heading.startsWith(">") ? "---:" : "---"))
                + rows.stream()
                    .map(row -> line(Stream.of(row).map(DifferenceReport::inert)))
                    .collect(joining()));
  }

  private static String text(
      List<Difference> differences,
      String headingMark,
      UnaryOperator<String> escape,
      BiFunction<String[], List<String[]>, String> table) {
    List<String> blocks = new ArrayList<>();
    for (Difference difference : differences) {
      String heading =
          difference.file()
              + (difference.isRenamed() ? " (was " + difference.formerFile() + ")" : "");
      blocks.add(
          headingMark + escape.apply(heading) + "\n\n" + escape.apply(difference.summary()) + "\n");
      if (!difference.inputs().isEmpty()) {
        blocks.add(
            table.apply(
                INPUT_HEADINGS,
                difference.inputs().stream().map(DifferenceReport::cells).toList()));
      }
      if (!difference.moves().isEmpty()) {
        blocks.add(
            table.apply(
                MOVE_HEADINGS, difference.moves().stream().map(DifferenceReport::cells).toList()));
      }
    }
    return differences.isEmpty() ? "No study has changed.\n" : String.join("\n", blocks);
  }

  private static String line(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |\n"));
  }

  /** Text that Markdown shows as it is. An underscore within a word has no meaning there. */
  private static String inert(String text) {
    return TextTable.printable(text)
        .replaceAll("[\\\\`*\\[\\]|~$#!]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  public static void json(
      String revision, List<Difference> differences, List<Diagnostic> diagnostics, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject()
        .name("format")
        .value(1)
        .name("revision")
        .value(revision)
        .name("inputs")
        .beginArray();
    for (Difference difference : differences) {
      for (Difference.Input input : difference.inputs()) {
        json.beginObject()
            .name("file")
            .value(difference.file())
            .name("name")
            .value(input.name())
            .name("before")
            .value(input.before())
            .name("now")
            .value(input.now())
            .endObject();
      }
    }
    json.endArray().name("results").beginArray();
    for (Difference difference : differences) {
      for (Difference.Move move : difference.moves()) {
        Result row = move.either();
        json.beginObject()
            .name("file")
            .value(difference.file())
            .name("analysis")
            .value(row.analysis().name())
            .name("scenario")
            .value(row.studyCase().scenario().name());
        json.name("check")
            .value(row.check().name())
            .name("member")
            .value(row.member())
            .name("sweep")
            .beginObject();
        for (Case.Setting setting : row.studyCase().sweep()) {
          json.name(setting.name()).value(setting.value());
        }
        json.endObject();
        side(json.name("before"), move.before());
        side(json.name("now"), move.now());
        json.name("change")
            .value(move.change())
            .name("verdict")
            .value(key(move.verdict()))
            .endObject();
      }
    }
    json.endArray().name("renames").beginArray();
    for (Difference difference : differences) {
      if (difference.isRenamed()) {
        json.beginObject().name("file").value(difference.file());
        json.name("before").value(difference.formerFile()).endObject();
      }
    }
    JsonReport.diagnostics(json.endArray(), diagnostics);
    json.endObject();
    out.write('\n');
  }

  private static void side(JsonWriter json, @Nullable Result result) throws IOException {
    if (result == null) {
      json.nullValue();
    } else {
      json.beginObject().name("status").value(result.finding().status().key());
      json.name("beta")
          .value(
              result.finding() instanceof Finding.Reliability found
                  ? Double.valueOf(found.beta())
                  : null);
      json.name("target").value(result.check().target()).endObject();
    }
  }
}
