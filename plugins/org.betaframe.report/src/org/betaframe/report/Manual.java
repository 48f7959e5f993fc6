package org.betaframe.report;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.application.StudyCompiler;
import org.betaframe.study.catalogue.Definition;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;

/** The reference page of the manual, written from the catalogue. */
public final class Manual {
  private Manual() {}

  public static String reference() {
    StringBuilder page =
        new StringBuilder(
            """
        # Reference

        <!-- Written by `./betaframe reference > docs/reference.md`. -->

        Every built-in type and function. [The language](language.md) says how they are put together.
        Arguments go by position or by name; those in brackets or with a default may be left out.

        """);
    page.append(
        Stream.of(Kind.values())
            .map(
                kind ->
                    "["
                        + kind.heading()
                        + "](#"
                        + kind.heading().toLowerCase(Locale.ROOT).replace(' ', '-')
                        + ")")
            .collect(joining(" · ", "", " · [Library](#library) · [Units](#units)\n")));
    for (Kind kind : Kind.values()) {
      page.append("\n## ")
          .append(kind.heading())
          .append("\n\n")
          .append(
              kind.usage().startsWith("any")
                  ? "In any expression.\n"
                  : "In `" + kind.usage() + "`.\n");
      StudyCompiler.catalogue().entries(kind).forEach(entry -> describe(entry, page));
    }
    page.append(
        "\n## Library\n\nWritten in the language itself. `betaframe reference library:en1993` prints a file's text.\n");
    StudyCompiler.library().forEach((file, definitions) -> describe(file, definitions, page));
    page.append(
        "\n## Units\n\nSymbols combine with `*`, `/` and `^`, without spaces: `kN*m`, `kN/m^2`, `cm²`.\n\n| Of | Symbols |\n|---|---|\n");
    Units.all().stream()
        .collect(
            Collectors.groupingBy(
                Unit::dimension,
                LinkedHashMap::new,
                Collectors.mapping(unit -> "`" + unit.symbol() + "`", joining(" "))))
        .forEach(
            (dimension, symbols) ->
                page.append("| ")
                    .append(dimension.describe())
                    .append(" | ")
                    .append(symbols)
                    .append(" |\n"));
    return page.toString();
  }

  /** Neighbours that share their help are listed together. */
  private static void describe(String file, List<Definition> definitions, StringBuilder page) {
    page.append("\n### ").append(file).append('\n');
    Map<String, List<Definition>> byHelp =
        definitions.stream()
            .collect(
                Collectors.groupingBy(Definition::help, LinkedHashMap::new, Collectors.toList()));
    byHelp.forEach(
        (help, alike) -> {
          page.append(
                  alike.stream()
                      .map(each -> "**`" + each.signature() + "`**")
                      .collect(joining(", ", "\n", "  \n")))
              .append(help.replace("*", "\\*"))
              .append('\n');
          String parameters =
              alike.get(0).parameters().stream()
                  .filter(each -> !each.help().isEmpty())
                  .map(each -> "- `" + each.name() + "`: " + each.help() + "\n")
                  .collect(joining());
          page.append(parameters.isEmpty() ? "" : "\n" + parameters);
        });
  }

  private static void describe(Entry entry, StringBuilder page) {
    page.append("\n**`")
        .append(entry.signature())
        .append("`**  \n")
        .append(entry.help().replace("*", "\\*"))
        .append('\n');
    if (entry.parameters().stream().anyMatch(parameter -> !parameter.help().isEmpty())) {
      page.append('\n');
      for (Parameter parameter : entry.parameters()) {
        page.append("- `")
            .append(parameter.name())
            .append("` (")
            .append(parameter.type().describe().replace("*", "\\*"))
            .append(parameter.help().isEmpty() ? ")" : "): " + parameter.help())
            .append('\n');
      }
    }
  }
}
