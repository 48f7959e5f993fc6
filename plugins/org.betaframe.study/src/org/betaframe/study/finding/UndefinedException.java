package org.betaframe.study.finding;

/** A value that does not exist, such as the steel of a section that is too small. */
public final class UndefinedException extends RuntimeException {
  private final Status status;
  private final String reason;

  public UndefinedException(String reason) {
    this(Status.UNDEFINED, reason);
  }

  public UndefinedException(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  public Finding.NoAnswer finding() {
    return new Finding.NoAnswer(status, reason);
  }
}
