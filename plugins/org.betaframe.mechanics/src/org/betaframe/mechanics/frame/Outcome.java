package org.betaframe.mechanics.frame;

/** How an analysis ended. Responses can be read only after {@link Solved}. */
public sealed interface Outcome {
  record Solved() implements Outcome {}

  /** The frame can move without straining; this freedom of this node takes part. */
  record Mechanism(int node, Freedom freedom) implements Outcome {}

  /** The parameters describe no real frame, or one whose solution would have no correct digits. */
  record NonPhysical(String reason) implements Outcome {}
}
