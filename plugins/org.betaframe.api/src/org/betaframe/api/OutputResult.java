package org.betaframe.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.study.Case;
import org.betaframe.study.result.OutputValue;

/** The value of one output in one scenario at one sweep point. */
public final class OutputResult {
  private final OutputValue output;

  OutputResult(OutputValue output) {
    this.output = output;
  }

  public String name() {
    return output.output().name();
  }

  public String scenario() {
    return output.studyCase().scenario().name();
  }

  /** The value of each sweep, in N, m and rad. */
  public Map<String, Double> sweep() {
    return CheckResult.byName(output.studyCase().sweep(), Case.Setting::name, Case.Setting::value);
  }

  /** The member or node, for an output that is given on some. */
  public Optional<String> member() {
    return Optional.ofNullable(output.member());
  }

  /** As in JSON: "ok", or why there is no value. */
  public String status() {
    return output.status().key();
  }

  /** Why there is no value; empty if there is one. */
  public Optional<String> reason() {
    return Optional.of(output.reason()).filter(reason -> !reason.isEmpty());
  }

  /** Counted in {@link #unit}; empty unless the status is "ok". */
  public OptionalDouble value() {
    Double value = output.value();
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public String unit() {
    return output.output().unit().symbol();
  }

  /** Sentences that must be shown with the value. */
  public List<String> warnings() {
    return output.warnings();
  }
}
