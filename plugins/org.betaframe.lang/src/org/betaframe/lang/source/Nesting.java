package org.betaframe.lang.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.betaframe.lang.syntax.Token;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.jspecify.annotations.Nullable;

/** Refuses text whose syntax tree would be too deep, before the parser recurses into it. */
final class Nesting {
  private Nesting() {}

  /** What is open around a place: levels of nesting, and operators that wait for an operand. */
  private record Depth(int levels, int operators) {}

  private static boolean startsClause(Token token) {
    return token.kind() == Token.Kind.KEYWORD
        && !token.is("and")
        && !token.is("or")
        && !token.is("not");
  }

  static @Nullable Diagnostic refusal(Document document, List<Token> tokens) {
    Deque<Depth> open = new ArrayDeque<>(List.of(new Depth(0, 0)));
    int levels = 0;
    int operators = 0;
    boolean afterValue = false;
    for (Token token : tokens) {
      boolean sign = token.kind() == Token.Kind.SIGN;
      if (sign && "([{".contains(token.value())) {
        open.push(new Depth(++levels, operators));
      } else if (sign && ")]}".contains(token.value())) {
        Depth closed = open.size() > 1 ? open.pop() : new Depth(1, 0);
        levels = closed.levels - 1;
        operators = closed.operators;
      } else if (token.is(",") || token.is("=") || (afterValue && startsClause(token))) {
        levels = open.element().levels;
        operators = open.element().operators;
      } else if (token.is("^") || token.is("not") || (sign && !afterValue)) {
        levels++;
      } else if (sign || token.is("and") || token.is("or")) {
        levels = open.element().levels;
        operators++;
      }
      afterValue =
          sign
              ? ")]}".contains(token.value())
              : !(token.is("not") || token.is("and") || token.is("or"));
      if (levels > Limits.NESTING) {
        return Diagnostic.error(
            document.locate(token), "this is nested more than " + Limits.NESTING + " levels deep");
      }
      if (operators > Limits.DEPTH) {
        return Diagnostic.error(
            document.locate(token),
            "this formula is more than " + Limits.DEPTH + " operations deep");
      }
    }
    return null;
  }
}
