package org.betaframe.lang.syntax;

/**
 * A stretch of text that the parser takes as one.
 *
 * @param value its meaning in plain form: "-" for a typographic minus, a string without its quotes
 */
public record Token(Kind kind, int offset, int length, String value) {
  /** The sorts of token. A keyword is also a legal name, except {@code not}. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    UNIT,
    SUPERSCRIPT,
    STRING,
    SIGN,
    LINE_COMMENT,
    BLOCK_COMMENT,
    SPACE,
    /** A character with no meaning, or a string or comment that is never closed. */
    INVALID
  }

  public int end() {
    return offset + length;
  }

  /** Whether the parser passes over it. */
  public boolean isHidden() {
    return kind == Kind.SPACE || kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** Whether it is this sign or keyword. */
  public boolean is(String spelling) {
    return (kind == Kind.SIGN || kind == Kind.KEYWORD) && value.equals(spelling);
  }
}
