package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.form.SearchProblem;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.system.Component;
import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Requirement;

/**
 * The likeliest way for a random value to leave its range, as when a normal strength reaches zero.
 * Sampling counts all beyond it as failure.
 *
 * @param subspace the variables of the requirement, in which {@code point} was found
 */
public record RangeEnd(Requirement requirement, Subspace subspace, Search.Found point) {
  /** A range that ends farther out is left with a probability below 1e-19. */
  public static final double HORIZON = 9;

  /** Those of a case, the nearest first. */
  static List<RangeEnd> of(CaseModel model, Evaluator evaluator, Execution execution) {
    List<RangeEnd> ends = new ArrayList<>();
    Interner interner = new Interner();
    Set<Expr> seen = new HashSet<>();
    for (Requirement requirement : model.requirements()) {
      if (seen.add(interner.intern(requirement.margin()))) {
        Subspace own = new Subspace(model.variables(), requirement.margin());
        SearchProblem problem =
            SearchProblem.of(
                own.joint(),
                own.limitState(evaluator.compile(requirement.margin()), execution),
                List.of());
        if (Form.searchWithin(problem, HORIZON) instanceof Search.Found found
            && found.beta() > 0
            && found.beta() < HORIZON) {
          ends.add(new RangeEnd(requirement, own, found));
        }
      }
    }
    ends.sort(Comparator.comparingDouble(end -> end.point.beta()));
    return ends;
  }

  /** The same point in a subspace that holds its variables, and has this joint law. */
  public Search.Found in(Subspace wider, JointDistribution joint) {
    int[] places =
        IntStream.range(0, subspace.dimension())
            .map(i -> wider.coordinate(subspace.index(i)))
            .toArray();
    return Search.Found.at(
        joint, Vectors.times(point.beta(), Component.of(point, joint, places).alpha()), false);
  }
}
