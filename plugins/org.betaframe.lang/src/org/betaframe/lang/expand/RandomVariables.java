package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.evaluate.NeedsElement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.variable.Law;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The random variables of a scope: the single ones in the order of the text, then each group in
 * that order, and last the age if that varies.
 */
final class RandomVariables {
  private final CaseScope scope;
  private final Map<Integer, Variable> known = new HashMap<>();
  private final Memo<RandomStatement, Map<String, Integer>> groups =
      new Memo<>(RandomStatement::getName);
  private @Nullable List<Declared> declarations;
  private final Map<Declaration, Integer> places = new HashMap<>();

  /** The variables of the groups that have been numbered so far. */
  private final Map<Integer, Slot> slots = new HashMap<>();

  private record Slot(Declared group, MemberOrNode element) {}

  RandomVariables(CaseScope scope) {
    this.scope = scope;
  }

  static boolean isGroup(Declaration statement) {
    return statement instanceof RandomStatement random && random.getSelector() != null;
  }

  /** The single variables, then the groups. */
  List<Declared> declarations() {
    if (declarations == null) {
      declarations =
          scope.visible(Space.VALUE).stream()
              .filter(each -> each.statement() instanceof RandomStatement)
              .sorted(Comparator.comparing(each -> isGroup(each.statement())))
              .toList();
      declarations.forEach(each -> places.put(each.statement(), places.size()));
      if (declarations.size() > Limits.VARIABLES) {
        throw tooMany(declarations.get(Limits.VARIABLES).statement());
      }
    }
    return declarations;
  }

  private static Budget.Exhausted tooMany(Declaration statement) {
    return new Budget.Exhausted(
        Syntax.at(statement), "a study may have at most " + Limits.VARIABLES + " random variables");
  }

  private int placeOf(Declaration statement) {
    declarations();
    return requireNonNull(places.get(statement));
  }

  /** How many variables so many of the declarations make. */
  private int count(int first) {
    return first == 0 || !isGroup(declarations().get(first - 1).statement())
        ? first
        : Collections.max(indices(declarations().get(first - 1)).values()) + 1;
  }

  /**
   * The index of each variable that a statement declares, by the name of its element; a single one
   * has the empty name.
   */
  Map<String, Integer> indices(Declared declared) {
    RandomStatement statement = (RandomStatement) declared.statement();
    if (!isGroup(statement)) {
      return Map.of("", placeOf(statement));
    }
    return groups.get(
        statement,
        () -> {
          int first = count(placeOf(statement));
          Map<String, Integer> indices = new LinkedHashMap<>();
          for (MemberOrNode element :
              scope.interpreter.select(
                  statement.getSelector(), declared.layer().env(), MemberOrNode.class)) {
            slots.put(first + indices.size(), new Slot(declared, element));
            indices.put(element.name(), first + indices.size());
          }
          if (first + indices.size() > Limits.VARIABLES) {
            throw tooMany(statement);
          }
          return indices;
        });
  }

  /** Under a combination, the "mean" of the formula is the factored nominal value. */
  Quantity declare(RandomStatement statement, Env env) {
    MemberOrNode element = env.subject();
    Location location = Syntax.nameOf(statement);
    int index = placeOf(statement);
    Variable variable;
    if (!isGroup(statement)) {
      variable = law(statement, env).named(statement.getName(), location);
    } else if (element == null) {
      throw new NeedsElement(statement.getName(), null);
    } else {
      index = requireNonNull(indices(declarations().get(index)).get(element.name()));
      variable =
          law(statement, env)
              .on(
                  new Variable.Site(statement.getName(), element.name(), element.middle()),
                  location);
    }
    known.put(index, variable);
    scope.indexFor(statement).declared(statement, variable);
    return new Quantity(Expr.variable(index, centre(variable)), variable.unit());
  }

  /** Fails for an element that a group leaves out. */
  void requireOn(Declared declared, MemberOrNode element) {
    if (declared.statement() instanceof RandomStatement group
        && !indices(declared).containsKey(element.name())) {
      throw new InputException(
          element.name()
              + " has no "
              + group.getName()
              + ", which is declared on "
              + Syntax.quote(group.getSelector()));
    }
  }

  private Law law(RandomStatement statement, Env env) {
    try {
      return (Law) scope.interpreter.head(statement.getFamily(), Kind.DISTRIBUTION, env);
    } catch (NeedsElement unplaced) {
      throw unplaced.fault();
    }
  }

  /** The let that counts the years, as a variable. */
  Quantity declareAge(Declaration let, double now) {
    int index = count(declarations().size());
    known.put(index, Variable.age(let.getName(), now, Syntax.nameOf(let)));
    return new Quantity(Expr.variable(index, now), Unit.ONE);
  }

  private double centre(Variable variable) {
    Variation variation = scope.caseSet.variation;
    return variation.combination() == null
        ? variable.mean()
        : variable.nominal() * variation.factor(variable.group());
  }

  /** Its mean or its nominal value; under a combination, always the factored nominal value. */
  double valueOf(int index, boolean nominal) {
    return nominal && scope.caseSet.variation.combination() == null
        ? get(index).nominal()
        : centre(get(index));
  }

  Variable get(int index) {
    if (!known.containsKey(index)) {
      if (index >= declarations().size() || isGroup(declarations().get(index).statement())) {
        numberGroupsUpTo(index);
      }
      Slot slot = slots.get(index);
      if (slot == null) {
        scope.value(declarations().get(index));
      } else {
        scope.value(slot.group, slot.element);
      }
    }
    return requireNonNull(known.get(index));
  }

  /** A frame may come from a variant of this scope, before its groups have been numbered here. */
  private void numberGroupsUpTo(int index) {
    for (int place = 0;
        !slots.containsKey(index) && place < declarations().size() && count(place) <= index;
        place++) {
      indices(declarations().get(place));
    }
  }

  /** The indices of those of a formula's variables that belong to an element. */
  List<Integer> inGroups(Expr formula) {
    return formula.variables().stream().filter(slots::containsKey).boxed().toList();
  }

  /** The statement that declares a variable. */
  Declaration statementOf(int index) {
    Slot slot = slots.get(index);
    return (slot == null ? declarations().get(index) : slot.group).statement();
  }

  /** The point at which the given formulas are evaluated; variables that they do not use are 0. */
  double[] point(List<Expr> formulas, boolean nominal) {
    BitSet used = new BitSet();
    formulas.forEach(formula -> used.or(formula.variables()));
    return IntStream.range(0, used.length())
        .mapToDouble(i -> used.get(i) ? valueOf(i, nominal) : 0)
        .toArray();
  }

  /** Stand-ins whose means are that point. The others cannot be asked for: they may wait for it. */
  Variables pinned(List<Expr> formulas, boolean nominal) {
    return Variables.at(point(formulas, nominal));
  }

  List<Variable> all() {
    int count = count(declarations().size());
    String age = scope.caseSet.variation.age();
    if (age != null) {
      scope.adjustable(age);
    }
    scope.budget().spend(count, scope.program().documents.get(0).root());
    return IntStream.range(0, known.containsKey(count) ? count + 1 : count)
        .mapToObj(this::get)
        .toList();
  }
}
