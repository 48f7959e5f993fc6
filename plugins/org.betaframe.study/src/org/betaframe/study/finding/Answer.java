package org.betaframe.study.finding;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * All that a method says of one limit state.
 *
 * @param evaluations how often the limit state was evaluated
 * @param warnings what must be shown with it; clauses are made into sentences
 */
public record Answer(Finding finding, long evaluations, List<String> warnings, Basis basis) {
  public Answer {
    warnings = Sentences.of(warnings);
  }

  public static Answer of(Finding finding, long evaluations) {
    return new Answer(finding, evaluations, List.of(), Basis.NONE);
  }

  public Answer withWarning(String warning) {
    return new Answer(
        finding, evaluations, Stream.concat(warnings.stream(), Stream.of(warning)).toList(), basis);
  }

  public Answer with(Basis other) {
    return new Answer(finding, evaluations, warnings, other);
  }

  /** This answer with a lower β to be judged by, which took so many evaluations to find. */
  public Answer with(@Nullable Caveat caveat, long more) {
    return new Answer(
        finding, evaluations + more, warnings, caveat == null ? basis : basis.with(caveat));
  }

  /** This answer for variables that are the same, but may stand on other lines. */
  public Answer about(Variables variables) {
    DesignPoint point = designPoint();
    return new Answer(
        point != null && finding instanceof Finding.Reliability found
            ? new Finding.Reliability(found.beta(), found.pf(), point.about(variables))
            : finding,
        evaluations,
        warnings,
        basis.about(variables));
  }

  public @Nullable DesignPoint designPoint() {
    return finding instanceof Finding.Reliability found ? found.designPoint() : null;
  }

  /**
   * β, or the lowest of its caveats. A bound stands in for a β that is not known, and −∞ for none.
   */
  public double cautiousBeta() {
    double own = finding instanceof Finding.Reliability found ? found.beta() : lowerBound();
    return basis.caveats().stream().mapToDouble(Caveat::beta).reduce(own, Math::min);
  }

  /**
   * The β that is shown to be reached: with every caveat, and for sampling with 95 % confidence.
   */
  public double shownBeta() {
    return basis.caveats().stream().mapToDouble(Caveat::least).reduce(lowerBound(), Math::min);
  }

  private double lowerBound() {
    Sampling sampling = basis.sampling();
    double bound = sampling == null ? Double.NaN : sampling.interval().leastBeta();
    if (finding instanceof Finding.Reliability found) {
      return bound < found.beta() ? bound : found.beta();
    }
    return finding.status() == Status.NO_FAILURES ? bound : Double.NEGATIVE_INFINITY;
  }
}
