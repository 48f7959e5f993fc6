package org.betaframe.study.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A name that a file declares, with the help that its comments give.
 *
 * @param function whether it takes arguments
 * @param makes the name of the call that its value consists of, such as "code_check"; or empty
 * @param help whole sentences; empty if it has none
 */
public record Definition(
    String name, boolean function, List<Formal> parameters, String makes, String help) {
  /**
   * A parameter.
   *
   * @param fallback the text of its default; empty if it has none
   * @param help a phrase; empty if it has none
   */
  public record Formal(String name, String fallback, String help) {
    public String signature() {
      return fallback.isEmpty() ? name : name + " = " + fallback;
    }
  }

  /** "euler(m, K = 1)". */
  public String signature() {
    return function
        ? parameters.stream().map(Formal::signature).collect(joining(", ", name + "(", ")"))
        : name;
  }
}
