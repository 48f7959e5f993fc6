package org.betaframe.study.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.betaframe.study.value.Value;

/**
 * A built-in type or function. Validation, completion, hover and the manual all read it.
 *
 * <p>Studies give arguments by position too, so a new parameter goes last and is optional.
 *
 * @param help whole sentences of plain text
 * @param body makes the value from arguments that already fit the parameters
 */
public record Entry(
    Kind kind,
    String name,
    String help,
    List<Parameter> parameters,
    Function<Arguments, Value> body) {
  public static Entry of(
      Kind kind,
      String name,
      String help,
      Function<Arguments, Value> body,
      Parameter... parameters) {
    return new Entry(kind, name, help, List.of(parameters), body);
  }

  public Optional<Parameter> parameter(String parameterName) {
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(parameterName))
        .findFirst();
  }

  /** "uniform(w, from = 0, to = 1)", with "[name]" for a parameter that may simply be left out. */
  public String signature() {
    return parameters.isEmpty() && kind != Kind.METHOD
        ? name
        : parameters.stream().map(Parameter::signature).collect(joining(", ", name + "(", ")"));
  }
}
