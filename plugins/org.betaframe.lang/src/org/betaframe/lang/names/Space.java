package org.betaframe.lang.names;

import java.util.List;
import org.betaframe.lang.frame.AnalysisStatement;
import org.betaframe.lang.frame.CheckStatement;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.MemberStatement;
import org.betaframe.lang.frame.NodeStatement;
import org.betaframe.lang.frame.OutputStatement;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Value;

/** A namespace. The same name may be declared once in each. */
public enum Space {
  /** Names from let, sweep, random, material and section. */
  VALUE,
  /** Nodes and members. */
  ELEMENT,
  OUTPUT,
  CHECK,
  SCENARIO,
  ANALYSIS,
  /** A function's parameter, a step after 'where', or a scenario's element. */
  LOCAL,
  /** Not a user's name: an entry of the catalogue or one of its arguments. */
  BUILT_IN;

  public static Space of(Declaration declaration) {
    if (declaration instanceof NodeStatement || declaration instanceof MemberStatement) {
      return ELEMENT;
    }
    if (declaration instanceof OutputStatement) {
      return OUTPUT;
    }
    if (declaration instanceof CheckStatement) {
      return CHECK;
    }
    if (declaration instanceof ScenarioStatement) {
      return SCENARIO;
    }
    return declaration instanceof AnalysisStatement ? ANALYSIS : VALUE;
  }

  /** The order in which a name is looked up where a value of some class is wanted. */
  public static List<Space> order(Class<? extends Value> wanted) {
    if (MemberOrNode.class.isAssignableFrom(wanted)) {
      return List.of(ELEMENT, VALUE, BUILT_IN, SCENARIO, OUTPUT, CHECK);
    }
    if (wanted == Label.OfCheck.class) {
      return List.of(CHECK, VALUE, BUILT_IN, ELEMENT, SCENARIO);
    }
    if (wanted == Label.OfScenario.class) {
      return List.of(SCENARIO, VALUE, BUILT_IN, ELEMENT, CHECK);
    }
    if (wanted == Label.OfAnalysis.class) {
      return List.of(ANALYSIS, VALUE, BUILT_IN);
    }
    return List.of(VALUE, ELEMENT, OUTPUT, BUILT_IN, CHECK, SCENARIO, ANALYSIS);
  }
}
