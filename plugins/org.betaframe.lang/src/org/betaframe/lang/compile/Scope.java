package org.betaframe.lang.compile;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.MaterialStatement;
import org.betaframe.lang.frame.OutputStatement;
import org.betaframe.lang.frame.ProbabilityStatement;
import org.betaframe.lang.frame.RandomStatement;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.SectionStatement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.source.DeepStack;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseModel;
import org.betaframe.study.Output;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.question.CaseKey;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * One scenario in one world: what its names stand for. Inner layers shadow outer ones everywhere.
 */
final class Scope implements Context {
  /** A declaration with the layer that it is in. */
  record Declared(Declaration statement, BoundBlock layer) {}

  final World world;
  final List<BoundBlock> layers;
  final Interpreter interpreter;
  final Elements elements = new Elements(this);
  final RandomVariables variables = new RandomVariables(this);
  final Framing framing = new Framing(this);
  final CheckExpansion checks = new CheckExpansion(this);
  final Reporter reporter = new Reporter(this);

  private final Scenario scenario;
  private final Memo<Declaration, Value> values = new Memo<>(Declaration::getName);
  private final Map<String, Requirement> requirements = new LinkedHashMap<>();
  private @Nullable Case problem;
  private @Nullable Snapshot snapshot;

  /** The call whose entry is at work. */
  @Nullable Reference site;

  Scope(World world, Scenario scenario, List<BoundBlock> layers) {
    this.world = world;
    this.scenario = scenario;
    this.layers = layers;
    interpreter = new Interpreter(this);
  }

  Session session() {
    return world.session;
  }

