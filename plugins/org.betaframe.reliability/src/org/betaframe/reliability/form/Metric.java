package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;

import java.util.ArrayList;
import java.util.List;

/**
 * An estimate B of the Hessian of the Lagrangian ½|u|² + λG, by BFGS updates with Powell's damping
 * (Nocedal and Wright 2006, procedure 18.2). It starts as the identity and is kept as a sum of
 * rank-one terms, so its cost is linear in the number of variables.
 */
final class Metric {
  private record Update(double[] step, double[] change, double[] predicted) {}

  private final List<Update> updates = new ArrayList<>();

  boolean isIdentity() {
    return updates.isEmpty();
  }

  void reset() {
    updates.clear();
  }

  /** Learns that the gradient of the Lagrangian changed by {@code change} over {@code step}. */
  void learn(double[] step, double[] change) {
    double[] predicted = step;
    for (Update update : updates) {
      predicted =
          plus(
              predicted, dot(update.change, step) / dot(update.change, update.step), update.change);
      predicted =
          plus(
              predicted,
              -dot(update.predicted, step) / dot(update.predicted, update.step),
              update.predicted);
    }
    double expected = dot(step, predicted);
    double observed = dot(step, change);
    if (!(expected > 0 && Double.isFinite(observed))) {
      return;
    }
    double weight = observed >= 0.2 * expected ? 1 : 0.8 * expected / (expected - observed);
    updates.add(new Update(step, plus(times(weight, change), 1 - weight, predicted), predicted));
  }

  /** Returns B⁻¹·v by the two-loop recursion. */
  double[] solve(double[] v) {
    double[] result = v;
    double[] factors = new double[updates.size()];
    for (int i = factors.length - 1; i >= 0; i--) {
      Update update = updates.get(i);
      factors[i] = dot(update.step, result) / dot(update.step, update.change);
      result = plus(result, -factors[i], update.change);
    }
    for (int i = 0; i < factors.length; i++) {
      Update update = updates.get(i);
      result =
          plus(
              result,
              factors[i] - dot(update.change, result) / dot(update.step, update.change),
              update.step);
    }
    return result;
  }
}
