package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;

/** What a support does in one direction. */
public sealed interface Restraint {
  Restraint FREE = new Free();
  Restraint HELD = new Held();

  record Free() implements Restraint {}

  record Held() implements Restraint {}

  /**
   * A roller holds the node on a slope. It is the restraint of y, and leaves x free.
   *
   * @param angle anticlockwise from the horizontal, in rad
   */
  record Sloped(Expr angle) implements Restraint {}

  /** In N/m, or N·m/rad for a rotation. */
  record Spring(Expr stiffness) implements Restraint {}
}
