package org.betaframe.lang.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.betaframe.lang.frame.Argument;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.names.Space;
import org.betaframe.lang.names.Term;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Quoted;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.betaframe.study.variable.Law;
import org.jspecify.annotations.Nullable;

/** One use of a catalogue entry: its arguments are matched to its parameters and checked. */
final class Call {
  private final Scope scope;
  private final Reference reference;
  private final Env env;
  private final Entry entry;

  /** An argument that its entry evaluates in other cases. */
  private record Written(Expression expression, Env env) implements Quoted {
    @Override
    public Value in(Context context, @Nullable Value it) {
      Scope scope = ((Scope.EntryContext) context).scope();
      Env inner =
          it instanceof MemberOrNode element
              ? env.on(element)
              : it == null ? env : env.with("it", Env.Binding.of(it));
      return scope.guarded(() -> scope.interpreter().evaluate(expression, inner, Value.class));
    }

    @Override
    public Value selection(Context context) {
      return Values.of(
          ((Scope.EntryContext) context).scope().interpreter().selection(expression, env));
    }

    @Override
    public String name() {
      return Syntax.bareName(expression);
    }
  }

  Call(Scope scope, Reference reference, Env env, Entry entry) {
    this.scope = scope;
    this.reference = reference;
    this.env = env;
    this.entry = entry;
  }

  Value make() {
    scope.fullIndex().called(reference, entry);
    Quantity provisional = entry.kind() == Kind.DESIGN ? scope.provisionalSteel() : null;
    if (provisional != null) {
      return provisional;
    }
    Value taken = takenBranch();
    if (taken != null) {
      return taken;
    }
    Value value = apply(bind());
    scope
        .budget()
        .spend(
            Values.itemsOf(value).size() - (env.library() && !(value instanceof Values) ? 1 : 0),
            reference);
    scope.index().used(reference, Space.BUILT_IN, null, value);
    return value;
  }

  /**
   * In the library, an {@code if} with a fixed condition evaluates one branch alone, so a plane
   * frame never meets the formulas for space. Null for any other call.
   */
  private @Nullable Value takenBranch() {
    if (!env.library() || !entry.name().equals("if")) {
      return null;
    }
    List<Argument> arguments = reference.getArguments();
    Expr condition =
        ((Condition) value(arguments.get(0).getValue(), entry.parameters().get(0))).formula();
    int branch = condition.atMean() == 0 ? 2 : 1;
    return condition.isConstant() && !Double.isNaN(condition.atMean())
        ? value(arguments.get(branch).getValue(), entry.parameters().get(branch))
        : null;
  }

  private Value apply(Map<String, List<Arguments.Given>> given) {
    Supplier<Value> body =
        () ->
            entry
                .body()
                .apply(
                    new Arguments(
                        entry, given, scope.contextAt(reference), env.subject(), env.output()));
    Map<List<Object>, Value> laws = scope.program().laws;
    if (entry.kind() != Kind.DISTRIBUTION || laws.size() > Limits.VARIABLES) {
      return body.get();
    }
    List<Object> key = new ArrayList<>(List.of(entry.name()));
    for (Map.Entry<String, List<Arguments.Given>> argument : given.entrySet()) {
      Value value = argument.getValue().get(0).value();
      if (value instanceof Quantity quantity) {
        key.addAll(List.of(argument.getKey(), quantity.formula().atMean(), quantity.unit()));
      } else if (value instanceof Law) {
        key.addAll(List.of(argument.getKey(), value));
      } else {
        return body.get();
      }
    }
    return laws.computeIfAbsent(key, unused -> body.get());
  }

  private Map<String, List<Arguments.Given>> bind() {
    Map<Argument, Parameter> matched = match();
    Map<String, List<Arguments.Given>> given = new HashMap<>();
    matched.forEach(
        (argument, parameter) ->
            given
                .computeIfAbsent(parameter.name(), name -> new ArrayList<>())
                .add(
                    new Arguments.Given(
                        value(argument.getValue(), parameter),
                        Syntax.at(argument.getValue()),
                        Syntax.quote(argument.getValue()))));
    for (Parameter parameter : entry.parameters()) {
      if (parameter.presence() != Parameter.Presence.OPTIONAL
          && !given.containsKey(parameter.name())) {
        throw new InputException(
            entry.name() + " needs '" + parameter.name() + "'; write " + entry.signature());
      }
    }
    return given;
  }

