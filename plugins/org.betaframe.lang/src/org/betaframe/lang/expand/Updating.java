package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.ObserveStatement;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.observation.Observed;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.betaframe.study.variable.Field;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;

/**
 * Gathers the variables and the observations of a case.
 *
 * <p>An observation may be about another scenario. A variable there is the same as one here if one
 * statement declares both, and with the same law. Any other joins this case's variables under a
 * name of its own.
 */
final class Updating {
  /** The time that a search takes grows with the cube of the number of formulas that are read. */
  private static final int MOST_READ = 200;

  /** Such a law is most likely that of a load to come. */
  private static final Pattern OF_MAXIMA = Pattern.compile("gumbel|frechet|gev|maximum");

  private record Visitor(Declaration statement, String name, List<Double> law) {}

  private final CaseScope scope;
  private final List<Variable> all;
  private final int own;
  private final Correlations correlations;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<Visitor, Integer> visitors = new HashMap<>();
  private final Map<CaseScope, Map<Integer, Integer>> numberings = new LinkedHashMap<>();
  private final List<Observation> observations = new ArrayList<>();

  /** As they were made, in the numbering of their own scenarios. */
  private final Map<CaseScope, List<Observation>> byScenario = new LinkedHashMap<>();

  Updating(CaseScope scope) {
    this.scope = scope;
    all = new ArrayList<>(scope.variables.all());
    own = all.size();
    correlations = new Correlations(scope);
    for (int layer = 0; layer < scope.layers.size(); layer++) {
      for (ObserveStatement statement :
          scope.layers.get(layer).block().all(ObserveStatement.class)) {
        CaseScope home = scope.ancestor(layer).ageless();
        home.reporter.attempt(
            statement,
            () ->
                home.observed(statement)
                    .forEach(observed -> add(observed, home, Syntax.at(statement))));
      }
    }
    byScenario.forEach(this::renumber);
  }

  static boolean isStated(CaseScope scope) {
    return scope.layers.stream()
        .anyMatch(layer -> !layer.block().all(ObserveStatement.class).isEmpty());
  }

  /** What a statement says in the scenario that it stands in. */
  static List<Observed> evaluate(ObserveStatement statement, CaseScope home) {
    Env env = home.innermost().env().of("an observation");
    List<Env> each =
        statement.getSelector() == null
            ? List.of(env)
            : home.interpreter.select(statement.getSelector(), env, MemberOrNode.class).stream()
                .map(env::on)
                .toList();
    List<Observed> found = new ArrayList<>();
    for (Env inner : each) {
      for (Value item :
          Values.itemsOf(home.interpreter.evaluate(statement.getValue(), inner, Observed.class))) {
        if (!(item instanceof Observed || item instanceof Condition)) {
          throw new InputException(
              Syntax.at(statement.getValue()),
              "an observation is an inequality, measured(…), survived(…) or holds(…), not "
                  + item.describe());
        }
        found.add(
            item instanceof Condition condition
                ? Observed.holding(condition, home.scenario().name())
                : (Observed) item);
      }
    }
    return found;
  }

  private void add(Observed observed, CaseScope home, Location location) {
    CaseScope source = home.caseSet.scenario(observed.scenario());
    List<Expr> random =
        observed.formulas().stream().filter(formula -> !formula.variables().isEmpty()).toList();
    for (Expr formula : observed.formulas()) {
      if (formula.isPending()) {
        throw new InputException(
            "an observation cannot depend on the result of an analysis or a search");
      }
      if (formula.variables().isEmpty()
          && observed.readings().isEmpty()
          && !(source.valueOf(formula) > 0)) {
        throw new InputException(
            "by the model this cannot have been observed, and no random variable could explain it");
      }
    }
    if (random.isEmpty()) {
      home.reporter.report(
          Diagnostic.warning(
              location, "no random variable reaches this observation, so it changes nothing"));
    }
    for (Expr formula : random) {
      byScenario
          .computeIfAbsent(source, unused -> new ArrayList<>())
          .add(
              new Observation(
                  formula, FrameModel.NONE, observed.readings(), observed.error(), location));
      if (observed.survival() && scope.equals(home)) {
        formula.variables().stream()
            .filter(
                index ->
                    OF_MAXIMA.matcher(source.variables.get(index).family()).find()
                        && index(source, index, location) < own)
            .findFirst()
            .ifPresent(
                index ->
                    home.reporter.report(
                        Diagnostic.warning(
                            location,
                            "this takes the "
                                + source.variables.get(index).group()
                                + " that was survived for the very value that is still to come; if it is a load, declare it anew in the scenario that was survived")));
      }
    }
  }

