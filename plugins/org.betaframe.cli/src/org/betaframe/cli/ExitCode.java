package org.betaframe.cli;

/** How a command ends. Scripts rely on these numbers. */
public final class ExitCode {
  public static final int DONE = 0;

  /** A target is missed, or not shown to be met. */
  public static final int MISSED = 1;

  public static final int BAD_INPUT = 2;

  /** An analysis gave no answer; all other results are still printed. */
  public static final int NO_ANSWER = 3;

  private ExitCode() {}
}
