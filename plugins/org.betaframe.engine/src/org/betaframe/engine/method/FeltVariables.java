package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Tape;

/**
 * The variables that a check feels. A response depends on every variable of its frame, but hardly
 * on those of distant members. Those are held at their means, so that a search costs the same
 * however many there are.
 *
 * <p>All failure modes are asked for their slopes at once: each over its own margin, in a sum with
 * random weights. That is done at the mean, and at a point where no variable is zero by symmetry.
 * The whole limit is asked again at its design points. For one thread.
 */
final class FeltVariables {
  /** With no more variables than this, all are kept. */
  private static final int FEW = 32;

  /**
   * What is held may scatter a mode by this share of its margin. That raises β by β³/2 times its
   * square: 0.013 at β = 4, which is enough to find the modes that matter.
   */
  private static final double OF_THE_MARGIN = 0.02;

  /** At a design point it may be this share of the whole deviation, which raises β by 0.08 %. */
  private static final double OF_THE_DEVIATION = 0.04;

  /**
   * The effects of correlated variables add up, and change β in proportion, so they count as if
   * they were this much larger.
   */
  private static final double CORRELATED = 30;

  private final PreparedCase prepared;
  private final Evaluator usual;
  private final Limit limit;
  private final Subspace whole;
  private final BitSet held = new BitSet();

  FeltVariables(Limit limit, PreparedCase prepared, Evaluator usual, Execution execution) {
    this.limit = limit;
    this.prepared = prepared;
    this.usual = usual;
    whole = new Subspace(prepared.variables(), limit.margin());
    if (whole.dimension() <= FEW
        || !prepared.mayHoldVariables(limit.margin())
        || prepared.obstacle(limit.margin()) != null) {
      return;
    }
    held.or(limit.margin().variables());
    for (Expr node : new Tape(List.of(limit.margin())).nodes()) {
      if (node.operation() instanceof Operation.Variable written) {
        held.clear(written.index());
      }
    }
    prepared
        .rangeEnds(execution)
        .forEach(end -> held.andNot(end.requirement().margin().variables()));
    double[] means = whole.origin();
    SmoothModes smooth = SmoothModes.of(limit, evaluator(), means);
    if (!smooth.complete()) {
      held.clear();
      return;
    }
    RandomStream random = new RandomStream(0, 0);
    double[] deviations = prepared.variables().deviations();
    double[] elsewhere = means.clone();
    Arrays.setAll(elsewhere, i -> means[i] + (random.uniform() - 0.4) * deviations[i]);
    for (double[] point : List.of(means, elsewhere)) {
      release(effects(sum(smooth, means, random), point), OF_THE_MARGIN);
    }
  }

  private static Expr sum(SmoothModes smooth, double[] means, RandomStream random) {
    List<Expr> terms = new ArrayList<>();
    for (int mode = 0; mode < smooth.modes().size(); mode++) {
      List<Expr> formulas = smooth.modes().get(mode).formulas();
      for (int k = 0; k < formulas.size(); k++) {
        double weight = (0.5 + random.uniform()) * Math.signum(random.normal());
        terms.add(formulas.get(k).times(weight / smooth.formulas().get(mode).get(k).value(means)));
      }
    }
    // In pairs, which keeps the formula shallow.
    for (int i = 0; i + 1 < terms.size(); i += 2) {
      terms.add(terms.get(i).plus(terms.get(i + 1)));
    }
    return new Interner().intern(terms.get(terms.size() - 1));
  }

  private BitSet kept() {
    BitSet kept = limit.margin().variables();
    kept.andNot(held);
    return kept;
  }

  Subspace subspace() {
    return held.isEmpty() ? whole : whole.keeping(kept());
  }

  /** For points of that subspace. */
  Evaluator evaluator() {
    return held.isEmpty()
        ? usual
        : Objects.requireNonNullElse(prepared.newEvaluatorOf(kept()), usual);
  }

  boolean holdsAny() {
    return !held.isEmpty();
  }

  /**
   * Whether a design point of the whole case shows that too much was held. Then less is from now
   * on.
   */
  boolean missesAny(double[] point) {
    double[] effects = effects(limit.margin(), point);
    return release(effects, OF_THE_DEVIATION * Vectors.norm(effects));
  }

  /** The slope by each variable, times its deviation. */
  private double[] effects(Expr formula, double[] point) {
    double[] slopes = new double[point.length];
    usual.compile(formula).valueAndGradient(point, slopes);
    double[] effects = prepared.variables().deviations();
    Arrays.setAll(effects, i -> Math.abs(effects[i] * slopes[i]));
    return effects;
  }

  /**
   * Lets go of the largest effects, until the rest together are slight. An effect that is not a
   * number is never slight.
   */
  private boolean release(double[] effects, double slight) {
    int[] indices = held.stream().toArray();
    double[] shares = new double[indices.length];
    for (int i = 0; i < shares.length; i++) {
      double share = effects[indices[i]] == 0 ? 0 : effects[indices[i]] / slight;
      shares[i] =
          prepared.variables().joint().isCorrelated(indices[i])
              ? CORRELATED * share
              : share * share;
    }
    double[] rising = shares.clone();
    Arrays.sort(rising);
    int count = 0;
    for (double sum = 0; count < rising.length && sum + rising[count] <= 1; count++) {
      sum += rising[count];
    }
    for (int i = 0; count < rising.length && i < shares.length; i++) {
      held.set(indices[i], shares[i] < rising[count]);
    }
    return count < rising.length;
  }
}
