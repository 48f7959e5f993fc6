package org.betaframe.study.section;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;

/** A section that knows its resistance to bending. */
public interface ResistingSection extends Section {
  /** The size of the moment that it resists with its bottom, or else its top, in tension. */
  Expr resistingMoment(boolean bottomStretched);

  /** The size of the axial force that it resists without a moment. */
  Expr axialResistance(boolean tension);

  /** What must hold for {@link #resistingMoment} to be right. */
  default List<Requirement> bendingAssumptions(boolean bottomStretched) {
    return List.of();
  }
}
