package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.lang.evaluate.NeedsElement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Scenario;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.value.Quantity;
import org.eclipse.emf.ecore.EObject;

/** Reports the faults of one scope, each with the scenario and sweep point that it arose in. */
final class Reporter {
  private final CaseScope scope;

  Reporter(CaseScope scope) {
    this.scope = scope;
  }

  /** Does some work, and reports its fault with the case that it arose in. */
  void attempt(EObject statement, Runnable work) {
    if (scope.session().faults.isFull()) {
      return;
    }
    try {
      work.run();
    } catch (UndefinedException absent) {
      report(new InputException(absent.finding().reason()).diagnostic(Syntax.at(statement)));
    } catch (RemovedException removed) {
      report(
          new InputException(String.valueOf(removed.getMessage()))
              .diagnostic(Syntax.at(statement)));
    } catch (NeedsElement unplaced) {
      report(unplaced.fault().diagnostic(Syntax.at(statement)));
    } catch (InputException fault) {
      report(fault.diagnostic(Syntax.at(statement)));
    }
  }

  void report(Diagnostic found) {
    List<String> context = new ArrayList<>();
    if (!scope.scenario().equals(Scenario.BASE)) {
      context.add(scope.scenario().name());
    }
    if (found.isError() && scope.caseSet.variation.age() != null) {
      context.add(
          "a lifetime, where "
              + scope.caseSet.variation.age()
              + " varies as a random variable does");
    }
    if (found.fix() == null) {
      context.addAll(sweepPoint());
    }
    scope
        .session()
        .faults
        .add(
            context.isEmpty()
                ? found
                : new Diagnostic(
                    found.severity(),
                    found.location(),
                    found.message() + " (in " + String.join(", ", context) + ")",
                    found.fix()));
  }

  List<String> sweepPoint() {
    return scope.program().top.all(SweepStatement.class).stream()
        .filter(scope.caseSet.variation.values()::containsKey)
        .map(
            sweep ->
                sweep.getName()
                    + " = "
                    + ((Quantity) scope.caseSet.base().adjustable(sweep.getName())).formatMean())
        .toList();
  }
}
