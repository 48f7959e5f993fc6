package org.betaframe.lang.evaluate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.betaframe.lang.frame.Argument;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.names.Term;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** Calls the functions that users declare, in one scope. */
final class Functions {
  private final Scope scope;
  private final Set<LetStatement> calling = new LinkedHashSet<>();
  private final Set<Step> open = new HashSet<>();

  /** The values here of steps that were made in another scope. */
  private final Map<Step, Value> visitors = new HashMap<>();

  Functions(Scope scope) {
    this.scope = scope;
  }

  Value apply(
      LetStatement function,
      Env closure,
      Reference call,
      Env caller,
      Class<? extends Value> wanted) {
    Map<String, Passed> passed = match(function, call, caller);
    if (!calling.add(function)) {
      String cycle =
          calling.stream()
              .dropWhile(other -> !other.equals(function))
              .map(LetStatement::getName)
              .collect(joining(" → "));
      throw new InputException(
          Syntax.nameOf(function),
          "'" + function.getName() + "' depends on itself: " + cycle + " → " + function.getName());
    }
    try {
      Map<String, Env.Binding> locals = new HashMap<>(closure.locals());
      MemberOrNode subject = closure.subject() == null ? caller.subject() : closure.subject();
      Env env = new Env(locals, subject, caller.owner(), closure.library(), caller.output());
      for (Local parameter : function.getParameters()) {
        locals.put(parameter.getName(), bind(parameter, passed.get(parameter.getName()), env));
      }
      addSteps(function, locals, env);
      Value value = scope.interpreter().evaluate(function.getValue(), env, wanted);
      scope.index().named(function.getName(), Term.Origin.FUNCTION, value, function);
      return value;
    } catch (InputException fault) {
      // The library's text is not the user's to mend.
      boolean inLibrary =
          Catalogue.isLibraryFile(fault.diagnostic(Syntax.at(call)).location().file());
      throw inLibrary && !caller.library()
          ? new InputException(
              Syntax.at(call), "in " + shortUsage(function) + ", " + fault.getMessage())
          : fault;
    } finally {
      calling.remove(function);
    }
  }

  /** The value of a let, whose expression sees the steps after its {@code where}. */
  Value body(LetStatement let, Env outer, Class<? extends Value> wanted) {
    if (let.getSteps().isEmpty()) {
      return scope.interpreter().evaluate(let.getValue(), outer, wanted);
    }
    Map<String, Env.Binding> locals = new HashMap<>(outer.locals());
    Env env = new Env(locals, outer.subject(), outer.owner(), outer.library(), outer.output());
    addSteps(let, locals, env);
    return scope.interpreter().evaluate(let.getValue(), env, wanted);
  }

  private void addSteps(LetStatement let, Map<String, Env.Binding> locals, Env env) {
    List<LetStatement> callers = List.copyOf(calling);
    let.getSteps().forEach(step -> locals.put(step.getName(), new Step(scope, step, env, callers)));
  }

  private Map<String, Passed> match(LetStatement function, Reference call, Env caller) {
    List<String> parameters = function.getParameters().stream().map(Local::getName).toList();
    Map<String, Passed> passed = new HashMap<>();
    for (int i = 0; i < call.getArguments().size(); i++) {
      Argument argument = call.getArguments().get(i);
      if (argument.getName() != null && !parameters.contains(argument.getName())) {
        throw InputException.unknown(
            Syntax.nameOf(argument),
            "argument",
            argument.getName(),
            parameters,
            " of " + usage(function));
      }
      if (i >= parameters.size()) {
        throw Interpreter.blameComma(
            new InputException("too many arguments for " + usage(function)), call);
      }
      String name = argument.getName() == null ? parameters.get(i) : argument.getName();
      if (passed.put(name, new Passed(scope, argument.getValue(), caller, List.copyOf(calling)))
          != null) {
        throw new InputException(Syntax.at(argument), "'" + name + "' is given twice");
      }
    }
    for (Local parameter : function.getParameters()) {
      if (parameter.getFallback() == null && !passed.containsKey(parameter.getName())) {
        throw new InputException(usage(function) + " needs '" + parameter.getName() + "'");
      }
    }
    return passed;
  }

