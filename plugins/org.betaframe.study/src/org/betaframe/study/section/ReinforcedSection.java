package org.betaframe.study.section;

import org.betaframe.study.expression.Expr;

/**
 * A section of reinforced concrete with steel near its top and its bottom, as design codes see it.
 */
public interface ReinforcedSection extends Section {
  /** "rectangle", "tee" or "circle". */
  String shape();

  /** Of its web. */
  Expr width();

  Expr height();

  Expr topSteel();

  Expr bottomSteel();

  /** From a face to the centre of its bars. */
  Expr cover();

  Concrete concrete();

  Steel steel();

  /** The area of all legs of its stirrups, per length of member. */
  Expr stirrups();

  /** The same section with other steel. */
  ReinforcedSection reinforced(Expr top, Expr bottom, Expr links);

  default Expr flangeWidth() {
    return width();
  }

  default Expr flangeDepth() {
    return Expr.ZERO;
  }

  /** For steel on a ring, the number of bars; otherwise 0. */
  default int bars() {
    return 0;
  }

  /** The section near the ends of its member. */
  default ReinforcedSection atEnds() {
    return this;
  }

  /** The share of the member's length, at each end, that has {@link #atEnds}. */
  default double endZone() {
    return 0;
  }

  @Override
  default Expr modulus() {
    return concrete().modulus();
  }

  @Override
  default Expr shearModulus() {
    return concrete().shearModulus();
  }

  @Override
  ReinforcedSection turned();
}
