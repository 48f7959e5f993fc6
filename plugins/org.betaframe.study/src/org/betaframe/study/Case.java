package org.betaframe.study;

import java.util.List;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.Unit;

/**
 * One scenario at one sweep point: a whole problem, independent of the other cases.
 *
 * @param requirements what must hold at a point for it to be physical, such as positive strengths
 */
public record Case(
    Scenario scenario,
    List<Setting> sweep,
    Variables variables,
    FrameModel model,
    List<Check> checks,
    List<Output> outputs,
    List<Requirement> requirements) {
  /** The value that a sweep has in this case, in base units, and the unit to show it in. */
  public record Setting(String name, double value, Unit unit) {
    @Override
    public String toString() {
      return name + " = " + unit.format(value);
    }
  }

  public Case {
    sweep = List.copyOf(sweep);
    checks = List.copyOf(checks);
    outputs = List.copyOf(outputs);
    requirements = List.copyOf(requirements);
  }

  public Structure structure() {
    return model.structure();
  }

  /** The scenario and the sweep point, for people: "loss[C1_1], h = 50 cm". */
  public String label() {
    StringBuilder label = new StringBuilder(scenario.name());
    sweep.forEach(setting -> label.append(", ").append(setting));
    return label.toString();
  }

  @Override
  public String toString() {
    return label();
  }
}
