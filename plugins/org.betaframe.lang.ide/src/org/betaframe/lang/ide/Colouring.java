package org.betaframe.lang.ide;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Limits;
import org.jspecify.annotations.Nullable;

/** Says what each stretch of a text is, whether or not it compiles. */
public final class Colouring {
  private Colouring() {}

  /** What is shown in a colour of its own. */
  public enum Style {
    KEYWORD,
    DECLARATION,
    FUNCTION,
    ARGUMENT,
    NUMBER,
    UNIT,
    STRING,
    COMMENT
  }

  /** A stretch of one style. */
  public record Span(int offset, int length, Style style) {}

  /** In the order of the text. */
  public static List<Span> of(String text) {
    List<Token> all = Tokens.of(text, Limits.TOKENS);
    List<Token> tokens = all.stream().filter(token -> !token.isHidden()).toList();
    List<Span> spans = new ArrayList<>();
    int index = 0;
    for (Token token : all) {
      Style style =
          switch (token.kind()) {
            case LINE_COMMENT, BLOCK_COMMENT -> Style.COMMENT;
            case INVALID ->
                token.value().startsWith("/*")
                    ? Style.COMMENT
                    : token.length() > 1 ? Style.STRING : null;
            case STRING -> Style.STRING;
            case NUMBER, SUPERSCRIPT -> Style.NUMBER;
            case UNIT -> Style.UNIT;
            case KEYWORD, NAME -> word(text, tokens, index);
            case SIGN, SPACE -> null;
          };
      if (style != null) {
        spans.add(new Span(token.offset(), token.length(), style));
      }
      index += token.isHidden() ? 0 : 1;
    }
    return spans;
  }

  /** A keyword may also be a name, so its place decides. */
  private static @Nullable Style word(String text, List<Token> tokens, int index) {
    Token token = tokens.get(index);
    if (Statements.starts(text, tokens, index)) {
      return Style.KEYWORD;
    }
    if (index > 0
        && Statements.starts(text, tokens, index - 1)
        && Keyword.find(tokens.get(index - 1).value()).filter(Keyword::declares).isPresent()) {
      return Style.DECLARATION;
    }
    Token next = tokens.get(Math.min(index + 1, tokens.size() - 1));
    if (next.is("=")) {
      return Style.ARGUMENT;
    }
    if (token.is("not")
        || (token.kind() == Token.Kind.KEYWORD
            && index > 0
            && (Statements.endsValue(tokens.get(index - 1)) || tokens.get(index - 1).is("}")))) {
      return Style.KEYWORD;
    }
    return next.is("(") ? Style.FUNCTION : null;
  }
}
