package org.betaframe.reliability.simulation;

/**
 * Many samples side by side, so that a model can work on whole rows.
 *
 * @param x by variable, its value in each sample
 * @param values by output, its value in each sample
 * @param nonPhysical by output, as in {@link Model#evaluate}
 */
public record Samples(double[][] x, double[][] values, boolean[][] nonPhysical) {
  public static final int WIDTH = 256;

  Samples(int variables, int outputs) {
    this(new double[variables][WIDTH], new double[outputs][WIDTH], new boolean[outputs][WIDTH]);
  }
}
