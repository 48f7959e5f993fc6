package org.betaframe.lang.ide;

import java.util.List;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Limits;

/** Finds statements by their tokens alone, so that half-typed text has them too. */
final class Statements {
  private Statements() {}

  static List<Token> visible(String text) {
    return Tokens.of(text, Limits.TOKENS).stream().filter(token -> !token.isHidden()).toList();
  }

  /**
   * Whether a token is a statement's keyword, first on its line or in its braces, and names no
   * argument.
   */
  static boolean starts(String text, List<Token> tokens, int index) {
    Token token = tokens.get(index);
    if (token.kind() != Token.Kind.KEYWORD
        || Keyword.find(token.value()).filter(Keyword::opens).isEmpty()) {
      return false;
    }
    boolean names = index + 1 < tokens.size() && tokens.get(index + 1).is("=");
    return !names
        && (index == 0
            || tokens.get(index - 1).is("{")
            || breaksLine(text, tokens.get(index - 1).end(), token.offset()));
  }

  static boolean breaksLine(String text, int from, int to) {
    return text.substring(from, to).chars().anyMatch(letter -> letter == '\n' || letter == '\r');
  }

  /** Whether an operator may follow it. */
  static boolean endsValue(Token token) {
    return token.kind() == Token.Kind.SIGN
        ? token.is(")") || token.is("]")
        : token.kind() != Token.Kind.KEYWORD;
  }
}
