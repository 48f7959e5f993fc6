package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.NeedsElement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.frame.TargetStatement;
import org.betaframe.lang.names.Mentions;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Scenario;
import org.betaframe.study.Study;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.value.Quantity;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Expands a program into its cases: every scenario at every sweep point. */
final class Expansion {
  private final Session session;
  private final Program program;
  private final List<SweepStatement> sweeps;
  private final List<Case> cases = new ArrayList<>();
  private @Nullable List<Analysis> analyses;

  Expansion(Session session) {
    this.session = session;
    program = session.program;
    sweeps = program.top.all(SweepStatement.class);
  }

  /** Null if there are errors. */
  @Nullable Study study() {
    String title = program.title();

    try {
      sweep(Variation.NONE, List.of(), 1);
    } catch (Budget.Exhausted limit) {
      session.faults.add(limit.diagnostic());
    }
    // Afterwards, so that at each place the evaluation's more exact message comes first.
    Mentions.check(program);
    if (analyses == null || session.faults.hasErrors()) {
      return null;
    }
    Study study = new Study(title, cases, analyses);
    Traps.checkCoverage(study, session);
    return study;
  }

  private void sweep(Variation variation, List<Case.Setting> settings, long points) {
    CaseSet caseSet = new CaseSet(session, variation);
    if (settings.size() == sweeps.size()) {
      expand(caseSet, settings, points);
      return;
    }
    SweepStatement sweep = sweeps.get(settings.size());
    List<Quantity> values = new ArrayList<>();
    caseSet.base().reporter.attempt(sweep, () -> values.addAll(caseSet.base().sweepValues(sweep)));
    checkCount(points * values.size(), sweep);
    for (Quantity value : values) {
      List<Case.Setting> more = new ArrayList<>(settings);
      more.add(new Case.Setting(sweep.getName(), value.formula().atMean(), value.unit()));
      sweep(variation.with(sweep, value.formula().atMean()), more, points * values.size());
      if (session.faults.hasErrors()) {
        return;
      }
    }
  }

  private void checkCount(long count, EObject cause) {
    if (count > Limits.CASES) {
      throw new Budget.Exhausted(
          Syntax.nameOf(cause),
          "this makes "
              + count
              + " cases (scenarios times sweep points); the limit is "
              + Limits.CASES);
    }
  }

  private static void checkMembers(CaseSet caseSet, long count, EObject cause) {
    caseSet
        .base()
        .reporter
        .attempt(
            cause,
            () -> {
              int members = caseSet.base().elements.members().size();
              if (count * members > Limits.MEMBERS_OF_ALL_CASES) {
                throw new Budget.Exhausted(
                    Syntax.nameOf(cause),
                    "this makes "
                        + count
                        + " cases of "
                        + members
                        + " members; the limit is "
                        + Limits.MEMBERS_OF_ALL_CASES
                        + " members in all cases together");
              }
            });
  }

  private void expand(CaseSet caseSet, List<Case.Setting> settings, long points) {
    boolean first = analyses == null;
    List<CaseScope> scopes = new ArrayList<>(List.of(caseSet.base()));
    if (first) {
      declarations(caseSet.base());
    }
    if (!sweeps.isEmpty()) {
      checkMembers(caseSet, points, sweeps.get(sweeps.size() - 1));
    }
    for (ScenarioStatement statement : program.top.all(ScenarioStatement.class)) {
      caseSet.base().reporter.attempt(statement, () -> scopes.addAll(caseSet.family(statement)));
      checkCount(points * scopes.size(), statement);
      checkMembers(caseSet, points * scopes.size(), statement);
    }
    Set<String> families = new HashSet<>(Set.of(Scenario.BASE.family()));
    for (CaseScope scope : scopes) {
      boolean firstOfFamily = families.add(scope.scenario().family());
      if (session.faults.hasErrors() && !firstOfFamily && !scope.equals(caseSet.base())) {
        continue;
      }
      if (first && firstOfFamily) {
        declarations(scope);
      }
      scope.reporter.attempt(
          program.documents.get(0).root(),
          () -> {
            scope.probability();
            scope.checks.all();
            cases.add(scope.toCase(settings, Outputs.of(scope)));
            Traps.checkJoints(scope);
          });
    }
    if (analyses == null) {
      analyses = caseSet.analyses();
    }
    for (Analysis analysis : caseSet.analyses()) {
      if (!analyses.contains(analysis)) {
        session.faults.add(
            Diagnostic.error(
                requireNonNull(analysis.location()),
                "an analysis cannot depend on a sweep; write one analysis for each setting"));
      }
    }
    for (Case studyCase : cases.subList(Math.max(0, cases.size() - scopes.size()), cases.size())) {
      for (Analysis analysis : caseSet.analyses()) {
        String objection =
            analysis.covers(studyCase.scenario())
                ? analysis.method().objection(analysis, studyCase)
                : null;
        if (objection != null) {
          session.faults.add(Diagnostic.error(requireNonNull(analysis.location()), objection));
        }
      }
    }
  }

  /** Evaluates every name once, so that a fault shows even where nothing uses it yet. */
  private void declarations(CaseScope scope) {
    for (Space space : List.of(Space.VALUE, Space.ELEMENT)) {
      for (Declared declared : scope.visible(space)) {
        Declaration statement = declared.statement();
        if (!(statement instanceof LetStatement let && let.isFunction())) {
          scope.reporter.attempt(
              statement,
              () -> {
                try {
                  scope.value(declared);
                } catch (NeedsElement unplaced) {
                  if (space == Space.ELEMENT) {
                    throw unplaced;
                  }
                } catch (RemovedException | UndefinedException absent) {
                  // That is a fault only where the value is needed.
                }
              });
        }
      }
    }
    for (BoundBlock layer : scope.layers) {
      for (TargetStatement target : layer.block().all(TargetStatement.class)) {
        scope.reporter.attempt(
            target,
            () ->
                Traps.checkTarget(
                    scope,
                    target,
                    scope.interpreter.number(target.getValue(), layer.env(), "a target")));
      }
    }
  }
}
