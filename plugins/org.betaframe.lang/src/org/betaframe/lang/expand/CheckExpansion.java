package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.frame.CheckStatement;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.TargetStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.jspecify.annotations.Nullable;

/** The checks of a scope, one for each standing element, with their targets. */
final class CheckExpansion {
  private final CaseScope scope;
  private final Memo<CheckStatement, List<Check>> expanded = new Memo<>(CheckStatement::getName);

  private final Map<String, Utilisation> utilisations = new HashMap<>();

  CheckExpansion(CaseScope scope) {
    this.scope = scope;
  }

  List<Check> all() {
    List<Check> all = new ArrayList<>();
    for (Declared declared : scope.visible(Space.CHECK)) {
      scope.reporter.attempt(
          declared.statement(), () -> all.addAll(named(declared.statement().getName())));
    }
    return all;
  }

  /** Keeps the largest utilisation that was asked for, to be shown beside the check's β. */
  void show(Check check, Utilisation utilisation) {
    utilisations.merge(check.label(), utilisation, Utilisation::larger);
  }

  Map<String, Utilisation> utilisations() {
    return utilisations;
  }

  /** None if this scenario has no check of that name. */
  List<Check> named(String name) {
    Declared declared = scope.find(Space.CHECK, name);
    return declared != null && declared.statement() instanceof CheckStatement statement
        ? expanded.get(statement, () -> expand(statement, declared.layer().env().of(name)))
        : List.of();
  }

  /** The limit that a check of the same scenario, in another set of cases, has here. */
  Limit limitOf(Check check) {
    Declared declared = requireNonNull(scope.find(Space.CHECK, check.name()));
    Env env = declared.layer().env().of(check.name());
    MemberOrNode subject = check.subject() == null ? null : scope.element(check.subject().name());
    return limit((CheckStatement) declared.statement(), subject == null ? env : env.on(subject));
  }

  private List<Check> expand(CheckStatement statement, Env env) {
    List<Check> checks = new ArrayList<>();
    Double target = target(statement.getName());
    if (statement.getSelector() == null) {
      add(statement, env, target, checks);
    } else {
      scope.interpreter.select(statement.getSelector(), env, MemberOrNode.class).stream()
          .filter(scope.framing.lost().negate())
          .forEach(element -> add(statement, env.on(element), target, checks));
    }
    return List.copyOf(checks);
  }

  private void add(CheckStatement statement, Env env, @Nullable Double target, List<Check> checks) {
    try {
      Limit limit = limit(statement, env);
      if (limit.margin().isPending()) {
        throw new InputException(
            Syntax.at(statement.getType()),
            "a check cannot depend on the result of an analysis or a search; only an output can");
      }
      scope.budget().spend(10L * limit.modes().size(), statement);
      checks.add(
          new Check(statement.getName(), env.subject(), limit, target, Syntax.nameOf(statement)));
    } catch (RemovedException removed) {
      if (env.subject() != null) {
        scope.reporter.report(
            Diagnostic.warning(
                Syntax.nameOf(statement),
                "the check of "
                    + env.subject().name()
                    + " is left out, because "
                    + removed.getMessage()));
      }
    }
  }

  /** A check that needs the nominal forces of a mechanism has no answer, as any other there. */
  private Limit limit(CheckStatement statement, Env env) {
    try {
      return (Limit) scope.interpreter.head(statement.getType(), Kind.CHECK, env);
    } catch (UndefinedException none) {
      if (none.finding().status() != Status.MECHANISM || stands()) {
        throw none;
      }
      return Limit.of(scope.framing.responses().standing());
    }
  }

  private boolean stands() {
    try {
      return scope.nominalValueOf(scope.framing.responses().standing()) > 0;
    } catch (UndefinedException none) {
      return false;
    }
  }

  /** The innermost scenario that has one decides. There, one that names the check comes first. */
  private @Nullable Double target(String check) {
    Double target = null;
    for (BoundBlock layer : scope.layers) {
      boolean named = false;
      for (TargetStatement statement : layer.block().all(TargetStatement.class)) {
        List<Mention> mentions =
            statement.getChecks().stream()
                .filter(mention -> mention.getName().equals(check))
                .toList();
        scope.session().reachedTargets.addAll(mentions);
        boolean names = !mentions.isEmpty();
        if (names || (statement.getChecks().isEmpty() && !named)) {
          target = scope.interpreter.number(statement.getValue(), layer.env(), "a target");
          named = names;
        }
      }
    }
    return target;
  }
}
