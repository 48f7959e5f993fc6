package org.betaframe.study.data;

import java.util.regex.Pattern;

/** A way to write numbers, by its decimal mark. The other mark, or a space, may group thousands. */
public enum Decimal {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 400;

  private final char mark;
  private final Pattern number;

  Decimal(char mark, char other) {
    this.mark = mark;
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + other + " '’]\\d{3})+)";
    String fraction = "[" + mark + "]";
    number =
        Pattern.compile(
            "[+-]?(?:"
                + whole
                + "(?:"
                + fraction
                + "\\d*)?|"
                + fraction
                + "\\d+)(?:[eE][+-]?\\d+)?");
  }

  /** The value of a cell, which may be a percentage or an accountant's negative; NaN if none. */
  public double read(String cell) {
    String text = cell.replace('−', '-').replace('–', '-');
    text = text.startsWith("'") ? text.substring(1) : text;
    double factor = 1;
    if (text.startsWith("(") && text.endsWith(")")) {
      factor = -1;
      text = text.substring(1, text.length() - 1);
    }
    if (text.endsWith("%")) {
      factor *= 100;
      text = text.substring(0, text.length() - 1).strip();
    }
    if (text.length() > LONGEST || !number.matcher(text).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == mark || ".,' ’".indexOf(letter) < 0) {
        plain.append(letter == mark ? '.' : letter);
      }
    }
    return Double.parseDouble(plain.toString()) / factor;
  }

  boolean reads(String cell) {
    return !Double.isNaN(read(cell));
  }

  static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }
}
