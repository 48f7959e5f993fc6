package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.correction.FailureRegion;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.sampling.ImportanceSampling;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Sets an approximate β against all that is known of the failure domain. */
final class Corrections {
  /** The same in every run, and for every check. */
  private static final long SEED = 0;

  /** A caveat, if one is due, and the evaluations that it took to know. */
  record Outcome(@Nullable Caveat caveat, long evaluations) {}

  private Corrections() {}

  /** The parts share one subspace, and each has a design point. */
  static Outcome of(
      double reported,
      Expr margin,
      List<Approximation.Part> parts,
      PreparedCase prepared,
      Execution execution) {
    List<FailureRegion> regions = regions(parts);
    Correction correction =
        new Correction(parts.get(0).search().joint(), regions, execution::stopIfCancelled);
    Correction.Corrected corrected =
        correction.of(
            reported,
            points ->
                new ImportanceSampling(prepared.affordableSamples(margin), SEED)
                    .run(
                        new SampledModel(
                                prepared,
                                List.of(margin),
                                parts.get(0).search().subspace(),
                                execution)
                            .simulation(Workers.caller()),
                        points));
    if (corrected == null) {
      return new Outcome(null, correction.evaluations());
    }
    String reason =
        cause(regions, parts)
            + ": with that, β = "
            + Figures.fixed(corrected.beta(), 2)
            + (corrected.least() < corrected.beta() ? " by sampling" : "");
    return new Outcome(
        new Caveat(Caveat.Kind.CORRECTED, corrected.beta(), corrected.least(), reason),
        correction.evaluations());
  }

  /**
   * The regions of all parts, each once, the nearest first. Only those beyond a safe median add up.
   */
  static List<FailureRegion> regions(List<Approximation.Part> parts) {
    List<FailureRegion> all =
        parts.stream()
            .flatMap(part -> part.search().regions(part.points()).stream())
            .sorted(Comparator.comparingDouble(region -> region.point().beta()))
            .toList();
    double least = all.get(0).point().beta();
    List<FailureRegion> regions = new ArrayList<>(all.subList(0, 1));
    for (FailureRegion region : all) {
      double[] u = region.point().point().standard();
      if (least > 0
          && Form.addsTo(least, region.point().beta())
          && regions.stream()
              .allMatch(known -> Vectors.distance(known.point().point().standard(), u) > 0.05)) {
        regions.add(region);
      }
    }
    return regions;
  }

  private static String cause(List<FailureRegion> regions, List<Approximation.Part> parts) {
    Requirement range =
        parts.stream()
            .map(part -> part.search().breachAt(regions.get(0).point()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (range != null) {
      return "it is likelier that " + range.breach() + ", which counts as failure";
    }
    return regions.size() > 1
        ? "failure is also likely away from the design point"
        : "the limit surface is curved";
  }
}
