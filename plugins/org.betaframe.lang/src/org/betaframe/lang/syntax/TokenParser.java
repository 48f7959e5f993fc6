package org.betaframe.lang.syntax;

import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.betaframe.lang.parser.antlr.FrameParser;
import org.eclipse.xtext.parser.IParseResult;

/** The generated parser on our own lexer. */
public class TokenParser extends FrameParser {
  /** Xtext gives its parser only the text, so the tokens wait here while it works. */
  private static final ThreadLocal<List<Token>> AT_HAND = new ThreadLocal<>();

  /** Parses a text that has already been cut into these tokens. */
  public IParseResult parse(String text, List<Token> tokens) {
    AT_HAND.set(tokens);
    try {
      return parse(new StringReader(text));
    } finally {
      AT_HAND.remove();
    }
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new FrameLexer(requireNonNull(AT_HAND.get()));
  }

  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
