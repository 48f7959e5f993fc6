package org.betaframe.study.structure;

import static org.betaframe.study.structure.Restraint.FREE;
import static org.betaframe.study.structure.Restraint.HELD;

import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.value.Value;

/** How the ground holds a node. */
public record Support(Restraint x, Restraint y, Restraint rotation) implements Value {
  public static final Support NONE = new Support(FREE, FREE, FREE);
  public static final Support FIXED = new Support(HELD, HELD, HELD);
  public static final Support PINNED = new Support(HELD, HELD, FREE);
  public static final Support ROLLER = new Support(FREE, HELD, FREE);

  private static final double ROUND_OFF = 1e-12;

  /** A roller on a slope at an angle, which is a plain one if that is level or upright. */
  public static Support roller(Expr angle) {
    if (angle.isConstant() && Math.abs(Math.sin(angle.atMean())) < ROUND_OFF) {
      return ROLLER;
    }
    return angle.isConstant() && Math.abs(Math.cos(angle.atMean())) < ROUND_OFF
        ? new Support(HELD, FREE, FREE)
        : new Support(FREE, new Restraint.Sloped(angle), FREE);
  }

  public Restraint restraint(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case ROTATION -> rotation;
    };
  }

  /** Whether a movement of the ground in this direction reaches the node. */
  public boolean follows(Freedom freedom) {
    return !(restraint(freedom) instanceof Restraint.Free)
        || (freedom == Freedom.X && y instanceof Restraint.Sloped);
  }

  public boolean hasSpring() {
    return x instanceof Restraint.Spring
        || y instanceof Restraint.Spring
        || rotation instanceof Restraint.Spring;
  }

  /** This support put on a node that has another: springs change only their own directions. */
  public Support over(Support earlier) {
    if (hasSpring()
        && earlier.y instanceof Restraint.Sloped
        && (x instanceof Restraint.Spring || y instanceof Restraint.Spring)) {
      throw new InputException(
          "'kx' and 'ky' cannot amend an inclined roller; give the node either the roller or the springs");
    }
    return hasSpring()
        ? new Support(
            either(x, earlier.x), either(y, earlier.y), either(rotation, earlier.rotation))
        : this;
  }

  private static Restraint either(Restraint later, Restraint earlier) {
    return later instanceof Restraint.Free ? earlier : later;
  }

  @Override
  public String describe() {
    return "a support";
  }
}
