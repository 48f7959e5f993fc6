package org.betaframe.reliability.sampling;

import java.util.List;
import org.betaframe.reliability.distribution.Interval;

/**
 * What an estimate rests on.
 *
 * @param samples the evaluations of the model that were used
 * @param failures those that failed, the next two kinds included
 * @param nonPhysical those that the model flagged as non-physical
 * @param undefined the others whose g was NaN
 * @param history the estimate as it grew, in some tens of points at most; the last is the result
 * @param warnings sentences for the engineer, among them one for each of those two kinds
 */
public record Evidence(
    long samples,
    long failures,
    long nonPhysical,
    long undefined,
    List<Checkpoint> history,
    List<String> warnings) {
  /** The estimate of pf and its 95 % interval after so many samples. */
  public record Checkpoint(long samples, double pf, Interval interval) {}

  public Evidence {
    history = List.copyOf(history);
    warnings = List.copyOf(warnings);
  }
}
