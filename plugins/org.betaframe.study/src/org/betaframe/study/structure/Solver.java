package org.betaframe.study.structure;

import org.betaframe.study.value.Value;

/** How the frame of a case is analysed. */
public interface Solver extends Value {

  /** First-order and elastic. */
  record Linear() implements Solver {}

  @Override
  default String describe() {
    return "a solver";
  }
}
