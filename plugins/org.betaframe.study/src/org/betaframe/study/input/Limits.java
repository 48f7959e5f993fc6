package org.betaframe.study.input;

/** Sizes far above real use, past which input is refused before it can exhaust time or memory. */
public final class Limits {
  public static final int FILE_BYTES = 4 << 20;
  public static final int FILES = 200;

  /** Names, numbers and signs in a file with all its imports. */
  public static final int TOKENS = 200_000;

  /** Brackets, signs and powers inside one another. */
  public static final int NESTING = 200;

  /** Operations that wait for one another, through all names and functions. */
  public static final int DEPTH = 5_000;

  public static final int MEMBERS = 20_000;

  /** Finding the slack ones takes time that grows with the cube of their number. */
  public static final int TIES = 500;

  public static final int VARIABLES = 20_000;

  /** Scenarios times sweep points. */
  public static final int CASES = 20_000;

  /** Members times cases. */
  public static final int MEMBERS_OF_ALL_CASES = 1_000_000;

  /** Names, numbers and operations that one case evaluates. */
  public static final int STEPS_OF_A_CASE = 1_000_000;

  /** Names, numbers, operations and members, summed over all cases. */
  public static final int STEPS = 20_000_000;

  private Limits() {}
}
