package org.betaframe.application.history;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Location;

/** The statements of a study in a form in which comments, spacing and order make no difference. */
public final class Inputs {
  private final Map<String, String> statements = new LinkedHashMap<>();

  private final Map<String, Location> places = new HashMap<>();

  private Inputs() {}

  /** The text of each statement, by what it declares or else by the words that it starts with. */
  public static Map<String, String> of(Compilation compilation) {
    return read(compilation).statements;
  }

  /** Where each statement stands, by the same keys. */
  public static Map<String, Location> places(Compilation compilation) {
    return read(compilation).places;
  }

  private static Inputs read(Compilation compilation) {
    Inputs inputs = new Inputs();
    compilation.documents().stream()
        .filter(
            document ->
                document.diagnostics().isEmpty() && !Catalogue.isLibraryFile(document.file()))
        .forEach(document -> inputs.add(document, document.root().getStatements(), ""));
    compilation
        .data()
        .forEach(
            (file, text) ->
                inputs.put(
                    "data " + Path.of(file).getFileName(),
                    text.lines().count()
                        + " lines, checksum "
                        + Integer.toHexString(text.lines().toList().hashCode())));
    return inputs;
  }

  private void add(Document document, List<Statement> block, String within) {
    for (Statement statement : block) {
      List<Token> tokens =
          Tokens.of(document.textOf(document.locate(statement))).stream()
              .filter(token -> !token.isHidden())
              .takeWhile(token -> !token.is("{"))
              .toList();
      String text = spelled(tokens);
      String subject =
          statement instanceof Declaration declaration
              ? " " + declaration.getName()
              : text.contains(" on ") ? text.substring(text.lastIndexOf(" on ")) : "";
      places.put(put(within + tokens.get(0).value() + subject, text), document.locate(statement));
      if (statement instanceof ScenarioStatement scenario) {
        add(document, scenario.getStatements(), scenario.getName() + ": ");
      }
    }
  }

  /** Returns the key that was free. */
  private String put(String key, String text) {
    String free = key;
    for (int n = 2; statements.containsKey(free); n++) {
      free = key + " (" + n + ")";
    }
    statements.put(free, text);
    return free;
  }

  private static String spelled(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    Token before = null;
    for (Token token : tokens) {
      boolean opens =
          (token.is("(") || token.is("["))
              && before != null
              && (before.kind() == Token.Kind.NAME || before.is("grid") || before.is("]"));
      boolean tight =
          before == null
              || opens
              || before.is("(")
              || before.is("[")
              || before.is("^")
              || token.is(")")
              || token.is("]")
              || token.is(",")
              || token.is("^");
      text.append(tight ? "" : " ")
          .append(
              switch (token.kind()) {
                case STRING -> '"' + token.value() + '"';
                case SUPERSCRIPT -> "^" + token.value();
                default -> token.value();
              });
      before = token;
    }
    return text.toString();
  }
}
