package org.betaframe.reliability.joint;

/** A correlation that the variables cannot have. */
public final class CorrelationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int index;

  CorrelationException(int index, String message) {
    super(message);
    this.index = index;
  }

  /** The place in the list of the correlation at fault, or of the last of a contradictory set. */
  public int index() {
    return index;
  }
}
