package org.betaframe.study.structure;

import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.study.expression.Expr;

/**
 * A structure as the solvers take it. Its nodes and members keep their order.
 *
 * @param parameters the formula of each of the frame's slots
 */
public record FrameModel(Structure structure, Frame frame, List<Expr> parameters) {
  public double[] parametersAtMean() {
    return parameters.stream().mapToDouble(Expr::atMean).toArray();
  }

  /** The slots that a random variable reaches. */
  public BitSet varying() {
    BitSet varying = new BitSet();
    for (int slot = 0; slot < parameters.size(); slot++) {
      varying.set(slot, !parameters.get(slot).isConstant());
    }
    return varying;
  }
}
