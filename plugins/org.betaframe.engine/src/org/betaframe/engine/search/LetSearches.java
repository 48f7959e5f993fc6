package org.betaframe.engine.search;

import java.util.List;
import java.util.stream.DoubleStream;
import org.betaframe.study.question.LetSearch;
import org.betaframe.study.result.OutputValue;

/**
 * One search over the values of lets. Each trial reruns the analyses that its expression asks for.
 */
final class LetSearches {
  private final LetSearch search;
  private final QuestionResolver resolver;
  private final Trials trials;

  LetSearches(LetSearch search, QuestionResolver resolver) {
    this.search = search;
    this.resolver = resolver;
    trials = new Trials(search, resolver);
  }

  double answer() {
    double[] found =
        switch (search.goal()) {
          case MINIMUM -> minimum();
          case ROOT -> new double[] {lowestRoot()};
          case JUMP -> new double[] {jump()};
        };
    return search.giving().isPresent()
        ? trials.valueOf(search.giving().getAsInt(), found)
        : trials.settings(found).get(search.wanted()).value();
  }

  private double[] minimum() {
    List<Minima.Point> minima =
        Minima.of(
            at -> {
              double value = trials.value(at);
              return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
            },
            search.lets().size());
    if (minima.isEmpty()) {
      throw trials.failure("the objective has no value within the bounds");
    }
    double[] best = minima.get(0).at();
    trials.conclude(best);
    if (DoubleStream.of(best).anyMatch(x -> x < 1e-4 || x > 1 - 1e-4)) {
      resolver.warn("the minimum lies on a bound, at " + trials.describe(best));
    }
    resolver.report(
        minima.stream()
            .map(point -> new OutputValue.Minimum(trials.settings(point.at()), point.value()))
            .toList());
    return best;
  }

  private double lowestRoot() {
    List<Crossings.Bracket> changes = Crossings.signChanges(trials::value);
    if (changes.isEmpty()) {
      throw trials.failure("the goal is met everywhere or nowhere between " + range());
    }
    for (int i = 0; i < changes.size(); i++) {
      Crossings.Bracket narrow = Crossings.root(trials::value, changes.get(i));
      if (narrow != null) {
        if (i + 1 < changes.size()) {
          resolver.warn(
              "there is another solution, above " + trials.describe(changes.get(i + 1).from()));
        }
        if (!search.isCondition() && Crossings.jumps(narrow, changes.get(i))) {
          resolver.warn("the expression jumps across zero here, and is never zero");
        }
        trials.conclude(narrow.sufficient());
        return narrow.sufficient();
      }
    }
    throw trials.failure(
        "the expression changes its sign only through a pole, above "
            + trials.describe(changes.get(0).from())
            + ", and is not zero between "
            + range());
  }

  private double jump() {
    Crossings.Bracket jump = Crossings.jump(trials::value);
    if (jump == null) {
      throw trials.failure("the expression does not jump between " + range());
    }
    trials.conclude(jump.to());
    return (jump.from() + jump.to()) / 2;
  }

  private String range() {
    LetSearch.Bounded let = search.lets().get(0);
    return let.at(0) + " and " + let.unit().format(let.to());
  }
}
