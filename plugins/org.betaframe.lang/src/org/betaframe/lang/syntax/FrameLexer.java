package org.betaframe.lang.syntax;

import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;

/** Hands {@link Tokens} to the generated parser. */
final class FrameLexer implements TokenSource {
  private final Iterator<Token> tokens;

  FrameLexer(List<Token> tokens) {
    this.tokens = tokens.iterator();
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    if (!tokens.hasNext()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.next();
    CommonToken wrapped = new CommonToken(TokenTypes.of(token), token.value());
    wrapped.setStartIndex(token.offset());
    wrapped.setStopIndex(token.end() - 1);
    return wrapped;
  }

  @Override
  public String getSourceName() {
    return "frame";
  }
}
