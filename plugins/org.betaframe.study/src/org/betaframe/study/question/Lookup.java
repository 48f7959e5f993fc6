package org.betaframe.study.question;

import java.util.List;
import java.util.OptionalDouble;
import org.betaframe.study.Analysis;
import org.betaframe.study.expression.Question;

/**
 * A figure of one check's result, from the first of some analyses that has it.
 *
 * @param label the check with its member, as in "bending of B1_1"
 * @param variable the name of the one that a figure of the design point is about; otherwise empty
 * @param target the β to reckon with, in place of the result's own or of the check's target
 */
public record Lookup(
    CaseKey key,
    String check,
    String label,
    List<Analysis> analyses,
    Wanted wanted,
    String variable,
    OptionalDouble target)
    implements Question {
  /** Which figure. */
  public enum Wanted {
    BETA,
    PF,
    DESIGN_VALUE,
    ALPHA,
    PARTIAL_FACTOR,
    /** The last year in which the cumulative β meets the target. */
    LIFE,
    /** The same for the annual β. */
    ANNUAL_LIFE;

    public boolean isOfLife() {
      return this == LIFE || this == ANNUAL_LIFE;
    }
  }
}
