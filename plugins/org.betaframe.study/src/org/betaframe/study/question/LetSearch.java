package org.betaframe.study.question;

import java.util.List;
import java.util.OptionalInt;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Question;
import org.betaframe.study.unit.Unit;

/**
 * A search over the values of some lets.
 *
 * @param quotation the number of its expression in the {@link CaseSource}
 * @param isCondition whether that is a condition, which counts as ½ where it holds and −½ elsewhere
 * @param wanted the place of the let whose value is the answer
 * @param giving the number of an expression whose value at the solution is the answer instead
 */
public record LetSearch(
    Goal goal,
    List<Bounded> lets,
    int quotation,
    boolean isCondition,
    int wanted,
    OptionalInt giving)
    implements Question {
  /** What is sought. */
  public enum Goal {
    MINIMUM,
    ROOT,
    JUMP
  }

  /** A let with its bounds, in base units. */
  public record Bounded(String name, double from, double to, Unit unit) {
    public Case.Setting at(double fraction) {
      return new Case.Setting(name, from + fraction * (to - from), unit);
    }
  }
}
