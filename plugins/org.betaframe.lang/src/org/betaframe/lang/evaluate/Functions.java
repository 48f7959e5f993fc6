package org.betaframe.lang.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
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
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.InputException;
import org.betaframe.study.value.Terms;
import org.betaframe.study.value.Value;

/** Calls the functions that users declare, in one scope. */
final class Functions {
  private final Scope scope;
  private final Set<LetStatement> calling = new LinkedHashSet<>();

  Functions(Scope scope) {
    this.scope = scope;
  }

  Value apply(
      LetStatement function,
      Env closure,
      Reference call,
      Env caller,
      Class<? extends Value> wanted) {
    List<String> parameters = function.getParameters().stream().map(Local::getName).toList();
    String usage = function.getName() + "(" + String.join(", ", parameters) + ")";
    Map<String, Env.Binding> given = new HashMap<>();
    for (int i = 0; i < call.getArguments().size(); i++) {
      Argument argument = call.getArguments().get(i);
      if (argument.getName() != null && !parameters.contains(argument.getName())) {
        throw InputException.unknown(
            Syntax.nameOf(argument), "argument", argument.getName(), parameters, " of " + usage);
      }
      if (i >= parameters.size()) {
        throw Interpreter.blameComma(new InputException("too many arguments for " + usage), call);
      }
      given.put(
          argument.getName() == null ? parameters.get(i) : argument.getName(),
          new Passed(scope, argument.getValue(), caller, List.copyOf(calling)));
    }
    if (given.size() < parameters.size()) {
      throw new InputException(
          usage + " needs each of its " + parameters.size() + " arguments once");
    }
    closure.locals().forEach(given::putIfAbsent);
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
      return scope
          .interpreter()
          .evaluate(function.getValue(), new Env(given, caller.subject(), caller.owner()), wanted);
    } catch (InputException fault) {
      // The library's text is not the user's to mend.
      boolean inLibrary =
          Catalogue.isLibraryFile(fault.diagnostic(Syntax.at(call)).location().file());
      throw inLibrary
          ? new InputException(Syntax.at(call), "in " + usage + ", " + fault.getMessage())
          : fault;
    } finally {
      calling.remove(function);
    }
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
}
