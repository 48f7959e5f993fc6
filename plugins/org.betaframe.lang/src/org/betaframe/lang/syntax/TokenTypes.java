package org.betaframe.lang.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.betaframe.lang.parser.antlr.internal.InternalFrameParser;

/** The generated parser's numbers for tokens. The keywords and signs are read from it. */
final class TokenTypes {
  static final Map<String, Integer> LITERALS = literals();

  private TokenTypes() {}

  private static Map<String, Integer> literals() {
    Map<String, Integer> types = new LinkedHashMap<>();
    for (int type = 0; type < InternalFrameParser.tokenNames.length; type++) {
      String name = InternalFrameParser.tokenNames[type];
      if (name.startsWith("'")) {
        types.put(name.substring(1, name.length() - 1), type);
      }
    }
    return Collections.unmodifiableMap(types);
  }

  static int of(Token token) {
    return switch (token.kind()) {
      case KEYWORD, SIGN -> requireNonNull(LITERALS.get(token.value()));
      case NAME -> InternalFrameParser.RULE_ID;
      case NUMBER -> InternalFrameParser.RULE_NUMBER;
      case UNIT -> InternalFrameParser.RULE_UNIT;
      case SUPERSCRIPT -> InternalFrameParser.RULE_SUPERSCRIPT;
      case STRING -> InternalFrameParser.RULE_STRING;
      case LINE_COMMENT -> InternalFrameParser.RULE_LINE_COMMENT;
      case BLOCK_COMMENT -> InternalFrameParser.RULE_BLOCK_COMMENT;
      case SPACE -> InternalFrameParser.RULE_WS;
      case INVALID -> InternalFrameParser.RULE_ANY_OTHER;
    };
  }
}
