package org.betaframe.engine.evaluate;

import java.util.IdentityHashMap;
import java.util.List;
import org.betaframe.mechanics.model.Response;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.form.SearchProblem;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Tape;

/**
 * How far from the median a case is from buckling. Every check of a second-order frame has that
 * failure mode, so it is searched once for all. Threads share it.
 */
final class Clearances {
  /** Few members are safer than this. */
  private static final double HORIZON = 20;

  private final Interner interner = new Interner();
  private final IdentityHashMap<Expr, Double> known = new IdentityHashMap<>();

  /** A distance within which a margin is known not to fail; 0 unless it is that of buckling. */
  double of(Tape tape, Expr margin, PreparedCase prepared, Execution execution) {
    return tape.responses().equals(List.of(Response.Overall.CRITICAL_FACTOR))
        ? shared(margin, prepared, execution)
        : 0;
  }

  private synchronized double shared(Expr margin, PreparedCase prepared, Execution execution) {
    return known.computeIfAbsent(
        interner.intern(margin), unused -> search(margin, prepared, execution));
  }

  private static double search(Expr margin, PreparedCase prepared, Execution execution) {
    Subspace own = new Subspace(prepared.variables(), margin);
    Evaluator.Compiled compiled = prepared.newQuickEvaluator().compile(margin);
    if (!(compiled.value(own.origin()) > 0)) {
      return 0;
    }
    List<double[]> ends =
        prepared.rangeEnds(execution).stream()
            .filter(end -> own.holds(end.requirement().margin()))
            .map(end -> end.in(own, own.joint()).point().standard())
            .toList();
    Search search =
        Form.searchWithin(
            new SearchProblem(own.joint(), own.limitState(compiled, execution), List.of(), ends),
            HORIZON);
    double nearest =
        search instanceof Search.Found found ? found.beta() : ((Search.Failed) search).nearest();
    // A stiffness that can vanish buckles the frame first, whatever the search saw.
    return ends.stream().mapToDouble(Vectors::norm).reduce(Math.min(HORIZON, nearest), Math::min);
  }
}
