package org.betaframe.study.structure;

import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;

/**
 * The right-handed unit axes of a member.
 *
 * @param along from its start to its end
 * @param across a positive moment stretches the face that looks away from it
 * @param normal the strong axis. A positive weak moment stretches the face that looks along it
 */
public record LocalAxes(SpaceVector along, SpaceVector across, SpaceVector normal) {
  private static final double ROUND_OFF = 1e-15;

  /** With the strong axis as near to a given direction as it can be. */
  static LocalAxes of(SpaceVector span, SpaceVector strongAxis) {
    SpaceVector along = span.unit();
    SpaceVector across = strongAxis.cross(along).unit();
    return new LocalAxes(along, across, along.cross(across).unit());
  }

  /** Turned about the member by the right-hand rule. */
  LocalAxes rolled(Expr angle) {
    if (SpaceVector.isZero(angle)) {
      return this;
    }
    Expr cos = exact(Expr.of(Arithmetic.COS, angle));
    Expr sin = exact(Expr.of(Arithmetic.SIN, angle));
    return new LocalAxes(
        along,
        across.times(cos).plus(normal.times(sin)),
        normal.times(cos).plus(across.times(sin).negated()));
  }

  private static Expr exact(Expr cosine) {
    return cosine.isConstant() && Math.abs(cosine.atMean()) < ROUND_OFF ? Expr.ZERO : cosine;
  }

  /** Those in which bending about the weak axis is that of a plane member. */
  public LocalAxes turned() {
    return new LocalAxes(along, normal.negated(), across);
  }

  /** The way in which a positive load acts. */
  public SpaceVector of(Load.Direction direction) {
    return switch (direction) {
      case DOWN -> SpaceVector.Y.negated();
      case RIGHT -> SpaceVector.X;
      case FORWARD -> SpaceVector.Z;
      case ALONG -> along;
      case ACROSS -> across.negated();
      case SIDEWAYS -> normal;
    };
  }
}