  /** Where to record what names mean. Factored and provisional values are not for showing. */
  NameIndex index() {
    return world.variation.combination() == null ? session().index : NameIndex.CLOSED;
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

  @Nullable Declared find(Space space, String name) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Declaration found = layers.get(i).block().declared(space).get(name);
      if (found != null) {
        return new Declared(found, layers.get(i));
      }
    }
    return null;
  }

  /** The declarations that are not shadowed, each at the place where its name first appears. */
  List<Declared> visible(Space space) {
    Map<String, Declared> byName = new LinkedHashMap<>();
    for (BoundBlock layer : layers) {
      layer
          .block()
          .declared(space)
          .forEach((name, statement) -> byName.put(name, new Declared(statement, layer)));
    }
    return List.copyOf(byName.values());
  }

  boolean isEvaluating(Declaration declaration) {
    return values.isOpen(declaration);
  }

  Value value(Declared declared) {
    return values.get(
        declared.statement,
        () -> {
          Value value =
              evaluate(declared.statement, declared.layer.env().of(declared.statement.getName()));
          indexFor(declared.statement).declared(declared.statement, value);
          return value;
        });
  }

  private Value evaluate(Declaration statement, Env env) {
    Double adjusted = world.variation.values().get(statement);
    if (statement instanceof SweepStatement sweep) {
      if (adjusted == null) {
        throw new InputException("a sweep can depend only on the sweeps above it");
      }
      return factored(
          sweep, new Quantity(Expr.constant(adjusted), sweepValues(sweep).get(0).unit()));
    }
    if (statement instanceof LetStatement let) {
      Value written =
          interpreter.evaluate(
              session().settings.getOrDefault(let, let.getValue()), env, Value.class);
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
      return interpreter.evaluate(output.getValue(), env, Value.class);
    }
    return elements.declare(statement, env);
  }

  private Value factored(Declaration statement, Value value) {
    double factor = world.variation.factor(statement.getName());
    return factor != 1 && value instanceof Quantity quantity
        ? quantity.times(Quantity.number(factor))
        : value;
  }

  /** The values that a sweep takes, all in the unit of the first. */
  List<Quantity> sweepValues(SweepStatement sweep) {
    Expression written = session().settings.getOrDefault(sweep, sweep.getValues());
    Value list =
        world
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

  MemberOrNode element(String name) {
    return requireNonNull(elements.find(name), name);
  }

  void require(Requirement requirement) {
    requirements.putIfAbsent(requirement.breach(), requirement);
  }

  /** This case, with outputs that have already been made. */
  Case toCase(List<Case.Setting> sweep, List<Output> outputs) {
    List<Check> all = checks.all();
    Variables joint = variables.all();
    problem =
        new Case(
            scenario,
            sweep,
            responses().structure(),
            new CaseModel(joint, List.copyOf(requirements.values()), responses().model()),
            all,
            outputs);
    return problem;
  }

  Scope varied(Variation variation) {
    return session().variant(variation).scenario(scenario.name());
  }

  @Override
  public List<Node> nodes() {
    return elements.nodes();
  }

  @Override
  public List<Member> members() {
    return elements.members();
  }

  @Override
  public Section section(Member member) {
    return framing.section(member);
  }

  @Override
  public Variable variable(int index) {
    return variables.get(index);
  }

  @Override
  public FrameResponses responses() {
    return framing.responses();
  }

  @Override
  public String readFile(String path) {
    return session().program.data(requireNonNull(site), path);
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public OptionalDouble probability() {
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

  @Override
  public List<Check> checks(String name) {
    return checks.named(name);
  }

  @Override
  public List<Analysis> analyses() {
    return world.analyses();
  }

  @Override
  public CaseKey key() {
    return new CaseKey(session().key(world), scenario.name());
  }

  @Override
  public int quote(Function<Context, Expr> expression) {
    return session().quote(new Session.Quotation(this, expression));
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

  /**
   * Once the study runs, a fault is no longer an error in the text, but a value that is missing.
   */
  <T> T guarded(Supplier<T> work) {
    if (!session().running) {
      return work.get();
    }
    return DeepStack.call(
        () -> {
          synchronized (session()) {
            try {
              return work.get();
            } catch (InputException | RemovedException | Session.Exhausted fault) {
              throw new UndefinedException(String.valueOf(fault.getMessage()));
            }
          }
        });
  }

  @Override
  public Value adjustable(String name) {
    Declared found = find(Space.VALUE, name);
    if (found == null
        || !(found.statement instanceof SweepStatement
            || (found.statement instanceof LetStatement let && !let.isFunction()))) {
      throw new InputException("'" + name + "' must be the name of a let or a sweep");
    }
    return value(found);
  }

  @Override
  public double valueOf(Expr formula) {
    if (!formula.readsFrame()) {
      return formula.atMean();
    }
    if (snapshot == null) {
      snapshot = new Snapshot(this);
    }
    Snapshot solved = snapshot;
    return guarded(() -> solved.valueOf(formula));
  }

  @Override
  public Context in(Label.OfScenario other) {
    return world.scenario(other.name());
  }

  @Override
  public List<Context> along(String sweep) {
    Declared found = find(Space.VALUE, sweep);
    return found != null && found.statement instanceof SweepStatement statement
        ? sweepValues(statement).stream()
            .<Context>map(
                value -> varied(world.variation.with(statement, value.formula().atMean())))
            .toList()
        : List.of();
  }

  @Override
  public Context under(Terms combination) {
    return varied(world.variation.under(combination));
  }

  /** This scenario with other values for some lets. It shares nothing with this scope. */
  Scope with(Map<String, Quantity> adjusted) {
    Variation variation = world.variation;
    for (Map.Entry<String, Quantity> each : adjusted.entrySet()) {
      variation =
          variation.with(
              requireNonNull(find(Space.VALUE, each.getKey())).statement,
              each.getValue().formula().atMean());
    }
    World trial = new World(session().trial(), variation);
    return trial.base().guarded(() -> trial.scenario(scenario.name()));
  }

  @Override
  public void note(String message) {
    session()
        .faults
        .note(
            Syntax.nameOf(requireNonNull(site)), message, String.join(", ", reporter.sweepPoint()));
  }

  @Override
  public void warn(String message) {
    reporter.report(Diagnostic.warning(Syntax.nameOf(requireNonNull(site)), message));
  }

  @Override
  public boolean hasCheck(String name) {
    return find(Space.CHECK, name) != null;
  }
}
