package org.betaframe.study.structure;

import static org.betaframe.study.structure.Restraint.FREE;
import static org.betaframe.study.structure.Restraint.HELD;

import org.betaframe.study.value.Value;

/** How the ground holds a node. */
public record Support(Restraint x, Restraint y, Restraint rotation) implements Value {
  public static final Support NONE = new Support(FREE, FREE, FREE);
  public static final Support FIXED = new Support(HELD, HELD, HELD);
  public static final Support PINNED = new Support(HELD, HELD, FREE);
  public static final Support ROLLER = new Support(FREE, HELD, FREE);

  public boolean hasSpring() {
    return x instanceof Restraint.Spring
        || y instanceof Restraint.Spring
        || rotation instanceof Restraint.Spring;
  }

  /** This support put on a node that has another: springs change only their own directions. */
  public Support over(Support earlier) {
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
