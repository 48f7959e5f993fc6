package org.betaframe.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.Case;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.result.Result;

/** What one analysis found for one check of one member. Quantities are in N, m and rad. */
public final class CheckResult {
  private final Result result;

  CheckResult(Result result) {
    this.result = result;
  }

  public String analysis() {
    return result.analysis().name();
  }

  /** Such as "base" or "loss[C1_1]". */
  public String scenario() {
    return result.studyCase().scenario().name();
  }

  public Map<String, Double> sweep() {
    return byName(result.studyCase().sweep(), Case.Setting::name, Case.Setting::value);
  }

  public String check() {
    return result.check().name();
  }

  /** The member or node; empty for a check without "on". */
  public Optional<String> member() {
    return Optional.ofNullable(result.member());
  }

  /** As in JSON: "ok", or why there is no β. Later releases may add others. */
  public String status() {
    return result.finding().status().key();
  }

  /** Why there is no β, as a sentence; empty if there is one. */
  public Optional<String> reason() {
    return result.finding() instanceof Finding.NoAnswer none
        ? Optional.of(none.reason())
        : Optional.empty();
  }

  /** Empty unless the status is "ok". */
  public OptionalDouble beta() {
    return result.finding() instanceof Finding.Reliability found
        ? OptionalDouble.of(found.beta())
        : OptionalDouble.empty();
  }

  /** Empty unless the status is "ok". */
  public OptionalDouble pf() {
    return result.finding() instanceof Finding.Reliability found
        ? OptionalDouble.of(found.pf())
        : OptionalDouble.empty();
  }

  /** The two ends of the 95 % interval of pf; empty unless the result is sampled. */
  public List<Double> interval() {
    Sampling sampling = result.sampling();
    return sampling == null
        ? List.of()
        : List.of(sampling.interval().lower(), sampling.interval().upper());
  }

  public OptionalDouble target() {
    Double target = result.check().target();
    return target == null ? OptionalDouble.empty() : OptionalDouble.of(target);
  }

  /** Whether there is a target, and it is missed or not shown to be met. */
  public boolean missesTarget() {
    return result.missesTarget();
  }

  /**
   * The β that the target is judged by: with what the warnings add, and for sampling its lower 95 %
   * bound. Empty if there is none.
   */
  public OptionalDouble judgedBeta() {
    return Double.isFinite(result.answer().shownBeta())
        ? OptionalDouble.of(result.answer().shownBeta())
        : OptionalDouble.empty();
  }

  /** The design code's verdict, which is met up to 1; empty unless the study asks for it. */
  public OptionalDouble utilisation() {
    Utilisation utilisation = result.utilisation();
    return utilisation == null ? OptionalDouble.empty() : OptionalDouble.of(utilisation.value());
  }

  /** What the check is known not to cover, such as "torsion". */
  public List<String> notCovered() {
    return result.check().limit().exclusions();
  }

  /** α² by variable; empty if there is no design point. */
  public Map<String, Double> importance() {
    return coordinates(DesignPoint.Coordinate::importance);
  }

  /** The value of each variable at the design point; empty if there is none. */
  public Map<String, Double> designPoint() {
    return coordinates(DesignPoint.Coordinate::value);
  }

  /**
   * α by variable, signed as in EN 1990: positive for a resistance. Empty if there is no design
   * point.
   */
  public Map<String, Double> alpha() {
    return coordinates(DesignPoint.Coordinate::signedAlpha);
  }

  /**
   * The partial factor that the design point implies for each variable; NaN for one that has none.
   */
  public Map<String, Double> partialFactors() {
    return coordinates(DesignPoint.Coordinate::partialFactor);
  }

  /** α² summed over the variables that each element has of one name. */
  public Map<String, Double> familyImportance() {
    DesignPoint point = result.designPoint();
    return point == null ? Map.of() : Collections.unmodifiableMap(point.familyImportance());
  }

  /**
   * The governing way to fail, such as "hogging at end"; empty if there is only one, or no design
   * point.
   */
  public Optional<String> mode() {
    return Optional.ofNullable(result.designPoint())
        .map(DesignPoint::mode)
        .filter(mode -> !mode.isEmpty());
  }

  /** β before the observations; empty if none changes it. */
  public OptionalDouble priorBeta() {
    Double prior = result.basis().indices().get(Basis.PRIOR);
    return prior == null ? OptionalDouble.empty() : OptionalDouble.of(prior);
  }

  /** Of a lifetime, β of failing by the end of each year; otherwise empty. */
  public List<Double> cumulative() {
    Life life = result.basis().life();
    return life == null ? List.of() : life.cumulative().stream().map(Life.Index::beta).toList();
  }

  /** Of a lifetime, β of failing in each year after surviving until then; otherwise empty. */
  public List<Double> annual() {
    Life life = result.basis().life();
    return life == null ? List.of() : life.annual().stream().map(Life.Index::beta).toList();
  }

  /** Sentences that must be shown with the result. */
  public List<String> warnings() {
    return result.warnings();
  }

  private Map<String, Double> coordinates(ToDoubleFunction<DesignPoint.Coordinate> value) {
    DesignPoint point = result.designPoint();
    return point == null
        ? Map.of()
        : byName(point.coordinates(), coordinate -> coordinate.variable().name(), value);
  }

  static <T> Map<String, Double> byName(
      List<T> items, Function<T, String> name, ToDoubleFunction<T> value) {
    Map<String, Double> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(name.apply(item), value.applyAsDouble(item)));
    return Collections.unmodifiableMap(map);
  }
}
