package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.CorrelateStatement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.variable.Law;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/** The random variables of a scope, numbered in the order of the text. */
final class RandomVariables {
  private final CaseScope scope;
  private final Map<Integer, Variable> known = new HashMap<>();
  private @Nullable List<Declared> declarations;

  RandomVariables(CaseScope scope) {
    this.scope = scope;
  }

  private List<Declared> declarations() {
    if (declarations == null) {
      declarations =
          scope.visible(Space.VALUE).stream()
              .filter(each -> each.statement() instanceof RandomStatement)
              .toList();
      if (declarations.size() > Limits.VARIABLES) {
        throw new Budget.Exhausted(
            Syntax.at(declarations.get(Limits.VARIABLES).statement()),
            "a study may have at most " + Limits.VARIABLES + " random variables");
      }
    }
    return declarations;
  }

  private int indexOf(Declaration statement) {
    return IntStream.range(0, declarations().size())
        .filter(i -> declarations().get(i).statement().equals(statement))
        .findFirst()
        .orElse(-1);
  }

  /** Under a combination, the "mean" of the formula is the factored nominal value. */
  Quantity declare(RandomStatement statement, Env env) {
    int index = indexOf(statement);
    Variable variable =
        ((Law) scope.interpreter.head(statement.getFamily(), Kind.DISTRIBUTION, env))
            .named(statement.getName(), Syntax.nameOf(statement));
    known.put(index, variable);
    scope.indexFor(statement).declared(statement, variable);
    return new Quantity(Expr.variable(index, centre(variable)), variable.unit());
  }

  private double centre(Variable variable) {
    Variation variation = scope.caseSet.variation;
    return variation.combination() == null
        ? variable.mean()
        : variable.nominal() * variation.factor(variable.name());
  }

  /** Its mean or its nominal value; under a combination, always the factored nominal value. */
  double valueOf(int index, boolean nominal) {
    return nominal && scope.caseSet.variation.combination() == null
        ? get(index).nominal()
        : centre(get(index));
  }

  Variable get(int index) {
    scope.value(declarations().get(index));
    return requireNonNull(known.get(index));
  }

  /** The point at which the given formulas are evaluated; variables that they do not use are 0. */
  double[] point(List<Expr> formulas, boolean nominal) {
    BitSet used = new BitSet();
    formulas.forEach(formula -> used.or(formula.variables()));
    return IntStream.range(0, declarations().size())
        .mapToDouble(i -> used.get(i) ? valueOf(i, nominal) : 0)
        .toArray();
  }

  /** Stand-ins whose means are that point. The others cannot be asked for: they may wait for it. */
  Variables pinned(List<Expr> formulas, boolean nominal) {
    return Variables.at(point(formulas, nominal));
  }

  Variables all() {
    List<Variable> all = IntStream.range(0, declarations().size()).mapToObj(this::get).toList();
    Map<List<Integer>, Variables.Pair> pairs = new LinkedHashMap<>();
    for (BoundBlock layer : scope.layers) {
      Set<List<Integer>> inLayer = new HashSet<>();
      for (CorrelateStatement statement : layer.block().all(CorrelateStatement.class)) {
        scope.reporter.attempt(
            statement,
            () -> {
              int first = mentioned(statement.getFirst());
              int second = mentioned(statement.getSecond());
              List<Integer> key = List.of(Math.min(first, second), Math.max(first, second));
              if (!inLayer.add(key)) {
                throw new InputException(
                    "the correlation of these two variables is given twice; keep one");
              }
              pairs.put(
                  key,
                  new Variables.Pair(
                      first,
                      second,
                      scope.interpreter.number(statement.getValue(), layer.env(), "a correlation"),
                      Syntax.at(statement)));
            });
      }
    }
    scope
        .budget()
        .spend((long) all.size() * all.size() / 8, scope.program().documents.get(0).root());
    return Variables.of(all, List.copyOf(pairs.values()));
  }

  private int mentioned(Mention mention) {
    Declared found = scope.find(Space.VALUE, mention.getName());
    int index = found == null ? -1 : indexOf(found.statement());
    if (index < 0) {
      throw InputException.unknown(
          Syntax.at(mention),
          "random variable",
          mention.getName(),
          declarations().stream().map(each -> each.statement().getName()).toList());
    }
    return index;
  }
}
