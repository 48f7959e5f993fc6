package org.betaframe.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.unit.ShownUnits;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variables;

/**
 * One scenario at one sweep point: a whole problem, independent of the other cases.
 *
 * @param utilisations those that the text asks for, by the label of their check
 * @param ageing by the name of a let that an analysis takes as the age: this case with that let as
 *     one of its variables
 */
public record Case(
    Scenario scenario,
    List<Setting> sweep,
    Structure structure,
    CaseModel model,
    List<Check> checks,
    List<Output> outputs,
    ShownUnits units,
    Map<String, Utilisation> utilisations,
    Map<String, Case> ageing) {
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
    utilisations = Map.copyOf(utilisations);
    ageing = Map.copyOf(ageing);
  }

  /** Right for a case of the study itself, and not for a trial of a search. */
  public CaseRecipe recipe() {
    return new CaseRecipe(
        scenario.name(), sweep.stream().collect(Collectors.toMap(Setting::name, Setting::value)));
  }

  public Variables variables() {
    return model.variables();
  }

  /** The same case with only these checks, and no outputs. */
  public Case withOnly(List<Check> chosen) {
    return new Case(scenario, sweep, structure, model, chosen, List.of(), units, Map.of(), ageing);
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