  private Map<Argument, Parameter> match() {
    List<Parameter> parameters = entry.parameters();
    Map<Argument, Parameter> matched = new LinkedHashMap<>();
    int repeated =
        (int)
            parameters.stream()
                .takeWhile(each -> each.presence() != Parameter.Presence.REPEATED)
                .count();
    boolean named = false;
    for (Argument argument : reference.getArguments()) {
      Parameter parameter;
      if (argument.getName() != null) {
        named = true;
        parameter =
            entry
                .parameter(argument.getName())
                .orElseThrow(
                    () ->
                        InputException.unknown(
                            Syntax.nameOf(argument),
                            "argument",
                            argument.getName(),
                            parameters.stream().map(Parameter::name).toList(),
                            "; write " + entry.signature()));
      } else if (named) {
        throw Interpreter.blameComma(
            new InputException(
                Syntax.at(argument), "an argument without a name cannot follow one with a name"),
            reference.getArguments().get(matched.size() - 1));
      } else if (Math.min(matched.size(), repeated) < parameters.size()) {
        parameter = parameters.get(Math.min(matched.size(), repeated));
      } else {
        throw Interpreter.blameComma(
            new InputException(
                Syntax.at(argument), "too many arguments; write " + entry.signature()),
            reference);
      }
      if (parameter.presence() != Parameter.Presence.REPEATED
          && matched.keySet().stream()
              .anyMatch(
                  earlier ->
                      parameter.name().equals(requireNonNull(matched.get(earlier)).name()))) {
        throw Interpreter.blameComma(
            new InputException(Syntax.at(argument), "'" + parameter.name() + "' is given twice"),
            reference);
      }
      matched.put(argument, parameter);
    }
    return matched;
  }

  private Value value(Expression written, Parameter parameter) {
    Type type = parameter.type();
    if (type.equals(Type.Instance.QUOTED)) {
      return new Written(written, env);
    }
    if (type instanceof Type.Names) {
      return scope.interpreter().terms(written, env);
    }
    String word = Syntax.bareName(written);
    if (type instanceof Type.Choice choice && choice.words().contains(word)) {
      scope.fullIndex().word((Reference) written, entry, parameter);
      return new Text(word);
    }
    if (type instanceof Type.Choice choice
        && !word.isEmpty()
        && !env.locals().containsKey(word)
        && scope.find(Space.VALUE, word) == null) {
      throw InputException.unknown(
          Syntax.at(written),
          "choice",
          word,
          choice.words(),
          "; '" + parameter.name() + "' is " + choice.describe());
    }
    Value value = scope.interpreter().checked(written, env, type, "'" + parameter.name() + "'");
    // What sqrt or max call their arguments tells a reader nothing.
    if (entry.kind() != Kind.FUNCTION || parameter.name().equals("ratio")) {
      scope.index().named(parameter.name(), Term.Origin.ARGUMENT, value, written);
    }
    if ((type instanceof Type.Several several ? several.item() : type) instanceof Numeric numeric
        && numeric.source() == Numeric.Source.INPUT) {
      Values.itemsOf(value)
          .forEach(item -> keepInRange(((Quantity) item).formula(), numeric.range(), parameter));
    }
    return value;
  }

  /** A random argument that is in its range at the mean may still leave it. */
  private void keepInRange(Expr formula, Numeric.Range range, Parameter parameter) {
    if (!formula.isConstant() && range != Numeric.Range.ANY) {
      String what =
          "'" + parameter.name() + "' of " + (env.owner().isEmpty() ? entry.name() : env.owner());
      scope.require(
          range == Numeric.Range.POSITIVE
              ? new Requirement(formula, what + " is not positive")
              : new Requirement(
                  formula.plus(Expr.constant(Double.MIN_NORMAL)), what + " is negative"));
    }
  }
}
