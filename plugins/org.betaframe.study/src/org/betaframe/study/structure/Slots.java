package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.input.InputException;

/** Numbers the distinct formulas of a frame, so that each is evaluated once for all its uses. */
final class Slots {
  private final Interner interner = new Interner();
  private final IdentityHashMap<Expr, Integer> numbers = new IdentityHashMap<>();
  private final List<Expr> formulas = new ArrayList<>();

  int of(Expr formula) {
    if (formula.readsFrame()) {
      throw new InputException("the frame cannot depend on its own response");
    }
    Expr shared = interner.intern(formula);
    int slot = numbers.computeIfAbsent(shared, unused -> formulas.size());
    if (slot == formulas.size()) {
      formulas.add(shared);
    }
    return slot;
  }

  List<Expr> formulas() {
    return List.copyOf(formulas);
  }
}
