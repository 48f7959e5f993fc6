package org.betaframe.engine.method;

import org.betaframe.engine.task.Method;

/** What the methods that draw samples share. */
public interface SamplingMethod<T extends Record, P extends Record> extends Method<T, P> {
  /** Samples that take about as long as one search for a design point. */
  long SAMPLES_A_UNIT = 1000;

  long samples();

  long seed();

  @Override
  default boolean isLong() {
    return true;
  }

  @Override
  default long cost() {
    return 1 + samples() / SAMPLES_A_UNIT;
  }

  @Override
  default Long randomSeed() {
    return seed();
  }
}
