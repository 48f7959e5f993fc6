package org.betaframe.study.structure;

import java.util.List;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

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
    ACROSS,
    /** Along z. */
    FORWARD,
    /** Along the strong axis: along z on a beam drawn left to right. */
    SIDEWAYS
  }

  /** Linear between two positions, per length of member. */
  record Distributed(
      Member on, Direction direction, Expr from, Expr to, Expr startIntensity, Expr endIntensity)
      implements Load {}

  record Point(Member on, Direction direction, Expr at, Expr force) implements Load {}

  /** A moment within a member, which does not twist it. */
  record Couple(Member on, Expr at, SpaceVector vector) implements Load {
    /** About z: anticlockwise. */
    public Expr moment() {
      return vector.z();
    }
  }

  /**
   * A pressure on the floor that a beam borders, per area in plan. The expansion shares it out, so
   * no structure has one.
   *
   * @param span the direction in which the floor spans; null if it spans both ways
   */
  record OnFloor(Member on, Expr pressure, @Nullable Freedom span) implements Load {}

  /** A pressure on the face of a building, around a node. The expansion shares it out too. */
  record OnFace(Node on, Expr pressure) implements Load {}

  /** A force and a moment on a node. */
  record Nodal(Node on, SpaceVector force, SpaceVector couple) implements Load {
    public Expr along(Freedom freedom) {
      return (freedom.isRotation() ? couple : force).component(freedom.axis());
    }

    public Expr x() {
      return force.x();
    }

    public Expr y() {
      return force.y();
    }

    /** About z: anticlockwise. */
    public Expr moment() {
      return couple.z();
    }
  }

  /** A movement of the ground under a support: to the left, down or clockwise. */
  record Settlement(Node on, Freedom freedom, Expr backward) implements Load {
    /** Fails at a place in the text unless the node's support passes this movement on. */
    public void requireSupport(Support support, Location place) {
      if (!support.follows(freedom)) {
        String way =
            switch (freedom) {
              case X, Z -> "horizontal";
              case Y -> "vertical";
              case ROTATION, ROTATION_X, ROTATION_Y -> "rotational";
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
   * A sway imperfection: the node stands off its place along x or z, by an angle times its height
   * over the lowest node.
   */
  record Lean(Node on, Expr angle, Freedom direction) implements Load {}

  @Override
  default String describe() {
    return "a load";
  }
}
