package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betaframe.reliability.simulation.SampleEvaluator;

/** Counts the samples of one limit state, and is the one place that says which of them fail. */
final class Tally {
  private long samples;
  private long failures;
  private long nonPhysical;
  private long undefined;

  /** Counts the latest sample and returns its g: −∞ if it is non-physical or undefined. */
  double count(SampleEvaluator evaluator, int output) {
    return count(evaluator.value(output), evaluator.isNonPhysical(output));
  }

  void count(double[] values, boolean[] impossible, int count) {
    int safe = 0;
    for (int i = 0; i < count; i++) {
      if (values[i] > 0 && !impossible[i]) {
        safe++;
      } else {
        count(values[i], impossible[i]);
      }
    }
    samples += safe;
  }

  double count(double value, boolean impossible) {
    double g = value;
    if (impossible) {
      nonPhysical++;
      g = Double.NEGATIVE_INFINITY;
    } else if (Double.isNaN(g)) {
      undefined++;
      g = Double.NEGATIVE_INFINITY;
    }
    samples++;
    if (g <= 0) {
      failures++;
    }
    return g;
  }

  static Tally of(long samples, long failures, long nonPhysical, long undefined) {
    Tally tally = new Tally();
    tally.samples = samples;
    tally.failures = failures;
    tally.nonPhysical = nonPhysical;
    tally.undefined = undefined;
    return tally;
  }

  long nonPhysical() {
    return nonPhysical;
  }

  long undefined() {
    return undefined;
  }

  void add(Tally other) {
    samples += other.samples;
    failures += other.failures;
    nonPhysical += other.nonPhysical;
    undefined += other.undefined;
  }

  long samples() {
    return samples;
  }

  long failures() {
    return failures;
  }

  Evidence evidence(List<Evidence.Checkpoint> history, List<String> warnings) {
    List<String> all = new ArrayList<>();
    if (nonPhysical > 0) {
      all.add(share(nonPhysical, "had a non-physical value"));
    }
    if (undefined > 0) {
      all.add(share(undefined, "could not be evaluated"));
    }
    all.addAll(warnings);
    return new Evidence(samples, failures, nonPhysical, undefined, history, all);
  }

  private String share(long count, String what) {
    return String.format(
        Locale.ROOT,
        "%d of %d samples %s and %s as failed, of %d failed in all",
        count,
        samples,
        what,
        count == 1 ? "counts" : "count",
        failures);
  }
}
