package org.betaframe.study.section;

import java.util.List;
import org.betaframe.study.check.Requirement;
import org.betaframe.study.expression.Expr;

/** A section that knows its resistance to bending. */
public interface ResistingSection extends Section {
  /** The size of the moment that it resists with its bottom, or else its top, in tension. */
  Expr resistingMoment(boolean bottomStretched);

  /** What must hold for {@link #resistingMoment} to be right. */
  default List<Requirement> bendingAssumptions(boolean bottomStretched) {
    return List.of();
  }
}
