package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.cli.Main;

/** One run of the command line, in this process. */
record Run(int exit, String out, String err) {
  static final Path EXAMPLES = Path.of("../../examples");

  static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
    return new Run(exit, out.toString(), err.toString());
  }

  /** Runs a file, with JSON as the format. */
  static Run file(Path file, String... options) {
    return of(
        Stream.concat(Stream.of("run", file.toString(), "--format", "json"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** Runs the text of a study, with JSON as the format. */
  static Run study(String text, String... options) {
    try {
      Path file = Files.createTempFile("study", ".frame");
      try {
        return file(Files.writeString(file, text), options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The rows of a table that meet terms such as "member=B1_1" or "sweep.h=0.5". */
  List<JsonObject> rows(String table, String... terms) {
    assertThat(out).as(err).startsWith("{");
    return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray(table).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(row -> Stream.of(terms).allMatch(term -> meets(row, term)))
        .toList();
  }

  JsonObject row(String table, String... terms) {
    List<JsonObject> rows = rows(table, terms);
    assertThat(rows).as("%s with %s; %s", table, List.of(terms), err).hasSize(1);
    return rows.get(0);
  }

  JsonObject result(String... terms) {
    return row("results", terms);
  }

  double beta(String... terms) {
    return number(result(terms), "beta");
  }

  double output(String name, String... terms) {
    return number(
        row(
            "outputs",
            Stream.concat(Stream.of("name=" + name), Stream.of(terms)).toArray(String[]::new)),
        "value");
  }

  static double number(JsonObject row, String path) {
    JsonElement field = field(row, path);
    assertThat(field.isJsonPrimitive()).as("%s of %s", path, row).isTrue();
    return field.getAsDouble();
  }

  static JsonElement field(JsonObject row, String path) {
    JsonElement field = row;
    for (String key : path.split("\\.", -1)) {
      field =
          field.isJsonArray()
              ? field.getAsJsonArray().get(Integer.parseInt(key))
              : field.isJsonObject() ? field.getAsJsonObject().get(key) : null;
      if (field == null) {
        return com.google.gson.JsonNull.INSTANCE;
      }
    }
    return field;
  }

  private static boolean meets(JsonObject row, String term) {
    String[] parts = term.split("=", 2);
    JsonElement field = field(row, parts[0]);
    if (field.isJsonPrimitive() && field.getAsJsonPrimitive().isNumber()) {
      double wanted = Double.parseDouble(parts[1]);
      return Math.abs(field.getAsDouble() - wanted) <= 1e-12 * Math.abs(wanted);
    }
    return (field.isJsonNull() ? "null" : field.getAsString()).equals(parts[1]);
  }

  /** The share of the results whose interval holds a pf. */
  double share(double pf) {
    return rows("results").stream()
        .mapToDouble(row -> number(row, "ci95.0") <= pf && pf <= number(row, "ci95.1") ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
