package org.betaframe.application;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.expand.PlainNumber;
import org.betaframe.study.Case;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.Location;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/** The changes of one number in the text, each of which would make a check meet its target. */
public final class Remedy {
  private static final int MOST_CANDIDATES = 6;

  /** The value is sought between its present size divided and multiplied by this. */
  private static final double[] FACTORS = {1.25, 2, 4};

  /**
   * More of one of these is taken for a stronger design. Less of anything is a lighter load or the
   * like.
   */
  private static final Set<Dimension> OF_A_DESIGN =
      Set.of(
          Dimension.LENGTH,
          Dimension.AREA,
          Dimension.VOLUME,
          Dimension.INERTIA,
          Dimension.STRESS,
          Dimension.FORCE,
          Dimension.MOMENT);

  private final Compilation compilation;
  private final Result missed;
  private final Monitor monitor;

  private Remedy(Compilation compilation, Result missed, Monitor monitor) {
    this.compilation = compilation;
    this.missed = missed;
    this.monitor = monitor;
  }

  /**
   * Tries each let that is a plain number, by FORM. It takes some tens of analyses of the one check
   * for each, so it belongs in a job. What makes a size or a strength larger comes first, areas
   * before the rest; then the smallest changes.
   */
  public static List<Fix> find(Compilation compilation, Result missed, Monitor monitor) {
    Double target = missed.check().target();
    if (target == null || !missed.missesTarget()) {
      return List.of();
    }
    Remedy remedy = new Remedy(compilation, missed, monitor);
    List<Change> changes = new ArrayList<>();
    for (PlainNumber number : compilation.plainNumbers()) {
      remedy.change(number, target).ifPresent(changes::add);
    }
    return changes.stream()
        .sorted(
            Comparator.comparing((Change change) -> !change.strengthens)
                .thenComparing(change -> !change.area)
                .thenComparingDouble(Change::size))
        .limit(MOST_CANDIDATES)
        .map(Change::fix)
        .toList();
  }

  private record Change(Fix fix, boolean strengthens, boolean area, double size) {}

  private Optional<Change> change(PlainNumber let, double target) {
    double count = let.count();
    Unit unit = let.unit();
    DoubleUnaryOperator surplus = written -> beta(let, written * unit.factor()) - target;
    double now = surplus.applyAsDouble(count);
    double slope = surplus.applyAsDouble(1.02 * count) - now;
    if (!(now < 0 && Math.abs(slope) > 1e-5)) {
      return Optional.empty();
    }
    for (double factor : FACTORS) {
      double far = slope > 0 ? count * factor : count / factor;
      if (surplus.applyAsDouble(far) >= 0) {
        double near = count;
        while (Math.abs(far - near) > 2e-4 * far) {
          double middle = (near + far) / 2;
          if (surplus.applyAsDouble(middle) >= 0) {
            far = middle;
          } else {
            near = middle;
          }
        }
        BigDecimal rounded =
            BigDecimal.valueOf(far)
                .round(new MathContext(3, slope > 0 ? RoundingMode.UP : RoundingMode.DOWN));
        double reached = surplus.applyAsDouble(rounded.doubleValue()) + target;
        String digits = Figures.significant(rounded.doubleValue(), 3);
        Location place = let.digits();
        boolean strengthens = slope > 0 && OF_A_DESIGN.contains(unit.dimension());
        Fix fix =
            new Fix(
                "Set "
                    + let.name()
                    + " = "
                    + (digits + " " + unit.symbol()).strip()
                    + ", from "
                    + unit.format(count * unit.factor())
                    + " (β = "
                    + Figures.fixed(reached, 2)
                    + " for "
                    + missed.check().label()
                    + ")"
                    + (strengthens ? "" : "; this changes a premise, and adds no strength"),
                place,
                digits);
        return reached >= target
            ? Optional.of(
                new Change(
                    fix,
                    strengthens,
                    unit.dimension().equals(Dimension.AREA),
                    Math.abs(Math.log(far / count))))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** NaN if there is none. */
  private double beta(PlainNumber let, double value) {
    try {
      Case whole = compilation.caseWith(missed.studyCase(), let, value);
      List<Check> one =
          whole.checks().stream()
              .filter(check -> check.label().equals(missed.check().label()))
              .toList();

      MethodSpec method =
          missed.analysis().method().isLong()
              ? StudyCompiler.catalogue().defaultMethod()
              : missed.analysis().method();
      List<Result> results =
          StudyRunner.onThreads(1).run(Study.of(whole, one, method), monitor).results();
      return !results.isEmpty() && results.get(0).finding() instanceof Finding.Reliability
          ? results.get(0).answer().shownBeta()
          : Double.NaN;
    } catch (UndefinedException invalid) {
      return Double.NaN;
    }
  }
}
