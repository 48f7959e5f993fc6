package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.OutputStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.source.Syntax;
import org.betaframe.lang.syntax.Literals;
import org.betaframe.study.Output;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/** The outputs of a scope. After {@code on} stand the elements, the scenarios, or both. */
final class Outputs {
  private Outputs() {}

  static boolean isPerElement(CaseScope scope, OutputStatement statement, Env env) {
    return scope.interpreter.selection(statement.getSelector(), env).stream()
        .anyMatch(MemberOrNode.class::isInstance);
  }

  static List<Output> of(CaseScope scope) {
    List<Output> outputs = new ArrayList<>();
    for (Declared declared : scope.visible(Space.OUTPUT)) {
      scope.reporter.attempt(declared.statement(), () -> expand(scope, declared, outputs));
    }
    return outputs;
  }

  private static void expand(CaseScope scope, Declared declared, List<Output> outputs) {
    OutputStatement statement = (OutputStatement) declared.statement();
    Env env = declared.layer().env().ofOutput(statement.getName());
    List<Value> selected =
        statement.getSelector() == null
            ? List.of()
            : scope.interpreter.selection(statement.getSelector(), env);
    List<Value> scenarios =
        selected.stream().filter(item -> !(item instanceof MemberOrNode)).toList();
    if (!scenarios.stream().allMatch(Label.OfScenario.class::isInstance)) {
      throw new InputException(
          Syntax.at(statement.getSelector()), "an output is given on members, nodes or scenarios");
    }
    if (!scenarios.isEmpty()
        && !scenarios.contains(new Label.OfScenario(scope.scenario().name()))) {
      return;
    }
    if (scenarios.size() == selected.size()) {
      outputs.add(output(scope, statement, null, () -> scope.value(declared)));
    }
    selected.stream()
        .filter(MemberOrNode.class::isInstance)
        .map(MemberOrNode.class::cast)
        .filter(scope.framing.lost().negate())
        .forEach(
            element ->
                outputs.add(
                    output(
                        scope,
                        statement,
                        element,
                        () ->
                            scope.interpreter.evaluate(
                                statement.getValue(), env.on(element), Value.class))));
  }

  private static Output output(
      CaseScope scope,
      OutputStatement statement,
      @Nullable MemberOrNode subject,
      Supplier<Value> evaluation) {
    Location location = Syntax.nameOf(statement);
    Location unitPlace =
        statement.getUnit() == null
            ? location
            : Document.of(statement)
                .locate(statement, FramePackage.Literals.OUTPUT_STATEMENT__UNIT);
    Unit asked = statement.getUnit() == null ? null : Literals.unit(statement.getUnit(), unitPlace);
    Finding.NoAnswer absence;
    try {
      Quantity quantity = quantity(evaluation.get(), statement);
      if (asked != null && !quantity.fits(asked.dimension())) {
        throw new InputException(
            unitPlace, "cannot give " + quantity.describe() + " in " + asked.symbol());
      }
      return new Output(
          statement.getName(),
          subject,
          quantity.formula(),
          null,
          asked == null ? quantity.dimension().baseUnit() : asked,
          asked == null
              ? scope
                  .session()
                  .units
                  .adapt(quantity.dimension().isNone() ? Unit.ONE : quantity.unit())
              : asked,
          location);
    } catch (RemovedException removed) {
      absence = new Finding.NoAnswer(Status.REMOVED, String.valueOf(removed.getMessage()));
    } catch (UndefinedException undefined) {
      absence = undefined.finding();
    }
    Unit unit = asked == null ? Unit.ONE : asked;
    return new Output(statement.getName(), subject, null, absence, unit, unit, location);
  }

  private static Quantity quantity(Value value, OutputStatement statement) {
    List<Value> items = Values.itemsOf(value);
    if (items.size() == 1 && items.get(0) instanceof Quantity quantity) {
      return quantity;
    }
    if (value instanceof Condition condition) {
      return Quantity.of(condition.formula(), Dimension.NONE);
    }
    throw new InputException(
        Syntax.at(statement.getValue()),
        "an output must be one number, not "
            + value.describe()
            + (value instanceof Values ? "; use min(…), mean(…), sum(…), or 'on' with 'it'" : ""));
  }
}
