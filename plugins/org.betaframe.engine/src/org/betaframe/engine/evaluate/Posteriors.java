package org.betaframe.engine.evaluate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.structure.FrameModel;

/**
 * The observations of one case that its laws do not hold, in sets that bear on the same variables.
 * Each set is worked out on first use, for all threads.
 */
final class Posteriors {
  private final CaseModel model;
  private final IdentityHashMap<FrameModel, PreparedCase> frames = new IdentityHashMap<>();
  private final Map<List<Observation>, Posterior> known = new HashMap<>();

  Posteriors(CaseModel model) {
    this.model = model;
  }

  synchronized Posterior of(List<Expr> formulas, Execution execution) {
    BitSet variables = new BitSet();
    formulas.forEach(formula -> variables.or(formula.variables()));
    return known.computeIfAbsent(
        model.observations().bearingOn(variables, model.variables().joint()),
        bearing ->
            new Posterior(
                model.variables(),
                bearing,
                bearing.stream()
                    .map(
                        each ->
                            frames.computeIfAbsent(
                                each.frame(), frame -> new PreparedCase(model.with(frame))))
                    .toList(),
                execution));
  }
}
