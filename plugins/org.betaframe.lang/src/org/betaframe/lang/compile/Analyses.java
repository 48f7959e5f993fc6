package org.betaframe.lang.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.lang.frame.AnalysisStatement;
import org.betaframe.lang.frame.Mention;
import org.betaframe.study.Analysis;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.catalogue.Kind;

/** The analyses that a world asks for. */
final class Analyses {
  private Analyses() {}

  static List<Analysis> of(World world) {
    List<AnalysisStatement> statements = world.session.program.top.all(AnalysisStatement.class);
    List<Analysis> analyses = new ArrayList<>();
    if (statements.isEmpty()) {
      analyses.add(
          new Analysis(
              "form", world.session.program.catalogue.defaultMethod(), Set.of(), Set.of(), null));
    }
    for (AnalysisStatement statement : statements) {
      world.base().reporter.attempt(statement, () -> analyses.add(analysis(world, statement)));
    }
    return List.copyOf(analyses);
  }

  private static Analysis analysis(World world, AnalysisStatement statement) {
    MethodSpec method =
        (MethodSpec) world.base().interpreter.head(statement.getType(), Kind.METHOD, Env.EMPTY);
    Set<String> scenarios = new LinkedHashSet<>();
    for (Mention mention : statement.getScenarios()) {
      List<Scope> named = world.scenarios(mention);
      scenarios.add(
          mention.getElement() == null ? mention.getName() : named.get(0).scenario().name());
    }
    Set<String> checks = new LinkedHashSet<>();
    statement.getChecks().forEach(mention -> checks.add(mention.getName()));
    return new Analysis(statement.getName(), method, scenarios, checks, Syntax.nameOf(statement));
  }
}
