package org.betaframe.mechanics.model;

/** How an analysis ended. Responses can be read only after {@link Solved}. */
public sealed interface Outcome {
  record Solved() implements Outcome {}

  /** The frame can move without straining; this freedom of this node takes part. */
  record Mechanism(int node, Freedom freedom) implements Outcome {}

  /** The parameters describe no real frame, or one whose solution would have no correct digits. */
  record NonPhysical(String reason) implements Outcome {}

  /**
   * The loads are more than the frame can carry.
   *
   * @param member the one that is most strained
   */
  record Collapse(Cause cause, int member) implements Outcome {}

  /** The iterations found no equilibrium, and no proof that there is none. */
  record GaveUp(String reason) implements Outcome {}

  /** What ends a frame's capacity. */
  enum Cause {
    /** Another shape becomes possible at the same load. */
    BUCKLING,
    /** The load–displacement curve has its highest point. */
    LIMIT_POINT,
    CRUSHING,
    RUPTURE,
    /** A tie goes slack, and that leaves a mechanism. */
    SLACK
  }
}
