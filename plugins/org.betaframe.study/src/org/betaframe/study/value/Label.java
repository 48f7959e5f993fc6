package org.betaframe.study.value;

/** The name of a check, a scenario or an analysis, as a value. */
public sealed interface Label extends Value {
  String name();

  /** A check, with all its members. */
  record OfCheck(String name) implements Label {
    @Override
    public String describe() {
      return "a check";
    }
  }

  /** One scenario; a family is a list of them. */
  record OfScenario(String name) implements Label {
    @Override
    public String describe() {
      return "a scenario";
    }
  }

  /** An analysis. */
  record OfAnalysis(String name) implements Label {
    @Override
    public String describe() {
      return "an analysis";
    }
  }
}
