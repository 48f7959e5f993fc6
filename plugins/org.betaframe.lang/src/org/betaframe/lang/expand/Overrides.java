package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.names.Mentions;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Document;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --set} gives: another expression for a let or a sweep, or a sweep in place of a let.
 */
final class Overrides {
  private static final String SWEEP = "sweep ";
  private static final Location PLACE = Location.startOf(Compilation.SETTING);

  /** With the added sweeps. */
  final Program program;

  final Map<Declaration, Expression> settings = new HashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  /** The lets that were given what may be meant as a sweep. */
  private final List<String> listed = new ArrayList<>();

  Overrides(Program written, Map<String, String> overrides) {
    Map<String, Expression> values = new LinkedHashMap<>();
    List<SweepStatement> sweeps = new ArrayList<>();
    if (written.whole) {
      overrides.forEach(
          (key, text) -> {
            String name = key.startsWith(SWEEP) ? key.substring(SWEEP.length()).strip() : key;
            Declaration declared = adjustable(written, name);
            boolean added = key.startsWith(SWEEP) && declared instanceof LetStatement;
            Statement given =
                declared == null
                    ? null
                    : parse(added ? SWEEP + name : "let x", name, text, written);
            if (given instanceof SweepStatement sweep) {
              sweeps.add(sweep);
            } else if (given instanceof LetStatement let) {
              values.put(name, let.getValue());
              if (declared instanceof LetStatement && text.matches("\\s*(\\[|range\\b).*")) {
                listed.add(name);
              }
            }
          });
    }
    program = sweeps.isEmpty() ? written : written.with(sweeps);
    errors.forEach(program.faults::add);
    values.forEach(
        (name, value) ->
            settings.put(
                Mentions.declarations(program, Space.VALUE, name).findFirst().orElseThrow(),
                value));
  }

  private @Nullable Declaration adjustable(Program written, String name) {
    Map<String, Declaration> known = new LinkedHashMap<>();
    Stream.of(written.top, written.library)
        .flatMap(block -> block.all(Declaration.class).stream())
        .filter(
            each ->
                each instanceof SweepStatement
                    || (each instanceof LetStatement let && !let.isFunction()))
        .forEach(each -> known.putIfAbsent(each.getName(), each));
    if (!known.containsKey(name)) {
      errors.add(
          Diagnostic.error(
              PLACE,
              String.valueOf(
                  InputException.unknown(PLACE, "let or sweep", name, List.copyOf(known.keySet()))
                      .getMessage())));
    }
    return known.get(name);
  }

  private @Nullable Statement parse(String head, String name, String text, Program written) {
    Document document =
        Document.parse(
            Compilation.SETTING, head + " = " + text, Limits.TOKENS, written.namesOverSymbols);
    if (document.diagnostics().isEmpty() && document.root().getStatements().size() == 1) {
      return document.root().getStatements().get(0);
    }
    boolean comma = document.diagnostics().stream().anyMatch(found -> found.fix() != null);
    errors.add(
        Diagnostic.error(
            PLACE,
            comma
                ? document.diagnostics().get(0).message()
                : "the value of '"
                    + name
                    + "' is not an expression; write it as in a file, such as "
                    + name
                    + "=\"20 kN/m\""));
    return null;
  }

  /** For a study that has errors. */
  void suggestSweeps() {
    listed.forEach(
        name ->
            program.faults.add(
                Diagnostic.note(
                    PLACE,
                    "'"
                        + name
                        + "' is now a list; to take its values in turn, write --set \"sweep "
                        + name
                        + "=…\"")));
  }
}