  private void renumber(CaseScope source, List<Observation> made) {
    FrameModel frame =
        made.stream().anyMatch(each -> each.formula().readsFrame())
            ? source.framing.responses().model()
            : FrameModel.NONE;
    observations.addAll(
        Observation.renumbered(made, frame, index -> index(source, index, made.get(0).location())));
    Map<Integer, Integer> numbering = numberings.getOrDefault(source, Map.of());
    if (numbering.values().stream().anyMatch(index -> index >= own)) {
      Correlations theirs = new Correlations(source);
      Location location = made.get(0).location();
      Predicate<Integer> visits = index -> numbering.getOrDefault(index, 0) >= own;
      UnaryOperator<List<Integer>> renumbered =
          indices -> indices.stream().map(index -> index(source, index, location)).toList();
      for (Variables.Pair pair : theirs.pairs) {
        if (visits.test(pair.first()) || visits.test(pair.second())) {
          Variables.Pair here =
              new Variables.Pair(
                  index(source, pair.first(), location),
                  index(source, pair.second(), location),
                  pair.pearson(),
                  pair.location());
          correlations.pairs.remove(here);
          correlations.pairs.add(here);
        }
      }
      for (Field field : theirs.fields) {
        if (Stream.concat(field.first().stream(), field.second().stream()).anyMatch(visits)) {
          correlations.fields.add(
              new Field(
                  renumbered.apply(field.first()),
                  renumbered.apply(field.second()),
                  field.pearson(),
                  field.location()));
        }
      }
    }
  }

  /** The index here of a variable of the scenario that was observed. */
  private int index(CaseScope source, int theirs, Location observation) {
    if (byName.isEmpty()) {
      IntStream.range(0, own).forEach(index -> byName.put(all.get(index).name(), index));
    }
    return numberings
        .computeIfAbsent(source, unused -> new HashMap<>())
        .computeIfAbsent(
            theirs,
            unused -> {
              Variable variable = source.variables.get(theirs);
              Integer namesake = byName.get(variable.name());
              if (namesake != null && all.get(namesake).location().equals(variable.location())) {
                if (print(all.get(namesake)).equals(print(variable))) {
                  return namesake;
                }
                scope.reporter.report(
                    Diagnostic.warning(
                        observation,
                        variable.group()
                            + " has another law in "
                            + source.scenario().name()
                            + ", so it counts as another variable there, and is not updated"));
              }
              return visitors.computeIfAbsent(
                  new Visitor(
                      source.variables.statementOf(theirs), variable.name(), print(variable)),
                  visitor -> {
                    all.add(variable.of(source.scenario().name()));
                    return all.size() - 1;
                  });
            });
  }

  private static List<Double> print(Variable variable) {
    return List.of(variable.fractile(0.001), variable.fractile(0.5), variable.fractile(0.999));
  }

  CaseModel model(List<Requirement> requirements, FrameModel frame) {
    Variables variables = Variables.of(all, correlations.pairs, correlations.fields);
    Observations sorted = Observations.of(observations, variables);
    scope.readAsDeclared.forEach(
        (place, index) -> {
          if (sorted.change(Expr.variable(index, 0).variables(), variables.joint())) {
            scope
                .session()
                .faults
                .note(
                    place,
                    "this is by the law of "
                        + all.get(index).group()
                        + " as it was declared; in an output it would hold the observations",
                    "");
          }
        });
    for (Observations.Update update : sorted.direct()) {
      if (update.probability() < Observation.SURPRISING) {
        scope.reporter.report(
            Diagnostic.warning(update.location(), Observations.doubt(update.probability())));
      }
    }
    sorted.indirect().stream()
        .filter(Observation::isReading)
        .skip(MOST_READ)
        .findFirst()
        .ifPresent(
            excess -> {
              throw new InputException(
                  excess.location(),
                  "at most "
                      + MOST_READ
                      + " formulas or correlated variables can be read; give several readings of one as a list");
            });
    return new CaseModel(sorted.applied(variables, true), requirements, frame, sorted);
  }
}
