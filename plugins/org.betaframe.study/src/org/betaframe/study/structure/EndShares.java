package org.betaframe.study.structure;

import java.util.List;
import org.betaframe.study.expression.Expr;

/** Passes the loads on a bar, or on a lost beam, to its two nodes, by the rule of the lever. */
public final class EndShares {
  private EndShares() {}

  public static List<Load> of(Load load) {
    if (load instanceof Load.Distributed spread) {
      // A trapezoid is two triangles, each with its weight at a third of its extent.
      Expr extent = spread.to().minus(spread.from());
      Expr half = extent.times(spread.on().length()).times(0.5);
      Expr first = half.times(spread.startIntensity());
      Expr last = half.times(spread.endIntensity());
      Expr third = extent.times(1 / 3.0);
      Expr atEnd =
          first.times(spread.from().plus(third)).plus(last.times(spread.to().minus(third)));
      return both(spread.on(), spread.direction(), first.plus(last).minus(atEnd), atEnd);
    }
    if (load instanceof Load.Point point) {
      Expr atEnd = point.force().times(point.at());
      return both(point.on(), point.direction(), point.force().minus(atEnd), atEnd);
    }
    if (load instanceof Load.Couple couple) {
      Member bar = couple.on();
      SpaceVector atEnd =
          couple.vector().cross(bar.axes().along()).times(Expr.ONE.over(bar.length()));
      return List.of(
          new Load.Nodal(bar.start(), atEnd.negated(), SpaceVector.ZERO),
          new Load.Nodal(bar.end(), atEnd, SpaceVector.ZERO));
    }
    if (load instanceof Load.Temperature heat) {
      return List.of(new Load.Temperature(heat.on(), heat.change(), Expr.ZERO, heat.expansion()));
    }
    return List.of(load);
  }

  private static List<Load> both(Member bar, Load.Direction direction, Expr atStart, Expr atEnd) {
    SpaceVector way = bar.axes().of(direction);
    return List.of(
        new Load.Nodal(bar.start(), way.times(atStart), SpaceVector.ZERO),
        new Load.Nodal(bar.end(), way.times(atEnd), SpaceVector.ZERO));
  }
}
