package org.betaframe.engine.schedule;

import org.betaframe.reliability.correction.Correction;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;

/** The warnings that depend on a result's target, which is no input of its analysis. */
final class Explanations {
  private Explanations() {}

  /**
   * Warns of each caveat that is notable or that decides the verdict, and of an interval that
   * decides it.
   */
  static Result add(Result result) {
    Double target = result.check().target();
    double own =
        result.finding() instanceof Finding.Reliability found
            ? found.beta()
            : Double.POSITIVE_INFINITY;
    Result explained = result;
    for (Caveat caveat : result.basis().caveats()) {
      boolean decides = target != null && own >= target && caveat.least() < target;
      if (decides || own - caveat.beta() > Correction.NOTABLE) {
        boolean byBound = decides && target != null && caveat.beta() >= target;
        explained =
            explained.withWarning(
                caveat.reason()
                    + (byBound ? ", whose 95 % bound is " + Figures.fixed(caveat.least(), 2) : ""));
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
