package org.betaframe.study.catalogue;

/** Where in a file an entry of the catalogue may stand. Each kind has names of its own. */
public enum Kind {
  DISTRIBUTION("distribution", "Distributions", "random X ~ …"),
  MATERIAL("material type", "Materials", "material m = …"),
  SECTION("section type", "Sections", "section s = …"),
  GRID("grid", "Grid", "grid(…)"),
  MEMBER("member type", "Members", "member M = …"),
  SUPPORT("support", "Supports", "support … on nodes"),
  LOAD("load", "Loads", "load … on elements"),
  SOLVER("solver", "Solvers", "solver …"),
  CHECK("check", "Checks", "check name = … on elements"),
  OBSERVATION("observation", "Observations", "observe …"),
  METHOD("method", "Methods", "analysis name = …"),
  /** What follows a dot. Its body gets what stands before the dot as the argument "of". */
  PROPERTY("property", "Properties", "it.name"),
  SELECTOR("selector", "Selectors", "any expression"),
  RESPONSE("response", "Responses and properties", "any expression"),
  COMBINATION("combination", "Load combinations", "any expression"),
  /** Each gives an area of steel, which the analysis that it rests on does not wait for. */
  DESIGN("design rule", "Design", "any expression"),
  RESULT("result", "Results and searches", "output name = …"),
  FUNCTION("function", "Mathematics", "any expression");

  private final String noun;
  private final String heading;
  private final String usage;

  Kind(String noun, String heading, String usage) {
    this.noun = noun;
    this.heading = heading;
    this.usage = usage;
  }

  public String noun() {
    return noun;
  }

  public String heading() {
    return heading;
  }

  /** Where it is written. */
  public String usage() {
    return usage;
  }

  /** Whether it stands in expressions, rather than at the head of one statement. */
  public boolean isExpression() {
    return compareTo(SELECTOR) >= 0;
  }
}
