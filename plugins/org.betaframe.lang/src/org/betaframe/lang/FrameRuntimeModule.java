package org.betaframe.lang;

import org.betaframe.lang.syntax.TokenParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.parser.IParser;

/** The Xtext services of the language. */
public class FrameRuntimeModule extends AbstractFrameRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return TokenParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Verbatim.class;
  }

  /** The lexer has already made each token's text its value. */
  public static class Verbatim extends AbstractDeclarativeValueConverterService {}
}
