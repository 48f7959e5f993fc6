package org.betaframe.study.data;

/** A data file that cannot be read, or that could be read in two ways. */
public final class DataException extends RuntimeException {
  private final int line;

  /** Lines count from 1. */
  public DataException(int line, String reason) {
    super(reason, null, false, false);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