  /**
   * A default is evaluated inside the function. An argument in its place must have its dimension.
   */
  private Env.Binding bind(Local parameter, @Nullable Passed argument, Env inside) {
    if (parameter.getFallback() == null) {
      return requireNonNull(argument);
    }
    Passed fallback = new Passed(scope, parameter.getFallback(), inside, List.copyOf(calling));
    if (argument == null) {
      return fallback;
    }
    return new Env.Binding() {
      @Override
      public Value in(Scope asking, Class<? extends Value> wanted) {
        Value value = argument.in(asking, wanted);
        if (fallback.in(asking, wanted) instanceof Quantity usual
            && !usual.isBareZero()
            && !(value instanceof Quantity given && given.fits(usual.dimension()))) {
          throw new InputException(
              Syntax.at(argument.written),
              "'"
                  + parameter.getName()
                  + "' must be "
                  + usual.describe()
                  + ", not "
                  + value.describe());
        }
        return value;
      }

      @Override
      public Terms terms(Scope asking) {
        return argument.terms(asking);
      }
    };
  }

  private static String usage(LetStatement function) {
    return function.getParameters().stream()
        .map(Local::getName)
        .collect(joining(", ", function.getName() + "(", ")"));
  }

  /** A function with defaults has too many parameters to list in each message. */
  private static String shortUsage(LetStatement function) {
    return function.getParameters().stream().allMatch(parameter -> parameter.getFallback() == null)
        ? usage(function)
        : function.getName();
  }

  /** Evaluates as at the place of a call, where the function that was called is not yet at work. */
  private <T> T asCaller(List<LetStatement> callers, Supplier<T> work) {
    List<LetStatement> now = List.copyOf(calling);
    calling.clear();
    calling.addAll(callers);
    try {
      return work.get();
    } finally {
      calling.clear();
      calling.addAll(now);
    }
  }

  /** An argument of a user's function. It is evaluated when, and in the scope where, it is used. */
  private static final class Passed implements Env.Binding {
    private final Scope home;
    private final Expression written;
    private final Env env;
    private final List<LetStatement> callers;
    private final Map<Class<? extends Value>, Value> atHome = new HashMap<>();

    Passed(Scope home, Expression written, Env env, List<LetStatement> callers) {
      this.home = home;
      this.written = written;
      this.env = env;
      this.callers = callers;
    }

    @Override
    public Value in(Scope scope, Class<? extends Value> wanted) {
      Value value = scope == home ? atHome.get(wanted) : null;
      if (value == null) {
        value =
            scope
                .interpreter()
                .names
                .functions
                .asCaller(callers, () -> scope.interpreter().evaluate(written, env, wanted));
        if (scope == home) {
          atHome.put(wanted, value);
        }
      }
      return value;
    }

    @Override
    public Terms terms(Scope scope) {
      return scope
          .interpreter()
          .names
          .functions
          .asCaller(callers, () -> scope.interpreter().terms(written, env));
    }
  }

  /** A let after {@code where}. It is evaluated when it is first used, and once in each scope. */
  static final class Step implements Env.Binding {
    private final Scope home;
    private final LetStatement let;
    private final Env env;
    private final List<LetStatement> callers;
    private @Nullable Value atHome;

    private Step(Scope home, LetStatement let, Env env, List<LetStatement> callers) {
      this.home = home;
      this.let = let;
      this.env = env;
      this.callers = callers;
    }

    LetStatement let() {
      return let;
    }

    Env env() {
      return env;
    }

    @Override
    public Value in(Scope scope, Class<? extends Value> wanted) {
      if (let.isFunction()) {
        throw new InputException(
            "'" + let.getName() + "' is a function; give its arguments in parentheses");
      }
      Functions functions = scope.interpreter().names.functions;
      Value value = scope == home ? atHome : functions.visitors.get(this);
      if (value == null) {
        value = evaluate(functions);
        scope.index().named(let.getName(), Term.Origin.DECLARATION, value, let);
        if (scope == home) {
          atHome = value;
        } else {
          functions.visitors.put(this, value);
        }
      }
      return value;
    }

    private Value evaluate(Functions functions) {
      if (!functions.open.add(this)) {
        throw new InputException(Syntax.nameOf(let), "'" + let.getName() + "' depends on itself");
      }
      try {
        return functions.asCaller(callers, () -> functions.body(let, env, Value.class));
      } finally {
        functions.open.remove(this);
      }
    }
  }
}
