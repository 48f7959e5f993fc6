package org.betaframe.lang.ide;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Limits;

/**
 * Evens out indentation and spaces, and lines up the signs of neighbouring declarations and their
 * comments. It keeps every comment and every line break, and one blank line of several.
 */
public final class Formatter {
  private static final Pattern BREAK = Pattern.compile("\r\n?|\n");

  /** Signs are not lined up across names that differ by more than this. */
  private static final int FARTHEST = 12;

  private final String text;
  private final List<Token> tokens;
  private final List<Line> lines = new ArrayList<>();
  private int depth;
  private int index;

  /**
   * A line in three parts, each of which may be empty: {@code let a}, {@code = 1} and a comment.
   */
  private static final class Line {
    String keyword = "";
    final StringBuilder code = new StringBuilder();
    int sign = -1;
    String comment = "";
  }

  private Formatter(String text) {
    this.text = text;
    tokens = Statements.visible(text);
  }

  /** A text that cannot be read to its end, or whose meaning would change, is returned as it is. */
  public static String format(String text) {
    List<Token> all = Tokens.of(text, Limits.TOKENS);
    if (all.isEmpty()
        || all.get(all.size() - 1).end() < text.length()
        || all.stream().anyMatch(token -> token.kind() == Token.Kind.INVALID)) {
      return text;
    }
    // In "5,5" a space would turn a decimal comma, which is an error, into two numbers.
    if (!Document.parse("", text).diagnostics().isEmpty()) {
      return text;
    }
    String formatted = new Formatter(text).layOut(all);
    return meaning(formatted).equals(meaning(text)) ? formatted : text;
  }

  private static List<String> meaning(String text) {
    return Statements.visible(text).stream().map(token -> token.kind() + token.value()).toList();
  }

  private String layOut(List<Token> all) {
    Line line = newLine();
    Token before = null;
    for (Token token : all) {
      String written = text.substring(token.offset(), token.end());
      if (token.kind() == Token.Kind.SPACE) {
        for (long breaks = Math.min(2, BREAK.matcher(written).results().count());
            breaks > 0 && before != null;
            breaks--) {
          line = newLine();
        }
        continue;
      }
      depth -= token.is("}") ? 1 : 0;
      if (line.code.isEmpty()) {
        open(line, token);
      } else if (token.kind() == Token.Kind.LINE_COMMENT) {
        line.comment = written.stripTrailing();
        continue;
      } else if (before != null && isSpaced(before, token)) {
        line.code.append(' ');
      }
      if ((token.is("=") || token.is("~"))
          && index >= 2
          && !line.keyword.isEmpty()
          && Statements.starts(text, tokens, index - 2)) {
        line.sign = line.code.length();
      }
      line.code.append(token.kind() == Token.Kind.LINE_COMMENT ? written.stripTrailing() : written);
      depth += token.is("{") ? 1 : 0;
      index += token.isHidden() ? 0 : 1;
      before = token;
    }
    align(each -> each.sign, (each, gap) -> each.code.insert(each.sign, gap), true);
    align(
        each -> each.comment.isEmpty() ? -1 : each.code.length(),
        (each, gap) -> each.code.append(gap),
        false);
    String newline = BREAK.matcher(text).results().map(MatchResult::group).findFirst().orElse("\n");
    return lines.stream()
            .map(each -> each.code + (each.comment.isEmpty() ? "" : " " + each.comment))
            .collect(joining(newline))
            .stripTrailing()
        + newline;
  }

  private Line newLine() {
    lines.add(new Line());
    return lines.get(lines.size() - 1);
  }

  /** A line that goes on with a statement is set in by two more levels. */
  private void open(Line line, Token token) {
    boolean starts = index < tokens.size() && Statements.starts(text, tokens, index);
    boolean continues =
        index > 0
            && index < tokens.size()
            && !starts
            && Stream.of("{", "}").noneMatch(tokens.get(index)::is);
    boolean closes = token.is(")") || token.is("]");
    line.keyword = starts && !token.isHidden() ? token.value() : "";
    line.code.append("  ".repeat(Math.max(0, depth) + (continues && !closes ? 2 : 0)));
  }

  private boolean isSpaced(Token before, Token token) {
    boolean was = before.end() < token.offset();
    if (before.isHidden() || token.isHidden()) {
      return true;
    }
    if (token.is(",")
        || token.is(".")
        || before.is(".")
        || token.is(")")
        || token.is("]")
        || before.is("(")
        || before.is("[")
        || token.kind() == Token.Kind.SUPERSCRIPT) {
      return false;
    }
    if (token.is("^") || before.is("^")) {
      // "2 m ^ 2" squares the quantity, and "2 m^2" only its unit.
      int base = index - (token.is("^") ? 1 : 2);
      return base >= 0 && tokens.get(base).kind() == Token.Kind.UNIT;
    }
    if (token.is("(") || token.is("[")) {
      return before.kind() == Token.Kind.KEYWORD
          ? was && !before.is("grid")
          : !Statements.endsValue(before);
    }
    if (before.is(",")) {
      // The compiler asks about "[0,5, 1,5]", and must still be able to.
      return was
          || index < 2
          || token.kind() != Token.Kind.NUMBER
          || tokens.get(index - 2).kind() != Token.Kind.NUMBER;
    }
    if ((before.is("-") || before.is("+"))
        && index >= 2
        && !Statements.endsValue(tokens.get(index - 2))) {
      return was && tokens.get(index - 2).kind() == Token.Kind.KEYWORD;
    }
    return token.kind() != Token.Kind.UNIT || was || Character.isLetter(token.value().charAt(0));
  }

  /** Pads each run of lines that have a column, so that it is the same in all. */
  private void align(
      ToIntFunction<Line> column, BiConsumer<Line, String> pad, boolean sameKeyword) {
    for (int first = 0, end; first < lines.size(); first = end) {
      Line head = lines.get(first);
      int least = column.applyAsInt(head);
      int most = least;
      for (end = first + 1; least >= 0 && end < lines.size(); end++) {
        int next = column.applyAsInt(lines.get(end));
        if (next < 0
            || (sameKeyword && !lines.get(end).keyword.equals(head.keyword))
            || Math.max(most, next) - Math.min(least, next) > FARTHEST) {
          break;
        }
        least = Math.min(least, next);
        most = Math.max(most, next);
      }
      for (Line line : least < 0 ? List.<Line>of() : lines.subList(first, end)) {
        pad.accept(line, " ".repeat(most - column.applyAsInt(line)));
      }
    }
  }
}
