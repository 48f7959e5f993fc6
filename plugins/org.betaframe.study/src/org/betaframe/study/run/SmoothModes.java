package org.betaframe.study.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A limit split into smooth modes. Where g falls with max(a, b) or rises with min(a, b), g is the
 * least of g(a) and g(b), and a gradient search would only ever see the branch that governs where
 * it starts. The sense is read from the derivative at the mean, so the search must still check each
 * mode's answer against the whole limit.
 *
 * @param complete false if some branches were left unsplit because there are too many
 */
record SmoothModes(List<Mode> modes, List<Evaluator.Compiled> margins, boolean complete) {
  static final int MOST = 2_000;

  static SmoothModes of(Limit limit, Evaluator evaluator, double[] means) {
    List<Mode> modes = new ArrayList<>();
    List<Evaluator.Compiled> margins = new ArrayList<>();
    boolean complete = true;
    Deque<Mode> pending = new ArrayDeque<>(limit.modes());
    while (!pending.isEmpty()) {
      Mode mode = pending.removeFirst();
      Expr margin = new Interner().intern(mode.margin());
      Evaluator.Compiled compiled = evaluator.compile(margin);
      Expr choice = outermostChoice(compiled, means);
      if (choice != null && modes.size() + pending.size() + choice.operands().size() <= MOST) {
        List<String> labels = ((Operation.Extremum) choice.operation()).labels();
        for (int i = labels.size() - 1; i >= 0; i--) {
          pending.addFirst(
              mode.branch(
                  labels.get(i), Interner.substitute(margin, choice, choice.operands().get(i))));
        }
      } else {
        complete &= choice == null;
        modes.add(mode);
        margins.add(compiled);
      }
    }
    return new SmoothModes(modes, margins, complete);
  }

  private static @Nullable Expr outermostChoice(Evaluator.Compiled margin, double[] means) {
    Tape tape = margin.tape();
    List<Expr> nodes = tape.nodes();
    if (nodes.stream().noneMatch(node -> node.operation() instanceof Operation.Extremum)
        || Double.isNaN(margin.valueAndGradient(means, new double[means.length]))) {
      return null;
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Expr node = nodes.get(i);
      if (node.operation() instanceof Operation.Extremum extremum
          && isInSeries(extremum, tape.slopeBy(node))) {
        return node;
      }
    }
    return null;
  }

  /** With no slope at the mean the sense is unknown, and the branches are worth a try. */
  private static boolean isInSeries(Operation.Extremum extremum, double slope) {
    return !(extremum.largest() ? slope > 0 : slope < 0);
  }

  /**
   * The first mode that is the same failure as mode {@code found} at a point: the extreme moment of
   * a span may lie at its end, and is then better named as the end.
   */
  Mode nameAt(int found, double[] point, double[] means) {
    double margin = margins.get(found).value(point);
    double tolerance = 1e-9 * Math.abs(margins.get(found).value(means));
    for (int i = 0; i < found; i++) {
      if (Math.abs(margins.get(i).value(point) - margin) <= tolerance) {
        return modes.get(i);
      }
    }
    return modes.get(found);
  }

  /** The mode that is nearest to failing at a point. */
  Mode leastAt(double[] point) {
    int least = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < modes.size(); i++) {
      double size = Math.abs(margins.get(i).value(point));
      if (size < lowest) {
        least = i;
        lowest = size;
      }
    }
    return modes.get(least);
  }
}
