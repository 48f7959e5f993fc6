package org.betaframe.mechanics.equations;

/**
 * A freedom that follows others: its displacement is Σ factor × that of a master. An inclined
 * roller has one master, and a point of a rigid floor has two. A master may be held, and if it
 * follows others itself, it has a lower number.
 *
 * @param factors for each master, a slot, or {@link Numbering#NONE} for 1
 */
public record Constraint(int freedom, int[] masters, int[] factors) {
  public Constraint {
    if (masters.length != factors.length) {
      throw new IllegalArgumentException(
          masters.length + " masters have " + factors.length + " factors");
    }
    masters = masters.clone();
    factors = factors.clone();
  }
}
