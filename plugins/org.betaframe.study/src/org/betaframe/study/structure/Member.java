package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.BarSection;
import org.betaframe.study.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * A straight member. Whether it is a beam or a column is judged with all variables at their means.
 */
public record Member(
    String name,
    Node start,
    Node end,
    MemberEnds ends,
    @Nullable Place place,
    @Nullable Location location)
    implements MemberOrNode {
  private static final double TAN_10_DEGREES = Math.tan(Math.toRadians(10));

  /** Whether it goes slack in compression. */
  public boolean isTie() {
    return ends.tie();
  }

  /** This member as it acts with a section: one that cannot bend leaves it pinned. */
  public Member having(Section section) {
    return section instanceof BarSection && !isTie()
        ? new Member(name, start, end, MemberEnds.PINNED, place, location)
        : this;
  }

  public boolean hingedStart() {
    return ends.hingedStart();
  }

  public boolean hingedEnd() {
    return ends.hingedEnd();
  }

  public Expr length() {
    Expr run = end.rightOf(start);
    Expr rise = end.above(start);
    return Expr.of(Arithmetic.SQRT, run.power(2).plus(rise.power(2)));
  }

  /** The length of its projection on the horizontal. */
  public Expr planLength() {
    return run() < 0 ? start.rightOf(end) : end.rightOf(start);
  }

  /** The length of its projection on the vertical. */
  public Expr height() {
    return rise() < 0 ? start.above(end) : end.above(start);
  }

  /** The share of its length that may be the round-off of its coordinates. */
  public double roundOff() {
    return Coordinates.roundOff(start.x().atMean(), start.y().atMean()) / Math.hypot(run(), rise());
  }

  /** A beam of the grid, or another member within 10° of the horizontal. */
  public boolean isBeam() {
    return place != null
        ? place.role() == Place.Role.BEAM
        : Math.abs(rise()) <= TAN_10_DEGREES * Math.abs(run());
  }

  /** A column of the grid, or another member within 10° of the vertical. */
  public boolean isColumn() {
    return place != null
        ? place.role() == Place.Role.COLUMN
        : Math.abs(run()) <= TAN_10_DEGREES * Math.abs(rise());
  }

  /** Whether it is exactly vertical for all values of the variables. */
  boolean isPlumb() {
    return start.x().equals(end.x())
        || (start.x().isConstant() && end.x().isConstant() && run() == 0);
  }

  /**
   * Whether a moment of this sign stretches the section's bottom. The bottom is the underside, or
   * the right face of a column, whichever way the member was drawn.
   */
  public boolean stretchesBottom(boolean positiveMoment) {
    return positiveMoment == (isColumn() ? rise() > 0 : run() > 0);
  }

  /** The name of bending of this sign, as in the name of a failure mode. */
  public String bending(boolean positiveMoment) {
    boolean bottom = stretchesBottom(positiveMoment);
    if (isColumn()) {
      return bottom ? "right face stretched" : "left face stretched";
    }
    return bottom ? "sagging" : "hogging";
  }

  /** The direction of a deflection of this sign, as in the name of a failure mode. */
  String towards(boolean positive) {
    if (isColumn()) {
      return stretchesBottom(positive) ? "to the right" : "to the left";
    }
    return stretchesBottom(positive) ? "downwards" : "upwards";
  }

  private double run() {
    return Coordinates.difference(start.x().atMean(), end.x().atMean());
  }

  private double rise() {
    return Coordinates.difference(start.y().atMean(), end.y().atMean());
  }

  @Override
  public String describe() {
    return "a member";
  }
}
