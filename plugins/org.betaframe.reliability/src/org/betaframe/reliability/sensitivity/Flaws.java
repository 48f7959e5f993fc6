package org.betaframe.reliability.sensitivity;

import java.util.List;
import java.util.Optional;
import org.betaframe.reliability.simulation.SampleEvaluator;

/** Counts the evaluations of one output that were non-physical or not finite. */
final class Flaws {
  static final Sensitivity CONSTANT =
      new Sensitivity.Undefined("the result hardly ever varies, so it has no sensitivity");

  private long evaluations;
  private long nonPhysical;
  private long undefined;

  /** Counts the latest sample and returns its value. */
  double count(SampleEvaluator evaluator, int output) {
    evaluations++;
    nonPhysical += evaluator.isNonPhysical(output) ? 1 : 0;
    undefined += Double.isFinite(evaluator.value(output)) ? 0 : 1;
    return evaluator.value(output);
  }

  void add(Flaws other) {
    evaluations += other.evaluations;
    nonPhysical += other.nonPhysical;
    undefined += other.undefined;
  }

  long evaluations() {
    return evaluations;
  }

  Optional<Sensitivity> refusal() {
    return undefined == 0
        ? Optional.empty()
        : Optional.of(
            new Sensitivity.Undefined(
                undefined
                    + " of "
                    + evaluations
                    + " samples could not be evaluated; truncate the variables that leave their physical range"));
  }

  List<String> warnings() {
    return nonPhysical == 0
        ? List.of()
        : List.of(
            nonPhysical
                + " of "
                + evaluations
                + " samples had a non-physical value and were used as they are");
  }
}
