package org.betaframe.study.structure;

import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.study.expression.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A structure as the solvers take it. Its nodes and members keep their order.
 *
 * @param parameters the formula of each of the frame's slots
 * @param nodes the name of each, for messages
 * @param members the name of each, and in space again for its weak axis. Those of the intact frame
 *     follow
 * @param intact the frame before it lost members at once; null if it did not
 */
public record FrameModel(
    Frame frame,
    List<Expr> parameters,
    Solver solver,
    List<String> nodes,
    List<String> members,
    @Nullable Frame intact) {
  public static final FrameModel NONE =
      new FrameModel(
          new Frame(List.of(), List.of(), List.of(), List.of(), List.of(), List.of()),
          List.of(),
          new Solver.Linear(),
          List.of(),
          List.of(),
          null);

  public FrameModel with(List<Expr> others) {
    return new FrameModel(frame, others, solver, nodes, members, intact);
  }

  /** The same frame, to be solved to first order. */
  public FrameModel linear() {
    return new FrameModel(frame, parameters, new Solver.Linear(), nodes, members, null);
  }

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
