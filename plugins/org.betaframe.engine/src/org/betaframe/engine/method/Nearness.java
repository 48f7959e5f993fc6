package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.mechanics.model.Response;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.form.FailureMode;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.form.SearchProblem;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Kernel;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a margin so that it keeps its sign, but tells how near failure is by any mode.
 *
 * <p>Subset simulation follows g downwards. Under a min(…) it would follow the branch with the
 * smallest numbers, however safe that is. So each mode's margin is turned into the distance that is
 * left to its design point, in standard deviations, and the least of those is followed.
 */
final class Nearness {
  /** The ruler of a mode has a mark at each so many standard deviations. */
  private static final double STEP = 0.5;

  /** It starts this far on the safe side of the median. */
  private static final double BEHIND = 2;

  /** Subset simulation reaches no farther in its 20 levels. */
  private static final double HORIZON = 10;

  /**
   * A rising broken line through some points, continued straight at both ends. It has no
   * derivative.
   */
  private record Ruler(double[] margins, double[] distances) implements Kernel {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      int found = Arrays.binarySearch(margins, arguments[0]);
      int i = Math.max(1, Math.min(margins.length - 1, found < 0 ? -found - 1 : found));
      return distances[i - 1]
          + (arguments[0] - margins[i - 1])
              * (distances[i] - distances[i - 1])
              / (margins[i] - margins[i - 1]);
    }
  }

  /**
   * The least of the other arguments that have a value, with the sign of the first. It has no
   * derivative.
   */
  private enum Least implements Kernel {
    SIGNED;

    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      double least = Double.MAX_VALUE;
      for (int i = 1; i < arguments.length; i++) {
        least = arguments[i] < least ? arguments[i] : least;
      }
      return Double.isNaN(arguments[0])
          ? Double.NaN
          : arguments[0] > 0 ? Math.max(least, Double.MIN_NORMAL) : Math.min(least, 0);
    }
  }

  private final PreparedCase prepared;
  private final Execution execution;
  private final Evaluator evaluator;
  private final Variables variables;

  Nearness(PreparedCase prepared, Execution execution) {
    this.prepared = prepared;
    this.execution = execution;
    evaluator = prepared.newQuickEvaluator();
    variables = prepared.variables();
  }

  Expr of(Limit limit) {
    if (limit.margin().variables().isEmpty() || prepared.obstacle(limit.margin()) != null) {
      return limit.margin();
    }
    List<Mode> modes = SmoothModes.of(limit, evaluator, variables.means()).modes();
    List<Expr> operands = new ArrayList<>(List.of(limit.margin()));
    // A factor on the loads costs many solutions, and the margin already fails where the frame
    // falls.
    modes.stream()
        .filter(mode -> modes.size() == 1 || !isLoadFactor(mode.margin(), limit.margin()))
        .map(this::distance)
        .flatMap(Optional::stream)
        .forEach(operands::add);
    int ofModes = operands.size();
    // A value that leaves its range counts as failure, though g need not fall on the way there.
    Subspace own = new Subspace(variables, limit.margin());
    prepared.rangeEnds(execution).stream()
        .map(end -> end.requirement().margin())
        .filter(own::holds)
        .map(margin -> distance(margin, List.of()))
        .filter(Objects::nonNull)
        .forEach(operands::add);
    return operands.size() == 1
            || (operands.size() == ofModes
                && modes.size() == 1
                && modes.get(0).conditions().isEmpty())
        ? limit.margin()
        : new Interner().intern(Expr.of(Least.SIGNED, operands));
  }

  private static boolean isLoadFactor(Expr mode, Expr whole) {
    List<Response> read = new Tape(List.of(whole)).responses();
    return new Tape(List.of(mode))
        .responses().stream()
            .anyMatch(response -> response instanceof Response.Overall && !read.contains(response));
  }

  /**
   * Empty for a mode that cannot fail within reach. All its formulas must fail, so the farthest
   * counts.
   */
  private Optional<Expr> distance(Mode mode) {
    List<Expr> distances = new ArrayList<>();
    for (Expr formula : mode.formulas()) {
      Expr distance = distance(formula, formula.equals(mode.margin()) ? mode.guides() : List.of());
      if (distance != null) {
        distances.add(distance);
      } else if (!(evaluator.value(formula, variables.means()) <= 0)) {
        return Optional.empty();
      }
    }
    return distances.stream().reduce(Expr::max);
  }

  /** Null if the formula keeps its sign within reach. */
  private @Nullable Expr distance(Expr formula, List<Expr> guides) {
    if (formula.variables().isEmpty()) {
      return null;
    }
    Subspace subspace =
        new Subspace(variables, Stream.concat(Stream.of(formula), guides.stream()).toList());
    JointDistribution joint = subspace.joint();
    LimitState margin = subspace.limitState(evaluator.compile(formula), execution);
    FailureMode mode =
        new FailureMode(
            margin,
            List.of(),
            guides.stream()
                .map(guide -> subspace.limitState(evaluator.compile(guide), execution))
                .toList(),
            0);
    Search search =
        Form.searchWithin(new SearchProblem(joint, margin, List.of(mode), List.of()), HORIZON);
    if (search instanceof Search.Found found) {
      return Expr.of(ruler(found, joint, margin), formula);
    }
    double nearest = ((Search.Failed) search).nearest();
    double scale = nearest / evaluator.value(formula, variables.means());
    return scale > 0 && Double.isFinite(scale) ? formula.times(scale) : null;
  }

  /** Reads the margin along the ray through the design point, as far as it keeps rising. */
  private static Ruler ruler(Search.Found found, JointDistribution joint, LimitState margin) {
    List<Double> margins = new ArrayList<>(List.of(0.0));
    List<Double> distances = new ArrayList<>(List.of(0.0));
    for (double distance = STEP; distance < Math.abs(found.beta()) + BEHIND; distance += STEP) {
      double[] x = Vectors.times(found.beta() - distance, found.point().alpha());
      joint.toPhysical(x, x);
      double value = margin.value(x);
      if (value > margins.get(margins.size() - 1) && Double.isFinite(value)) {
        margins.add(value);
        distances.add(distance);
      }
    }
    return margins.size() == 1
        ? new Ruler(new double[] {0, 1}, new double[] {0, 1})
        : new Ruler(array(margins), array(distances));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
