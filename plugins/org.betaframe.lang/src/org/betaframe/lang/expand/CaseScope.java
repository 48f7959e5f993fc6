package org.betaframe.lang.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Budget;
import org.betaframe.lang.evaluate.Declared;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.evaluate.Interpreter;
import org.betaframe.lang.evaluate.Memo;
import org.betaframe.lang.evaluate.NeedsElement;
import org.betaframe.lang.evaluate.Scope;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.MaterialStatement;
import org.betaframe.lang.frame.ObserveStatement;
import org.betaframe.lang.frame.OutputStatement;
import org.betaframe.lang.frame.ProbabilityStatement;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.SectionStatement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.names.NameIndex;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.names.Term;
import org.betaframe.lang.source.DeepStack;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseModel;
import org.betaframe.study.Output;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.observation.Observed;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * One scenario in one set of cases: what its names stand for, and the parts of its case as they are
 * worked out.
 */
final class CaseScope implements Scope {

  final CaseSet caseSet;
  final List<BoundBlock> layers;
  final Interpreter interpreter;
  final Elements elements = new Elements(this);
  final RandomVariables variables = new RandomVariables(this);
  final Framing framing = new Framing(this);
  final CheckExpansion checks = new CheckExpansion(this);
  final Reporter reporter = new Reporter(this);

  private final Scenario scenario;
  private final Memo<Declaration, Value> values = new Memo<>(Declaration::getName);
  private final Map<String, Memo<Declaration, Value>> byElement = new HashMap<>();
  private final Deque<Declaration> openByElement = new ArrayDeque<>();
  private final Memo<ObserveStatement, List<Observed>> observed =
      new Memo<>(statement -> "an observation");

  /** Where a variable's law was read without its observations, with the variable's index. */
  final Map<Location, Integer> readAsDeclared = new LinkedHashMap<>();

  private final @Nullable CaseScope parent;
  private final Map<List<Object>, Requirement> requirements = new LinkedHashMap<>();
  private @Nullable Case problem;
  private final Snapshot centre = new Snapshot(this, false);
  private final Snapshot nominal = new Snapshot(this, true);

  CaseScope(
      CaseSet caseSet, Scenario scenario, List<BoundBlock> layers, @Nullable CaseScope parent) {
    this.parent = parent;
    this.caseSet = caseSet;
    this.scenario = scenario;
    this.layers = layers;
    interpreter = new Interpreter(this);
  }

  Session session() {
    return caseSet.session;
  }

  @Override
  public Program program() {
    return session().program;
  }

  @Override
  public Budget budget() {
    return session().budget;
  }

  @Override
  public Interpreter interpreter() {
    return interpreter;
  }

  @Override
  public NameIndex fullIndex() {
    return session().index;
  }

  @Override
  public NameIndex index() {
    return caseSet.variation.combination() == null && caseSet.variation.age() == null
        ? session().index
        : NameIndex.CLOSED;
  }

  /** A declaration shows the value that it has in its own scenario. */
  NameIndex indexFor(Declaration declaration) {
    boolean own =
        declaration.eContainer() instanceof ScenarioStatement around
            ? around.getName().equals(scenario.family())
            : scenario.equals(Scenario.BASE);
    return own ? index() : NameIndex.CLOSED;
  }

  BoundBlock innermost() {
    return layers.get(layers.size() - 1);
  }

