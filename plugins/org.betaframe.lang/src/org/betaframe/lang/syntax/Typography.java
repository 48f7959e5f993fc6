package org.betaframe.lang.syntax;

/** The plain meaning of the characters that PDFs and word processors put into pasted text. */
final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String PLAIN = "0123456789-+";

  private Typography() {}

  static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\u200B'
        || c == '\u2060'
        || c == '\uFEFF'
        || c == '\u00AD';
  }

  static boolean isSuperscript(char c) {
    return SUPERSCRIPTS.indexOf(c) >= 0;
  }

  /** "-3" for "⁻³". */
  static String lowered(String superscript) {
    StringBuilder plain = new StringBuilder();
    superscript.chars().forEach(c -> plain.append(PLAIN.charAt(SUPERSCRIPTS.indexOf(c))));
    return plain.toString();
  }

  static String sign(char c) {
    return switch (c) {
      case '−', '–', '‐', '‑', '‒' -> "-";
      case '×', '·', '⋅', '∙', '∗' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≠' -> "!=";
      case '∼', '˜' -> "~";
      default -> String.valueOf(c);
    };
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '“' || c == '”' || c == '„';
  }
}
