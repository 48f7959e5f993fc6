package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.CorrelateStatement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.variable.Field;
import org.betaframe.study.variable.Variables;

/**
 * The correlations of a scope's variables. A scenario's statement replaces an outer one about the
 * same two names.
 */
final class Correlations {
  final List<Variables.Pair> pairs = new ArrayList<>();
  final List<Field> fields = new ArrayList<>();

  private record Stated(Declared first, Declared second, Expr pearson, Location location) {}

  private final CaseScope scope;

  Correlations(CaseScope scope) {
    this.scope = scope;
    Map<Set<Declaration>, Stated> all = new LinkedHashMap<>();
    for (BoundBlock layer : scope.layers) {
      Set<Set<Declaration>> inLayer = new HashSet<>();
      for (CorrelateStatement statement : layer.block().all(CorrelateStatement.class)) {
        scope.reporter.attempt(
            statement,
            () -> {
              List<Declared> named =
                  statement.getVariables().stream().map(this::mentioned).toList();
              Expr pearson = pearson(statement, named, layer.env());
              scope.budget().spend((long) named.size() * named.size(), statement);
              for (int j = 1; j < named.size(); j++) {
                for (Declared first : named.subList(0, j)) {
                  Set<Declaration> key =
                      new HashSet<>(List.of(first.statement(), named.get(j).statement()));
                  if (!inLayer.add(key)) {
                    throw new InputException(
                        "the correlation of these two variables is given twice; keep one");
                  }
                  all.put(key, new Stated(first, named.get(j), pearson, Syntax.at(statement)));
                }
              }
            });
      }
    }
    all.values().forEach(this::add);
  }

  private Declared mentioned(Mention mention) {
    Declared found = scope.find(Space.VALUE, mention.getName());
    if (found == null || !(found.statement() instanceof RandomStatement)) {
      throw InputException.unknown(
          Syntax.at(mention),
          "random variable",
          mention.getName(),
          scope.variables.declarations().stream().map(each -> each.statement().getName()).toList());
    }
    return found;
  }

  /** Between groups it may be a formula in the distance. */
  private Expr pearson(CorrelateStatement statement, List<Declared> named, Env env) {
    if (!named.stream().allMatch(each -> RandomVariables.isGroup(each.statement()))) {
      return Expr.constant(scope.interpreter.number(statement.getValue(), env, "a correlation"));
    }
    Env inner = env.with("distance", Env.Binding.of(Quantity.of(Field.DISTANCE, Dimension.LENGTH)));
    Expr formula =
        ((Quantity)
                scope.interpreter.checked(
                    statement.getValue(),
                    inner,
                    Numeric.FORMULA.in(Dimension.NONE),
                    "a correlation"))
            .formula();
    if (!formula.isConstant()
        && (formula.readsFrame()
            || formula.isPending()
            || !formula.variables().equals(Field.DISTANCE.variables()))) {
      throw new InputException(
          Syntax.at(statement.getValue()),
          "a correlation may depend on the distance, and on fixed values");
    }
    return formula;
  }

  private void add(Stated stated) {
    Map<String, Integer> first = scope.variables.indices(stated.first);
    Map<String, Integer> second = scope.variables.indices(stated.second);
    boolean single = first.containsKey("") || second.containsKey("");
    if (!single && (first.equals(second) || !stated.pearson.isConstant())) {
      if (!(stated.pearson.isConstant() && stated.pearson.atMean() == 0)) {
        scope
            .budget()
            .spend(
                stated.pearson.isConstant()
                    ? 0
                    : Math.min(1_000_000, (long) first.size() * second.size() / 8),
                stated.first.statement());
        fields.add(
            new Field(
                List.copyOf(first.values()),
                List.copyOf(second.values()),
                stated.pearson,
                stated.location));
      }
      return;
    }
    int before = pairs.size();
    first.forEach(
        (element, i) ->
            (single ? second.values().stream() : Stream.ofNullable(second.get(element)))
                .forEach(
                    j ->
                        pairs.add(
                            new Variables.Pair(i, j, stated.pearson.atMean(), stated.location))));
    if (pairs.size() == before) {
      throw new InputException(
          stated.location,
          "a number correlates the two variables of each element, but no element has both; write a formula in the distance to correlate any two");
    }
  }
}
