package org.betaframe.study.structure;

import org.betaframe.study.value.Value;

/** How the frame of a case is analysed. */
public interface Solver extends Value {

  /** First-order and elastic. */
  record Linear() implements Solver {}

  /** Elastic, on the deformed shape. */
  record SecondOrder() implements Solver {}

  /** With large displacements and layered sections, and this many elements to a member. */
  record Nonlinear(int elements) implements Solver {}

  @Override
  default String describe() {
    return "a solver";
  }
}
