package org.betaframe.engine.schedule;

import java.util.List;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;

/** The warnings that need no analysis: they follow from a result's target and its check's range. */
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
    List<String> breaches = result.check().limit().breaches();
    for (String breach : breaches) {
      explained = explained.withWarning(breach);
    }
    Utilisation utilisation = result.utilisation();
    for (String breach : utilisation == null ? List.<String>of() : utilisation.breaches()) {
      if (!breaches.contains(breach)) {
        explained = explained.withWarning("under the factored loads, " + breach);
      }
    }
    for (Caveat caveat : result.basis().caveats()) {
      if (caveat.kind() == Caveat.Kind.DOUBTED) {
        explained = explained.withWarning(caveat.reason());
        continue;
      }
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
    Life life = result.basis().life();
    return life == null
        ? explained
        : new Result(
            result.analysis(),
            result.studyCase(),
            result.check(),
            explained.answer().with(explained.basis().with(life.exhibit(target))));
  }
}
