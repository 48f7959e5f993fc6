package org.betaframe.lang.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.betaframe.lang.parser.antlr.FrameParser;

/** The generated parser on our own lexer. */
public class TokenParser extends FrameParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new FrameLexer(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
  }

  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
