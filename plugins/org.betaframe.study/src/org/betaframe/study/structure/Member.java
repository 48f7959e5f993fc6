package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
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
    Orientation orientation,
    @Nullable Place place,
    @Nullable Location location)
    implements MemberOrNode {
  private static final double TAN_10_DEGREES = Math.tan(Math.toRadians(10));

  /** In space, a member that leans by less than this has the axes of a vertical one. */
  private static final double UPRIGHT = 1e-3;

  /** The same member, as it bends about its other axis. */
  public Member turned() {
    return new Member(
        name,
        start,
        end,
        ends.turned(),
        new Orientation(orientation.roll(), orientation.flat(), !isWeak()),
        place,
        location);
  }

  /** Whether this stands for the weak axis of the member of its name. */
  public boolean isWeak() {
    return orientation.weak();
  }

  /** Those of the member as it was declared, be this its weak axis. */
  public LocalAxes axes() {
    return axes(start, end);
  }

  /** The same once an imperfection has moved its nodes, which does not twist it. */
  public LocalAxes axes(Node movedStart, Node movedEnd) {
    SpaceVector strongAxis = bendsAboutZ() ? SpaceVector.Z : end.from(start).cross(SpaceVector.Y);
    return LocalAxes.of(movedEnd.from(movedStart), strongAxis).rolled(orientation.roll());
  }

  private boolean bendsAboutZ() {
    return orientation.flat() || planRun() < UPRIGHT * Math.abs(rise());
  }

  /** Whether it goes slack in compression. */
  public boolean isTie() {
    return ends.tie();
  }

  /** This member as it acts with a section: one that cannot bend leaves it pinned. */
  public Member having(Section section) {
    return section instanceof BarSection && !isTie()
        ? new Member(name, start, end, MemberEnds.PINNED, orientation, place, location)
        : this;
  }

  public boolean hingedStart() {
    return ends.strong().hingedStart();
  }

  public boolean hingedEnd() {
    return ends.strong().hingedEnd();
  }

  public Expr length() {
    return end.from(start).length();
  }

  /** The length of its projection on the horizontal. */
  public Expr planLength() {
    SpaceVector span = end.from(start);
    if (!SpaceVector.isZero(span.z()) && planRun() > 0) {
      return new SpaceVector(span.x(), Expr.ZERO, span.z()).length();
    }
    return run() < 0 ? start.rightOf(end) : end.rightOf(start);
  }

  /** The length of its projection on the vertical. */
  public Expr height() {
    return rise() < 0 ? start.above(end) : end.above(start);
  }

  /** The share of its length that may be the round-off of its coordinates. */
  public double roundOff() {
    return Coordinates.roundOff(
            Math.max(Math.abs(start.x().atMean()), Math.abs(start.z().atMean())),
            start.y().atMean())
        / Math.hypot(planRun(), rise());
  }

  /** A beam of the grid, or another member within 10° of the horizontal. */
  public boolean isBeam() {
    return place != null
        ? place.role() != Place.Role.COLUMN
        : Math.abs(rise()) <= TAN_10_DEGREES * planRun();
  }

  /** A column of the grid, or another member within 10° of the vertical. */
  public boolean isColumn() {
    return place != null
        ? place.role() == Place.Role.COLUMN
        : planRun() <= TAN_10_DEGREES * Math.abs(rise());
  }

  /** Whether it is exactly vertical for all values of the variables. */
  boolean isPlumb() {
    SpaceVector span = end.from(start);
    return SpaceVector.isZero(span.x()) && SpaceVector.isZero(span.z());
  }

  /**
   * Whether a moment of this sign stretches the section's bottom. The bottom is the underside, or
   * the right face of a column, whichever way the member was drawn. It turns with the roll.
   */
  public boolean stretchesBottom(boolean positiveMoment) {
    return positiveMoment == (!bendsAboutZ() || (isColumn() ? rise() > 0 : run() > 0));
  }

  /** The name of bending of this sign, as in the name of a failure mode. */
  public String bending(boolean positiveMoment) {
    if (isWeak()) {
      return positiveMoment ? "weak axis, front stretched" : "weak axis, back stretched";
    }
    boolean bottom = stretchesBottom(positiveMoment);
    if (isColumn() && facesRight()) {
      return bottom ? "right face stretched" : "left face stretched";
    }
    return bottom ? "sagging" : "hogging";
  }

  /** The direction of a deflection of this sign, as in the name of a failure mode. */
  String towards(boolean positive) {
    if (isWeak()) {
      return positive ? "to its front" : "to its back";
    }
    if (isColumn() && !facesRight()) {
      return stretchesBottom(positive) ? "to its bottom" : "to its top";
    }
    if (isColumn()) {
      return stretchesBottom(positive) ? "to the right" : "to the left";
    }
    return stretchesBottom(positive) ? "downwards" : "upwards";
  }

  private boolean facesRight() {
    return bendsAboutZ() && SpaceVector.isZero(orientation.roll());
  }

  private double planRun() {
    double depth = Coordinates.difference(start.z().atMean(), end.z().atMean());
    return depth == 0 ? Math.abs(run()) : Math.hypot(run(), depth);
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
