package org.betaframe.study.structure;

import java.util.List;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;

/** An action on one node or member. Positions are fractions of the member's length. */
public sealed interface Load extends Value {
  MemberOrNode on();

  /** The places on its member where it starts, ends or stands. */
  default List<Expr> positions() {
    if (this instanceof Distributed spread) {
      return List.of(spread.from, spread.to);
    }
    if (this instanceof Point force) {
      return List.of(force.at);
    }
    return this instanceof Couple couple ? List.of(couple.at) : List.of();
  }

  /** The way in which a positive load on a member acts. */
  enum Direction {
    DOWN,
    RIGHT,
    /** From the member's start to its end. */
    ALONG,
    /** Towards the right-hand side, seen from the start: down on a beam drawn left to right. */
    ACROSS
  }

  /** Linear between two positions, per length of member. */
  record Distributed(
      Member on, Direction direction, Expr from, Expr to, Expr startIntensity, Expr endIntensity)
      implements Load {}

  record Point(Member on, Direction direction, Expr at, Expr force) implements Load {}

  /** An anticlockwise moment. */
  record Couple(Member on, Expr at, Expr moment) implements Load {}

  /** Forces to the right and upwards, and an anticlockwise moment. */
  record Nodal(Node on, Expr x, Expr y, Expr moment) implements Load {}

  /** A movement of the ground under a support: to the left, down or clockwise. */
  record Settlement(Node on, Freedom freedom, Expr backward) implements Load {
    /** Fails at a place in the text unless the node's support passes this movement on. */
    public void requireSupport(Support support, Location place) {
      if (!support.follows(freedom)) {
        String way =
            switch (freedom) {
              case X -> "horizontal";
              case Y -> "vertical";
              case ROTATION -> "rotational";
            };
        throw new InputException(
            place, on.name() + " has no " + way + " support, so a displacement cannot move it so");
      }
    }

    public static Settlement downward(Node on, Expr amount) {
      return new Settlement(on, Freedom.Y, amount);
    }
  }

  /**
   * A change of a member's temperature.
   *
   * @param change at its axis, in K
   * @param gradient in K/m, positive where its right-hand side is warmer
   * @param expansion the strain per K
   */
  record Temperature(Member on, Expr change, Expr gradient, Expr expansion) implements Load {
    public Expr strain() {
      return expansion.times(change);
    }

    public Expr curvature() {
      return expansion.times(gradient);
    }
  }

  /**
   * A sway imperfection: the node stands to the right of its place, by an angle times its height
   * over the lowest node.
   */
  record Lean(Node on, Expr angle) implements Load {}

  @Override
  default String describe() {
    return "a load";
  }
}
