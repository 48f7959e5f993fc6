package org.betaframe.study.structure;

import static org.betaframe.study.structure.Restraint.FREE;
import static org.betaframe.study.structure.Restraint.HELD;

import java.util.List;
import java.util.function.Function;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.value.Value;

/**
 * How the ground holds a node.
 *
 * @param restraints by the place of each of the six freedoms. A plane frame reads the first three
 */
public record Support(List<Restraint> restraints, Action action) implements Value {
  /** What a statement does with the support that its node has. */
  public enum Action {
    REPLACES,
    /** It changes only the directions that it restrains. */
    AMENDS,
    /** It leaves it, and makes the node part of a rigid floor. */
    JOINS_FLOOR
  }

  public static final Support NONE = holding(List.of());
  public static final Support FIXED = holding(Freedom.IN_SPACE);
  public static final Support PINNED = holding(Freedom.TRANSLATIONS);
  public static final Support ROLLER = holding(List.of(Freedom.Y));
  public static final Support DIAPHRAGM = new Support(NONE.restraints, Action.JOINS_FLOOR);

  private static final double ROUND_OFF = 1e-12;

  public Support {
    restraints = List.copyOf(restraints);
  }

  public static Support of(Function<Freedom, Restraint> restraint, Action action) {
    return new Support(Freedom.IN_SPACE.stream().map(restraint).toList(), action);
  }

  private static Support holding(List<Freedom> held) {
    return of(freedom -> held.contains(freedom) ? HELD : FREE, Action.REPLACES);
  }

  /** A roller on a slope at an angle, which is a plain one if that is level or upright. */
  public static Support roller(Expr angle) {
    if (angle.isConstant() && Math.abs(Math.sin(angle.atMean())) < ROUND_OFF) {
      return ROLLER;
    }
    return angle.isConstant() && Math.abs(Math.cos(angle.atMean())) < ROUND_OFF
        ? holding(List.of(Freedom.X))
        : of(freedom -> freedom == Freedom.Y ? new Restraint.Sloped(angle) : FREE, Action.REPLACES);
  }

  public Restraint restraint(Freedom freedom) {
    return restraints.get(freedom.place());
  }

  public Restraint x() {
    return restraint(Freedom.X);
  }

  public Restraint y() {
    return restraint(Freedom.Y);
  }

  /** About z. */
  public Restraint rotation() {
    return restraint(Freedom.ROTATION);
  }

  /** Whether a movement of the ground in this direction reaches the node. */
  public boolean follows(Freedom freedom) {
    return !(restraint(freedom) instanceof Restraint.Free)
        || (freedom == Freedom.X && y() instanceof Restraint.Sloped);
  }

  /** Whether it stops a movement that the nodes of a rigid floor make together. */
  public boolean holdsHorizontally() {
    return y() instanceof Restraint.Sloped
        || Freedom.OF_A_FLOOR.stream()
            .anyMatch(freedom -> restraint(freedom) instanceof Restraint.Held);
  }

  public boolean hasSpring() {
    return restraints.stream().anyMatch(Restraint.Spring.class::isInstance);
  }

  /** This support put on a node that has another. */
  public Support over(Support earlier) {
    if (action == Action.REPLACES) {
      return this;
    }
    if (earlier.y() instanceof Restraint.Sloped && (follows(Freedom.X) || follows(Freedom.Y))) {
      throw new InputException(
          hasSpring()
              ? "'kx' and 'ky' cannot amend an inclined roller; give the node either the roller or the springs"
              : "x and y of an inclined roller cannot be held; give the node another support");
    }
    return of(freedom -> (follows(freedom) ? this : earlier).restraint(freedom), Action.REPLACES);
  }

  @Override
  public String describe() {
    return "a support";
  }
}
