package org.betaframe.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.betaframe.reliability.Vectors;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;

/**
 * The local minima of a function on the unit box. A scan finds the valleys; each is then followed
 * by Brent's method, or in several dimensions by Nelder and Mead's. A valley narrower than the
 * scan's spacing can be missed.
 */
public final class Minima {
  /** A point, and the function's value there: infinite where it has none. */
  public record Point(double[] at, double value) {}

  private static final int SCAN = 40;
  private static final int MOST_VALLEYS = 8;
  private static final double TOLERANCE = 1e-6;
  private static final double SAME = 0.01;

  private final ToDoubleFunction<double[]> function;
  private final int dimension;

  private Minima(ToDoubleFunction<double[]> function, int dimension) {
    this.function = function;
    this.dimension = dimension;
  }

  /** The least first; empty if the function has no value anywhere. */
  public static List<Point> of(ToDoubleFunction<double[]> function, int dimension) {
    return new Minima(function, dimension).find();
  }

  private List<Point> find() {
    List<Point> scan = scan();
    List<Point> found =
        scan.stream()
            .filter(point -> isValley(point, scan))
            .sorted(Comparator.comparingDouble(Point::value))
            .limit(MOST_VALLEYS)
            .map(this::descend)
            .sorted(Comparator.comparingDouble(Point::value))
            .toList();
    List<Point> distinct = new ArrayList<>();
    for (Point point : found) {
      if (distinct.stream().allMatch(known -> Vectors.distance(known.at, point.at) > SAME)) {
        distinct.add(point);
      }
    }
    return distinct;
  }

  private List<Point> scan() {
    if (dimension == 1) {
      return IntStream.rangeClosed(0, SCAN).mapToObj(i -> at((double) i / SCAN)).toList();
    }
    HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(dimension);
    return Stream.generate(sequence::nextVector)
        .limit((long) SCAN * dimension * dimension)
        .map(this::at)
        .toList();
  }

  private Point at(double... place) {
    double[] inside = DoubleStream.of(place).map(x -> Math.max(0, Math.min(1, x))).toArray();
    return new Point(inside, function.applyAsDouble(inside));
  }

  /** Whether no near neighbour is lower. Of equal ones, the first counts. */
  private boolean isValley(Point point, List<Point> scan) {
    boolean edge = dimension == 1 && (point.at[0] == 0 || point.at[0] == 1);
    return Double.isFinite(point.value)
        && scan.stream()
            .sorted(Comparator.comparingDouble(other -> Vectors.distance(other.at, point.at)))
            .skip(1)
            .limit(edge ? 1 : 4L * dimension - 2)
            .allMatch(
                other ->
                    other.value > point.value
                        || (other.value == point.value && other.at[0] > point.at[0]));
  }

  private Point descend(Point start) {
    AtomicReference<Point> best = new AtomicReference<>(start);
    ToDoubleFunction<double[]> tracked =
        place -> {
          Point point = at(place);
          best.accumulateAndGet(point, (known, fresh) -> fresh.value < known.value ? fresh : known);
          // Outside the box it rises, which turns the simplex back.
          return Math.min(Double.MAX_VALUE / 8, point.value)
              + Vectors.distance(place, point.at) * (1 + Math.abs(start.value));
        };
    try {
      if (dimension == 1) {
        new BrentOptimizer(1e-9, TOLERANCE)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(x -> tracked.applyAsDouble(new double[] {x})),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(0, start.at[0] - 1.0 / SCAN),
                    Math.min(1, start.at[0] + 1.0 / SCAN),
                    start.at[0]));
      } else {
        // A second, smaller simplex frees one that has flattened against a bound.
        for (double side : new double[] {0.05, 0.005}) {
          new SimplexOptimizer(
                  (iteration, before, after) ->
                      Vectors.distance(before.getPoint(), after.getPoint()) < TOLERANCE)
              .optimize(
                  new MaxEval(1000 * dimension),
                  new ObjectiveFunction(tracked::applyAsDouble),
                  GoalType.MINIMIZE,
                  new InitialGuess(requireNonNull(best.get()).at),
                  new NelderMeadSimplex(dimension, side));
        }
      }
    } catch (TooManyEvaluationsException endless) {
      throw new UndefinedException(
          Status.NOT_CONVERGED,
          "the search for a minimum does not settle; the objective may be noisy");
    }
    return requireNonNull(best.get());
  }
}
