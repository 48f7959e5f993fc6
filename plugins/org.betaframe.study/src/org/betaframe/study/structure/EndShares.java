package org.betaframe.study.structure;

import java.util.List;
import org.betaframe.study.expression.Expr;

/** Passes the loads on a bar to its two nodes, by the rule of the lever. */
final class EndShares {
  private EndShares() {}

  static List<Load> of(Load load) {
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
      Expr force = couple.moment().over(couple.on().length());
      return both(couple.on(), Load.Direction.ACROSS, force, force.negated());
    }
    if (load instanceof Load.Temperature heat) {
      return List.of(new Load.Temperature(heat.on(), heat.change(), Expr.ZERO, heat.expansion()));
    }
    return List.of(load);
  }

  private static List<Load> both(Member bar, Load.Direction direction, Expr atStart, Expr atEnd) {
    return List.of(
        nodal(bar.start(), bar, direction, atStart), nodal(bar.end(), bar, direction, atEnd));
  }

  private static Load nodal(Node node, Member bar, Load.Direction direction, Expr force) {
    Expr cos = bar.end().rightOf(bar.start()).over(bar.length());
    Expr sin = bar.end().above(bar.start()).over(bar.length());
    return switch (direction) {
      case DOWN -> new Load.Nodal(node, Expr.ZERO, force.negated(), Expr.ZERO);
      case RIGHT -> new Load.Nodal(node, force, Expr.ZERO, Expr.ZERO);
      case ALONG -> new Load.Nodal(node, force.times(cos), force.times(sin), Expr.ZERO);
      case ACROSS -> new Load.Nodal(node, force.times(sin), force.times(cos).negated(), Expr.ZERO);
    };
  }
}
