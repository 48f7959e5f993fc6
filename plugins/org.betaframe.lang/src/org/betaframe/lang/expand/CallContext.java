package org.betaframe.lang.expand;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Scope;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Analysis;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.question.CaseKey;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Variable;

/** A case as one call of a catalogue entry sees it. Its notes and warnings stand at that call. */
record CallContext(CaseScope scope, Expression call) implements Scope.EntryContext {
  @Override
  public List<Node> nodes() {
    return scope.elements.nodes();
  }

  @Override
  public List<Member> members() {
    return scope.elements.members();
  }

  @Override
  public boolean isSpatial() {
    return scope.elements.isSpatial();
  }

  @Override
  public Section section(Member member) {
    Section section = scope.framing.section(member);
    return member.isWeak() ? section.turned() : section;
  }

  @Override
  public Variable variable(int index) {
    return scope.variables.get(index);
  }

  @Override
  public boolean isRandom(String name) {
    Declared found = scope.find(Space.VALUE, name);
    return found != null && found.statement() instanceof RandomStatement;
  }

  @Override
  public boolean hasObservations() {
    return Updating.isStated(scope);
  }

  @Override
  public void takesAsDeclared(Expr variable) {
    scope.readAsDeclared.putIfAbsent(Syntax.nameOf(call), variable.variables().nextSetBit(0));
  }

  @Override
  public FrameResponses responses() {
    return scope.framing.responses();
  }

  @Override
  public String readFile(String path) {
    return scope.program().data(call, path);
  }

  @Override
  public Scenario scenario() {
    return scope.scenario();
  }

  @Override
  public OptionalDouble probability() {
    return scope.probability();
  }

  @Override
  public List<Check> checks(String name) {
    return scope.checks.named(name);
  }

  @Override
  public Limit limitOf(Check check) {
    return scope.guarded(() -> scope.checks.limitOf(check));
  }

  @Override
  public boolean hasCheck(String name) {
    return scope.find(Space.CHECK, name) != null;
  }

  @Override
  public List<Analysis> analyses() {
    return scope.caseSet.analyses();
  }

  @Override
  public CaseKey key() {
    return new CaseKey(scope.session().key(scope.caseSet), scenario().name());
  }

  @Override
  public int quote(Function<Context, Expr> expression) {
    return scope
        .session()
        .quote(new Session.Quotation(scope, trial -> expression.apply(trial.contextAt(call))));
  }

  @Override
  public Value adjustable(String name) {
    return scope.adjustable(name);
  }

  @Override
  public double valueOf(Expr formula) {
    return scope.valueOf(formula);
  }

  @Override
  public double nominalValueOf(Expr formula) {
    return scope.nominalValueOf(formula);
  }

  @Override
  public boolean isUnderCombination() {
    return scope.caseSet.variation.combination() != null;
  }

  @Override
  public void show(Check check, Utilisation utilisation) {
    scope.checks.show(check, utilisation);
  }

  @Override
  public Context in(Label.OfScenario other) {
    return scope.caseSet.scenario(other.name()).contextAt(call);
  }

  @Override
  public List<Context> along(String sweep) {
    Declared found = scope.find(Space.VALUE, sweep);
    return found != null && found.statement() instanceof SweepStatement statement
        ? scope.sweepValues(statement).stream()
            .map(value -> varied(scope.caseSet.variation.with(statement, value.formula().atMean())))
            .toList()
        : List.of();
  }

  @Override
  public Context under(Terms combination) {
    return varied(scope.caseSet.variation.under(combination));
  }

  private Context varied(Variation variation) {
    return scope.varied(variation).contextAt(call);
  }

  @Override
  public void note(String message) {
    scope
        .session()
        .faults
        .note(Syntax.nameOf(call), message, String.join(", ", scope.reporter.sweepPoint()));
  }

  @Override
  public void warn(String message) {
    scope.reporter.report(Diagnostic.warning(Syntax.nameOf(call), message));
  }
}
