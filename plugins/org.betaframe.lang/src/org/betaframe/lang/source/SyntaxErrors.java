package org.betaframe.lang.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Token.Kind;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Units;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Says what is wrong where the parser stopped, and what to write instead. */
final class SyntaxErrors {
  private static final int MOST = 20;
  private static final Pattern EXPECTED = Pattern.compile("(?:missing|expecting) ('[^']+')");

  /** How each statement is written. */
  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("title", "title \"text\""),
          Map.entry("import", "import \"file.frame\""),
          Map.entry("let", "let name = value"),
          Map.entry("sweep", "sweep name = [a, b]"),
          Map.entry("random", "random name ~ normal(mean = …, cov = …)"),
          Map.entry("correlate", "correlate X, Y = 0.5"),
          Map.entry("observe", "observe measured(x, value, sd = …)"),
          Map.entry("material", "material name = type(…)"),
          Map.entry("section", "section name = type(…)"),
          Map.entry("node", "node name = (x, y)"),
          Map.entry("member", "member name = frame(A, B)"),
          Map.entry("grid", "grid(bays = …, span = …, storeys = …, height = …)"),
          Map.entry("assign", "assign section to members"),
          Map.entry("support", "support fixed on nodes"),
          Map.entry("load", "load uniform(w) on beams"),
          Map.entry("solver", "solver linear()"),
          Map.entry("check", "check name = limit(g) on members"),
          Map.entry("target", "target 3.8 for check"),
          Map.entry("scenario", "scenario name { … }"),
          Map.entry("probability", "probability 0.1"),
          Map.entry("remove", "remove members"),
          Map.entry("settle", "settle nodes by 10 mm"),
          Map.entry("analysis", "analysis name = form() on scenario"),
          Map.entry("output", "output name = value as unit"));

  private final Document document;
  private final List<Token> tokens;

  SyntaxErrors(Document document, List<Token> tokens) {
    this.document = document;
    this.tokens = tokens;
  }

  /** One error for each statement, for the parser's recovery sets off others. */
  List<Diagnostic> explain(Iterable<INode> errors) {
    Map<Integer, Diagnostic> byStatement = new LinkedHashMap<>();
    int examined = 0;
    for (INode error : errors) {
      String message = error.getSyntaxErrorMessage().getMessage();
      int index = message.contains("'<EOF>'") ? tokens.size() : indexAt(error.getOffset());
      byStatement.putIfAbsent(statementBefore(index), explain(index, message));
      if (byStatement.size() == MOST || ++examined == 10 * MOST) {
        break;
      }
    }
    return byStatement.values().stream().distinct().toList();
  }

  private int indexAt(int offset) {
    int found =
        Collections.binarySearch(
            tokens, new Token(Kind.SPACE, offset, 0, ""), Comparator.comparingInt(Token::offset));
    return found >= 0 ? found : -found - 1;
  }

  private Diagnostic explain(int index, String parserMessage) {
    Token token = at(index);
    if (token.kind() == Kind.INVALID) {
      return invalid(token);
    }
    for (int comma = index - 1; comma <= index + 1; comma++) {
      Diagnostic number = splitNumber(comma);
      if (number != null) {
        return number;
      }
    }
    int statement = statementBefore(index);
    // A keyword is also a name, so an unfinished statement swallows the start of the next.
    boolean swallowed = statement > 0 && statement >= index - 1 && isUnfinished(at(statement - 1));
    if (swallowed || index == tokens.size() || (startsStatement(index) && index > 0)) {
      int last = (swallowed ? statement : index) - 1;
      return error(
          at(last),
          "this statement is not complete"
              + expected(parserMessage, swallowed)
              + form(statementBefore(last + 1)));
    }
    if (token.kind() == Kind.NAME
        && startsLine(index)
        && (index == 0 || !isUnfinished(at(index - 1)))) {
      Location place = document.locate(token);
      return InputException.unknown(
              place,
              "statement",
              token.value(),
              new TreeSet<>(FORMS.keySet()),
              at(index + 1).is("=")
                  ? "; to name a value, write 'let " + token.value() + " = …'"
                  : "; a statement starts with a keyword such as let, random or check")
          .diagnostic(place);
    }
    if (token.kind() == Kind.NAME
        && Units.find(token.value()).isPresent()
        && (at(index - 1).is(")") || at(index - 1).is("]") || at(index - 1).kind() == Kind.NAME)) {
      return error(token, "a unit can follow only a number; write '* 1 " + token.value() + "'");
    }
    return error(
        token,
        "unexpected '" + shortened(token) + "'" + expected(parserMessage, false) + form(statement));
  }

  private static boolean isUnfinished(Token token) {
    return token.kind() == Kind.SIGN
        ? !")]{}".contains(token.value())
        : token.kind() == Kind.KEYWORD;
  }

  private static String expected(String parserMessage, boolean unreliable) {
    Matcher sign = EXPECTED.matcher(parserMessage);
    return !unreliable && sign.find() ? "; expected " + sign.group(1) : "";
  }

  private String form(int statement) {
    return statement < 0 ? "" : " (the form is: " + FORMS.get(at(statement).value()) + ")";
  }

  /** A decimal comma, or digits in groups, around this token. */
  private @Nullable Diagnostic splitNumber(int index) {
    Token before = at(index - 1);
    if (before.kind() != Kind.NUMBER) {
      return null;
    }
    Diagnostic comma = DecimalComma.between(document, before, at(index), at(index + 1));
    if (comma == null && at(index).kind() == Kind.NUMBER && !startsLine(index)) {
      return error(
          at(index),
          "two numbers in a row; write a number without spaces or marks between its thousands, as in 1250000 or 1.25e6");
    }
    return comma;
  }

  private Diagnostic invalid(Token token) {
    String text = token.value();
    if (text.startsWith("/*")) {
      return Diagnostic.error(
          document.locate(token.offset(), 2), "this comment is never closed; end it with */");
    }
    if ("\"“”„".indexOf(text.charAt(0)) >= 0) {
      return error(token, "this text is not closed on its line; end it with \"");
    }
    int c = text.codePointAt(0);
    String advice =
        switch (c) {
          case ';' -> "; statements need no terminator, and commas separate arguments";
          case '#' -> "; a comment starts with //";
          case '\'', '‘', '’' -> "; text goes in double quotes";
          case '&', '|', '!' -> "; write and, or, not";
          case '%', '°' -> "; a unit can follow only a number";
          case 0, 0xFFFD -> "; this is not a text file, or its encoding is damaged";
          default -> "";
        };
    String shown =
        Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
            ? ""
            : "'" + text + "' ";
    return error(
        token, String.format(Locale.ROOT, "unexpected character %s(U+%04X)%s", shown, c, advice));
  }

  /** The keyword that opens the statement in which the token before this one stands, or −1. */
  private int statementBefore(int index) {
    int start = index - 1;
    while (start >= 0 && !startsStatement(start)) {
      start--;
    }
    return start;
  }

  private boolean startsStatement(int index) {
    return at(index).kind() == Kind.KEYWORD
        && FORMS.containsKey(at(index).value())
        && (startsLine(index) || at(index - 1).is("{"));
  }

  private boolean startsLine(int index) {
    return index == 0 || document.locate(at(index - 1)).line() < document.locate(at(index)).line();
  }

  private Token at(int index) {
    return index >= 0 && index < tokens.size()
        ? tokens.get(index)
        : new Token(Kind.SPACE, document.text().length(), 0, "");
  }

  private String shortened(Token token) {
    return document.textOf(document.locate(token.offset(), Math.min(token.length(), 40)));
  }

  private Diagnostic error(Token token, String message) {
    return Diagnostic.error(document.locate(token), message);
  }
}
