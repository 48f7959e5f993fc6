package org.betaframe.engine.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.mechanics.model.Response;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.FailureMode;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Branching;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Selection;
import org.betaframe.study.expression.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A limit split into smooth modes, since a gradient search sees only the branch that governs where
 * it starts.
 *
 * <p>Where g falls with max(a, b) or rises with min(a, b), g is the least of g(a) and g(b). The
 * sense is read from the derivative at the mean, so the search must still check each mode's answer
 * against the whole limit. An if(…) on a random condition gives a mode for each piece, which is
 * confined by that condition or by its opposite.
 *
 * @param formulas for each mode its margin, then its conditions
 * @param complete false if some branches were left unsplit because there are too many
 */
record SmoothModes(List<Mode> modes, List<List<Evaluator.Compiled>> formulas, boolean complete) {
  static final int MOST = 2_000;

  /**
   * The modes of a parallel system's parts multiply, and are worth less than those of one formula.
   */
  private static final int MOST_OF_A_SYSTEM = 64;

  static SmoothModes of(Limit limit, Evaluator evaluator, double[] means) {
    int most = limit.system() == null ? MOST : limit.modes().size() + MOST_OF_A_SYSTEM;
    List<Mode> modes = new ArrayList<>();
    List<List<Evaluator.Compiled>> formulas = new ArrayList<>();
    boolean complete = true;
    Deque<Mode> pending = new ArrayDeque<>(limit.modes());
    while (!pending.isEmpty()) {
      Mode mode = pending.removeFirst();
      Interner interner = new Interner();
      List<Expr> shared = mode.formulas().stream().map(interner::intern).toList();
      List<Evaluator.Compiled> compiled = shared.stream().map(evaluator::compile).toList();
      List<Mode> branches = branches(mode, shared, compiled, means);
      if (branches != null && modes.size() + pending.size() + branches.size() <= most) {
        for (int i = branches.size() - 1; i >= 0; i--) {
          pending.addFirst(branches.get(i));
        }
      } else {
        complete &= branches == null;
        modes.add(guided(mode, shared.get(0), compiled.get(0).tape()));
        formulas.add(compiled);
      }
    }
    return new SmoothModes(modes, formulas, complete);
  }

  /** The mode with a guide for each branch that a kernel in its margin hides. */
  private static Mode guided(Mode mode, Expr margin, Tape tape) {
    List<Expr> guides = new ArrayList<>(mode.guides());
    for (Expr node : tape.nodes()) {
      if (node.operation() instanceof Branching kernel) {
        kernel
            .branches()
            .forEach(
                branch ->
                    guides.add(
                        Interner.substitute(margin, node, Expr.of(branch, node.operands()))));
      }
    }
    return mode.guidedBy(guides);
  }

  /** The branches of the outermost choice in a mode; null if it has none. */
  private static @Nullable List<Mode> branches(
      Mode mode, List<Expr> formulas, List<Evaluator.Compiled> compiled, double[] means) {
    for (int k = 0; k < formulas.size(); k++) {
      Expr choice = outermostChoice(compiled.get(k), means);
      List<Expr> others = new ArrayList<>(formulas);
      if (choice != null && choice.operation() instanceof Operation.Extremum extremum) {
        List<Mode> branches = new ArrayList<>();
        for (int i = 0; i < choice.operands().size(); i++) {
          others.set(k, Interner.substitute(formulas.get(k), choice, choice.operands().get(i)));
          branches.add(mode.branch(k == 0 ? extremum.labels().get(i) : "", others));
        }
        return branches;
      }
      if (choice != null) {
        return pieces(mode, formulas, choice);
      }
      if (formulas.size() > 1
          && formulas.get(k).operation() instanceof Operation.Extremum all
          && all.largest()) {
        others.addAll(others.remove(k).operands());
        return List.of(mode.branch("", others));
      }
    }
    return null;
  }

  private static List<Mode> pieces(Mode mode, List<Expr> formulas, Expr selection) {
    List<Mode> pieces = new ArrayList<>();
    for (boolean holds : List.of(true, false)) {
      Expr chosen = selection.operands().get(holds ? 1 : 2);
      for (List<Expr> conditions : Conditions.alternatives(selection.operands().get(0), holds)) {
        List<Expr> piece =
            Stream.concat(
                    formulas.stream()
                        .map(formula -> Interner.substitute(formula, selection, chosen)),
                    conditions.stream())
                .toList();
        if (piece.stream().noneMatch(formula -> formula.isConstant() && formula.atMean() > 0)) {
          pieces.add(mode.branch("", piece));
        }
      }
    }
    return pieces;
  }

  private static @Nullable Expr outermostChoice(Evaluator.Compiled margin, double[] means) {
    Tape tape = margin.tape();
    List<Expr> nodes = tape.nodes();
    boolean sloped =
        nodes.stream().anyMatch(node -> node.operation() instanceof Operation.Extremum)
            && !Double.isNaN(margin.valueAndGradient(means, new double[means.length]));
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Expr node = nodes.get(i);
      // With no slope at the mean the sense is unknown, and the branches are worth a try.
      if (node.operation() instanceof Operation.Extremum extremum
          ? !sloped || !(extremum.largest() ? tape.slopeBy(node) > 0 : tape.slopeBy(node) < 0)
          : node.operation() == Selection.IF && !asksWhetherStanding(node.operands().get(0))) {
        return node;
      }
    }
    return null;
  }

  /** Collapse is a mode of its own, with a smooth margin. */
  private static boolean asksWhetherStanding(Expr condition) {
    return condition.operands().stream()
        .anyMatch(
            operand ->
                operand.operation().equals(new Operation.Reading(Response.Overall.STANDING)));
  }

  Evaluator.Compiled margin(int mode) {
    return formulas.get(mode).get(0);
  }

  /** Whether a point lies in the piece that a mode is confined to. */
  boolean holdsAt(int mode, double[] point) {
    return formulas.get(mode).stream().skip(1).allMatch(condition -> condition.value(point) <= 0);
  }

  /** One mode as a search takes it. */
  FailureMode failureMode(
      int mode,
      Subspace subspace,
      PreparedCase prepared,
      Evaluator evaluator,
      Execution execution) {
    List<LimitState> all =
        formulas.get(mode).stream()
            .map(formula -> subspace.limitState(formula, execution))
            .toList();
    return new FailureMode(
        all.get(0),
        all.subList(1, all.size()),
        modes.get(mode).guides().stream()
            .map(guide -> subspace.limitState(evaluator.compile(guide), execution))
            .toList(),
        prepared.clearance(modes.get(mode).margin(), margin(mode).tape(), execution));
  }

  /**
   * The first mode that is the same failure as mode {@code found} at a point: the extreme moment of
   * a span may lie at its end, and is then better named as the end.
   */
  Mode nameAt(int found, double[] point, double[] means) {
    double margin = margin(found).value(point);
    double tolerance = 1e-9 * Math.abs(margin(found).value(means));
    for (int i = 0; i < found; i++) {
      if (Math.abs(margin(i).value(point) - margin) <= tolerance) {
        return modes.get(i);
      }
    }
    return modes.get(found);
  }

  /** The mode that is nearest to failing at a point. */
  Mode leastAt(double[] point) {
    Mode least = new Mode("", Expr.ZERO, List.of(), List.of());
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < modes.size(); i++) {
      double size = Math.abs(margin(i).value(point));
      if (size < lowest && holdsAt(i, point)) {
        least = modes.get(i);
        lowest = size;
      }
    }
    return least;
  }
}
