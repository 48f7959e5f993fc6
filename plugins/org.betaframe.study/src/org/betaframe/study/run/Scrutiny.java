package org.betaframe.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.study.Analysis;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Caveat;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sampling;
import org.betaframe.study.unit.Figures;

/** What is done to the results of every method before anyone sees them. */
final class Scrutiny {
  /** Results that share a solver. The number is fixed, so that threads cannot change a result. */
  private static final int BATCH = 8;

  private Scrutiny() {}

  /** Runs an analysis, and tests the assumptions of each check. */
  static List<Result> analyse(
      Analysis analysis, List<Check> checks, PreparedCase prepared, Execution execution) {
    return inBatches(
        analysis.method().analyse(analysis, checks, prepared, execution),
        execution,
        batch -> batch.stream().map(new Assumptions(prepared, execution)::test).toList());
  }

  static <T> List<Result> inBatches(
      List<T> items, Execution execution, Function<List<T>, List<Result>> work) {
    List<List<T>> batches = new ArrayList<>();
    for (int first = 0; first < items.size(); first += BATCH) {
      batches.add(items.subList(first, Math.min(items.size(), first + BATCH)));
    }
    return execution.map(batches, work).stream().flatMap(List::stream).toList();
  }

  /**
   * Warns of each caveat that is notable or that decides the verdict, and of an interval that
   * decides it.
   */
  static Result explain(Result result) {
    Double target = result.check().target();
    double own =
        result.finding() instanceof Finding.Reliability found
            ? found.beta()
            : Double.POSITIVE_INFINITY;
    Result explained = result;
    for (Caveat caveat : result.basis().caveats()) {
      boolean decides = target != null && own >= target && caveat.least() < target;
      if (decides || own - caveat.beta() > Correction.NOTABLE) {
        explained =
            explained.withWarning(
                caveat.reason()
                    + (decides && caveat.beta() >= target
                        ? ", whose 95 % bound is " + Figures.fixed(caveat.least(), 2)
                        : ""));
      }
    }
    Sampling sampling = result.sampling();
    if (target != null
        && sampling != null
        && Double.isFinite(own)
        && own >= target
        && sampling.interval().leastBeta() < target) {
      explained =
          explained.withWarning(
              "with 95 % confidence the samples show only β > "
                  + Figures.fixed(sampling.interval().leastBeta(), 2)
                  + ", so the target is not shown to be met");
    }
    return explained;
  }
}
