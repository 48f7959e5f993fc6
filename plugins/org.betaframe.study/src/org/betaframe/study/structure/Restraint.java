package org.betaframe.study.structure;

import org.betaframe.study.expression.Expr;

/** What a support does in one direction. */
public sealed interface Restraint {
  Restraint FREE = new Free();
  Restraint HELD = new Held();

  record Free() implements Restraint {}

  record Held() implements Restraint {}

  /** In N/m, or N·m/rad for a rotation. */
  record Spring(Expr stiffness) implements Restraint {}
}