  @Override
  public @Nullable Declared find(Space space, String name) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Declaration found = layers.get(i).block().declared(space).get(name);
      if (found != null) {
        return new Declared(found, layers.get(i));
      }
    }
    return null;
  }

  @Override
  public @Nullable Declared findInLibrary(String name) {
    Declaration found = program().library.declared(Space.VALUE).get(name);
    return found == null ? null : new Declared(found, layers.get(0));
  }

  @Override
  public List<Declared> visible(Space space) {
    Map<String, Declared> byName = new LinkedHashMap<>();
    for (BoundBlock layer : layers) {
      layer
          .block()
          .declared(space)
          .forEach((name, statement) -> byName.put(name, new Declared(statement, layer)));
    }
    return List.copyOf(byName.values());
  }

  @Override
  public boolean isEvaluating(Declaration declaration) {
    return values.isOpen(declaration) || openByElement.contains(declaration);
  }

  @Override
  public boolean variesByElement(Declared declared) {
    Declaration statement = declared.statement();
    if (statement instanceof RandomStatement
        || isEvaluating(statement)
        || (statement instanceof LetStatement let && let.isFunction())) {
      return RandomVariables.isGroup(statement);
    }
    try {
      value(declared);
      return false;
    } catch (NeedsElement unplaced) {
      return true;
    }
  }

  @Override
  public Value value(Declared declared, MemberOrNode element) {
    Declaration statement = declared.statement();
    variables.requireOn(declared, element);
    return byElement
        .computeIfAbsent(element.name(), unused -> new Memo<>(Declaration::getName))
        .get(
            statement,
            () -> {
              openByElement.push(statement);
              try {
                Value value =
                    evaluate(statement, declared.layer().env().of(statement.getName()).on(element));
                index()
                    .named(
                        statement.getName() + "[" + element.name() + "]",
                        Term.Origin.DECLARATION,
                        value,
                        statement);
                return value;
              } finally {
                openByElement.pop();
              }
            });
  }

  /** This scenario, or the one that it extends, whose own block is at a place among the layers. */
  CaseScope ancestor(int layer) {
    return parent == null || layer == layers.size() - 1 ? this : parent.ancestor(layer);
  }

  /** This scenario with the age at the value in the text. */
  CaseScope ageless() {
    return caseSet.ageless().scenario(scenario.name());
  }

  List<Observed> observed(ObserveStatement statement) {
    return observed.get(statement, () -> Updating.evaluate(statement, this));
  }

  @Override
  public Value value(Declared declared) {
    return values.get(
        declared.statement(),
        () -> {
          Value value =
              evaluate(
                  declared.statement(), declared.layer().env().of(declared.statement().getName()));
          indexFor(declared.statement()).declared(declared.statement(), value);
          index()
              .named(
                  declared.statement().getName(),
                  Term.Origin.DECLARATION,
                  value,
                  declared.statement());
          return value;
        });
  }

  private Value evaluate(Declaration statement, Env env) {
    Double adjusted = caseSet.variation.values().get(statement);
    if (statement instanceof SweepStatement sweep) {
      if (adjusted == null) {
        throw new InputException("a sweep can depend only on the sweeps above it");
      }
      return factored(
          sweep, new Quantity(Expr.constant(adjusted), sweepValues(sweep).get(0).unit()));
    }
    if (statement instanceof LetStatement let) {
      Expression set = session().settings.get(let);
      Value written =
          set == null
              ? interpreter.body(let, env)
              : interpreter.evaluate(
                  set, env.library() ? Env.EMPTY.of(let.getName()) : env, Value.class);
      return factored(
          let,
          adjusted == null
              ? written
              : new Quantity(Expr.constant(adjusted), ((Quantity) written).unit()));
    }
    if (statement instanceof RandomStatement random) {
      return variables.declare(random, env);
    }
    if (statement instanceof MaterialStatement material) {
      return interpreter.head(material.getType(), Kind.MATERIAL, env);
    }
    if (statement instanceof SectionStatement section) {
      return interpreter.head(section.getType(), Kind.SECTION, env);
    }
    if (statement instanceof OutputStatement output) {
      if (output.getSelector() != null && Outputs.isPerElement(this, output, env)) {
        throw new InputException(
            "'"
                + output.getName()
                + "' has a value for each element, so it cannot be used by name");
      }
      return interpreter.evaluate(output.getValue(), env.ofOutput(output.getName()), Value.class);
    }
    return elements.declare(statement, env);
  }

  private Value factored(Declaration statement, Value value) {
    if (statement.getName().equals(caseSet.variation.age())
        && statement.equals(requireNonNull(find(Space.VALUE, statement.getName())).statement())
        && value instanceof Quantity now
        && now.formula().isConstant()) {
      return variables.declareAge(statement, now.formula().atMean());
    }
    double factor = caseSet.variation.factor(statement.getName());
    return factor != 1 && value instanceof Quantity quantity
        ? quantity.times(Quantity.number(factor))
        : value;
  }

  /** The values that a sweep takes, all in the unit of the first. */
  List<Quantity> sweepValues(SweepStatement sweep) {
    Expression written = session().settings.getOrDefault(sweep, sweep.getValues());
    Value list =
        caseSet
            .base()
            .interpreter
            .checked(written, Env.EMPTY, new Type.Several(Numeric.FIXED), "each value of a sweep");
    List<Quantity> items = Values.itemsOf(list).stream().map(Quantity.class::cast).toList();
    try {
      Unit unit = Quantity.commonUnit(items, (a, b) -> "this sweep mixes " + a + " with " + b);
      return items.stream().map(item -> new Quantity(item.formula(), unit)).toList();
    } catch (InputException mixed) {
      throw Interpreter.blameComma(mixed.at(Syntax.at(written)), written);
    }
  }

  @Override
  public @Nullable MemberOrNode element(String name) {
    return elements.find(name);
  }

  @Override
  public @Nullable Grid grid() {
    return elements.grid();
  }

  @Override
  public List<Label.OfScenario> family(String name) {
    return caseSet.family(name).stream()
        .map(each -> new Label.OfScenario(each.scenario.name()))
        .toList();
  }

  @Override
  public Label.OfScenario scenarioOf(String family, Value item) {
    return new Label.OfScenario(
        caseSet.scenario(family + "[" + CaseSet.itemName(item) + "]").scenario.name());
  }

  @Override
  public EntryContext contextAt(Expression call) {
    return new CallContext(this, call);
  }

  @Override
  public @Nullable Quantity provisionalSteel() {
    Double area = caseSet.variation.provisionalSteel();
    framing.provisional |= area != null;
    return area == null ? null : Quantity.of(Expr.constant(area), Dimension.AREA);
  }

  Scenario scenario() {
    return scenario;
  }

  @Override
  public void require(Requirement requirement) {
    requirements.putIfAbsent(
        List.of(requirement.breach(), variables.inGroups(requirement.margin())), requirement);
  }

  /** This case, with outputs that have already been made. */
  Case toCase(List<Case.Setting> sweep, List<Output> outputs) {
    List<Check> all = checks.all();
    Updating updating = new Updating(this);
    FrameModel frame = framing.responses().model();
    CaseModel model = updating.model(List.copyOf(requirements.values()), frame);
    problem =
        new Case(
            scenario,
            sweep,
            framing.responses().structure(),
            model,
            all,
            outputs,
            session().units,
            checks.utilisations(),
            ageing());
    return problem;
  }

  /** For each analysis that runs through the years, this case with the age as a variable. */
  private Map<String, Case> ageing() {
    Map<String, Case> aged = new HashMap<>();
    for (Analysis analysis :
        caseSet.variation.age() == null ? caseSet.analyses() : List.<Analysis>of()) {
      String age = analysis.method().age();
      if (age != null
          && analysis.covers(scenario)
          && !aged.containsKey(age)
          && !session().faults.hasErrors()) {
        CaseScope other = caseSet.ageing(age).scenario(scenario.name());
        other.reporter.attempt(
            program().documents.get(0).root(),
            () -> aged.put(age, other.toCase(List.of(), List.of())));
      }
    }
    return aged;
  }

  CaseScope varied(Variation variation) {
    return session().variant(variation).scenario(scenario.name());
  }

  OptionalDouble probability() {
    List<ProbabilityStatement> stated = innermost().block().all(ProbabilityStatement.class);
    if (stated.isEmpty()) {
      return OptionalDouble.empty();
    }
    Expression written = stated.get(0).getValue();
    double probability = interpreter.number(written, innermost().env(), "a probability");
    if (stated.size() > 1 || probability < 0 || probability > 1) {
      throw new InputException(
          Syntax.at(stated.get(stated.size() - 1)), "a scenario has one probability, from 0 to 1");
    }
    return OptionalDouble.of(probability);
  }

  /** This case with its checks, for an analysis. It may be asked for on any thread. */
  Case problem() {
    return guarded(
        () -> {
          Case made = problem == null ? toCase(List.of(), List.of()) : problem;
          session().faults.sorted().stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .ifPresent(
                  error -> {
                    throw new InputException(error.location(), error.message());
                  });
          return made;
        });
  }

  @Override
  public <T> T guarded(Supplier<T> work) {
    if (!session().running) {
      return work.get();
    }
    return DeepStack.call(
        () -> {
          synchronized (session()) {
            try {
              return work.get();
            } catch (InputException | RemovedException | NeedsElement | Budget.Exhausted fault) {
              throw new UndefinedException(String.valueOf(fault.getMessage()));
            }
          }
        });
  }

  Value adjustable(String name) {
    Declared found = find(Space.VALUE, name);
    if (found == null
        || !(found.statement() instanceof SweepStatement
            || (found.statement() instanceof LetStatement let && !let.isFunction()))) {
      throw new InputException("'" + name + "' must be the name of a let or a sweep");
    }
    return value(found);
  }

  double valueOf(Expr formula) {
    if (!formula.readsFrame()) {
      return formula.atMean();
    }
    return guarded(() -> centre.valueOf(formula));
  }

  double nominalValueOf(Expr formula) {
    return formula.isConstant() ? formula.atMean() : guarded(() -> nominal.valueOf(formula));
  }

  /** This scenario with other values for some lets. It shares nothing with this scope. */
  CaseScope with(Map<String, Quantity> adjusted) {
    Variation variation = caseSet.variation;
    for (Map.Entry<String, Quantity> each : adjusted.entrySet()) {
      variation =
          variation.with(
              requireNonNull(find(Space.VALUE, each.getKey())).statement(),
              each.getValue().formula().atMean());
    }
    CaseSet trial = new CaseSet(session().trial(), variation);
    return trial.base().guarded(() -> trial.scenario(scenario.name()));
  }
}
