package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.frame.Mention;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Analysis;
import org.betaframe.study.Scenario;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** All scenarios at one sweep point, or in one variation of it. Each is made when first needed. */
final class CaseSet {
  final Session session;
  final Variation variation;
  private final CaseScope base;
  private final Memo<ScenarioStatement, List<CaseScope>> families =
      new Memo<>(ScenarioStatement::getName);
  private final Memo<ScenarioStatement, Map<String, CaseScope>> byName =
      new Memo<>(ScenarioStatement::getName);
  private @Nullable List<Analysis> analyses;
  private final Map<String, CaseSet> aged = new HashMap<>();
  private CaseSet ageless = this;

  CaseSet(Session session, Variation variation) {
    this.session = session;
    this.variation = variation;
    base =
        new CaseScope(
            this,
            Scenario.BASE,
            List.of(
                new BoundBlock(session.program.library, Env.LIBRARY),
                new BoundBlock(session.program.top, Env.EMPTY)),
            null);
  }

  CaseScope base() {
    return base;
  }

  /** These cases with a let as a variable. */
  CaseSet ageing(String let) {
    return aged.computeIfAbsent(
        let,
        unused -> {
          CaseSet other = new CaseSet(session, variation.ageing(let));
          other.ageless = this;
          return other;
        });
  }

  CaseSet ageless() {
    return ageless;
  }

  List<Analysis> analyses() {
    if (analyses == null) {
      analyses = Analyses.of(this);
    }
    return analyses;
  }

  /** The scenario or the family of this name; empty if there is none. */
  List<CaseScope> family(String name) {
    if (name.equals(Scenario.BASE.name())) {
      return List.of(base);
    }
    return session.program.top.declared(Space.SCENARIO).get(name)
            instanceof ScenarioStatement statement
        ? family(statement)
        : List.of();
  }

  List<CaseScope> family(ScenarioStatement statement) {
    return families.get(statement, () -> expand(statement));
  }

  /** One scenario, by a name such as loss[C1_1]. */
  CaseScope scenario(String name) {
    if (name.equals(Scenario.BASE.name())) {
      return base;
    }
    Map<String, CaseScope> known =
        session.program.top.declared(Space.SCENARIO).get(name.split("\\[", 2)[0])
                instanceof ScenarioStatement statement
            ? byName.get(
                statement,
                () ->
                    family(statement).stream()
                        .collect(
                            Collectors.toMap(scope -> scope.scenario().name(), scope -> scope)))
            : Map.of();
    CaseScope found = known.get(name);
    if (found == null) {
      throw new InputException("there is no scenario " + name);
    }
    return found;
  }

  List<CaseScope> scenarios(Mention mention) {
    List<CaseScope> family = family(mention.getName());
    if (family.isEmpty()) {
      List<String> known = new ArrayList<>(session.program.top.declared(Space.SCENARIO).keySet());
      known.add(Scenario.BASE.name());
      throw InputException.unknown(Syntax.nameOf(mention), "scenario", mention.getName(), known);
    }
    try {
      return mention.getElement() == null
          ? family
          : List.of(scenario(mention.getName() + "[" + mention.getElement() + "]"));
    } catch (InputException unknown) {
      throw unknown.at(Syntax.at(mention));
    }
  }

  /** How an item of a {@code for} stands in the name of its scenario. */
  static String itemName(Value item) {
    if (item instanceof MemberOrNode element) {
      return element.name();
    }
    if (item instanceof Quantity quantity && quantity.formula().isConstant()) {
      return (Figures.significant(quantity.unit().count(quantity.formula().atMean()), 10)
              + " "
              + quantity.unit().symbol())
          .strip();
    }
    throw new InputException(
        "a scenario runs over members, nodes or fixed numbers, not over " + item.describe());
  }

  private List<CaseScope> expand(ScenarioStatement statement) {
    String name = statement.getName();
    if (name.equals(Scenario.BASE.name())) {
      throw new InputException(
          Syntax.nameOf(statement),
          "'base' is the study outside all scenarios; give this one another name");
    }
    List<CaseScope> parents =
        statement.getParent() == null ? List.of(base) : scenarios(statement.getParent());
    if (statement.getElement() == null) {
      boolean inherited =
          statement.getParent() != null && statement.getParent().getElement() == null;
      return parents.stream()
          .map(
              parent ->
                  child(
                      parent,
                      statement,
                      inherited
                          ? parent.scenario().name().substring(parent.scenario().family().length())
                          : "",
                      parent.innermost().env()))
          .toList();
    }
    if (parents.size() > 1) {
      throw new InputException(
          Syntax.at(statement.getParent()),
          "a scenario with 'for' extends one scenario, such as "
              + parents.get(0).scenario().name());
    }
    CaseScope parent = parents.get(0);
    Env env = parent.innermost().env();
    Map<String, CaseScope> children = new LinkedHashMap<>();
    try {
      for (Value item : parent.interpreter.selection(statement.getSelector(), env)) {
        String suffix = "[" + itemName(item) + "]";
        children.putIfAbsent(
            suffix,
            child(
                parent,
                statement,
                suffix,
                env.with(statement.getElement().getName(), Env.Binding.of(item))));
      }
    } catch (InputException fault) {
      throw fault.at(Syntax.at(statement.getSelector()));
    }
    return List.copyOf(children.values());
  }

  private CaseScope child(CaseScope parent, ScenarioStatement statement, String suffix, Env env) {
    List<BoundBlock> layers = new ArrayList<>(parent.layers);
    layers.add(new BoundBlock(session.program.block(statement), env));
    session.budget.spend(layers.size(), statement);
    return new CaseScope(
        this,
        new Scenario(statement.getName() + suffix, statement.getName(), Syntax.nameOf(statement)),
        layers,
        parent);
  }
}
