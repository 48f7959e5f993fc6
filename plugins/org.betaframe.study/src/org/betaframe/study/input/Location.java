package org.betaframe.study.input;

/**
 * A stretch of a file. Lines and columns count from 1; the offset counts UTF-16 units from 0, after
 * any byte order mark.
 */
public record Location(String file, int line, int column, int offset, int length) {
  public static Location startOf(String file) {
    return new Location(file, 1, 1, 0, 0);
  }

  /** Whether a cursor at this offset stands inside the stretch or at one of its ends. */
  public boolean touches(int position) {
    return position >= offset && position <= offset + length;
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
