package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.AnalysisStatement;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Analysis;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.catalogue.Kind;

/** The analyses that a study asks for. */
final class Analyses {
  private Analyses() {}

  static List<Analysis> of(CaseSet caseSet) {
    List<AnalysisStatement> statements = caseSet.session.program.top.all(AnalysisStatement.class);
    List<Analysis> analyses = new ArrayList<>();
    if (statements.isEmpty()) {
      analyses.add(
          new Analysis(
              "form", caseSet.session.program.catalogue.defaultMethod(), Set.of(), Set.of(), null));
    }
    for (AnalysisStatement statement : statements) {
      caseSet.base().reporter.attempt(statement, () -> analyses.add(analysis(caseSet, statement)));
    }
    return List.copyOf(analyses);
  }

  private static Analysis analysis(CaseSet caseSet, AnalysisStatement statement) {
    MethodSpec method =
        (MethodSpec) caseSet.base().interpreter.head(statement.getType(), Kind.METHOD, Env.EMPTY);
    Set<String> scenarios = new LinkedHashSet<>();
    for (Mention mention : statement.getScenarios()) {
      List<CaseScope> named = caseSet.scenarios(mention);
      scenarios.add(
          mention.getElement() == null ? mention.getName() : named.get(0).scenario().name());
    }
    Set<String> checks = new LinkedHashSet<>();
    statement.getChecks().forEach(mention -> checks.add(mention.getName()));
    return new Analysis(statement.getName(), method, scenarios, checks, Syntax.nameOf(statement));
  }
}
