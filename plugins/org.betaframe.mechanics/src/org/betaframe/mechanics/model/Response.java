package org.betaframe.mechanics.model;

/** A quantity that a solved frame can be asked for, in N, m and rad. */
public sealed interface Response {
  /** It is 0 at a node with no member, and for the rotation of a joint where all are hinged. */
  record Displacement(int node, Freedom freedom) implements Response {}

  /** What a support or its spring exerts on the frame; 0 where the freedom is free. */
  record Reaction(int node, Freedom freedom) implements Response {}

  record SectionForce(int member, SectionLocation location, Force force) implements Response {}

  /**
   * In a member of a space frame: positive if its end turns on from its start by the right-hand
   * rule.
   */
  record Torsion(int member) implements Response {}

  /**
   * How far a member's axis lies from its chord, towards the right-hand side seen from its start.
   *
   * @param fraction a slot; outside 0 to 1 the deflection is NaN
   */
  record Deflection(int member, int fraction) implements Response {}

  /** The largest or smallest {@link Deflection} along a member. */
  record ExtremeDeflection(int member, boolean largest) implements Response {}

  /**
   * The force in a tie that is taut. For a slack one it is negative: EA times the strain by which
   * it is too long. So it still tells how far the tie is from carrying anything.
   */
  record Tautness(int member) implements Response {}

  /** Of the frame as a whole. These come from a {@code LoadFactor}, not a {@code FrameSolver}. */
  enum Overall implements Response {
    CRITICAL_FACTOR,
    COLLAPSE_FACTOR,
    /** In N, the tension that keeps the frame from being a mechanism of slack ties. */
    TIE_RESERVE,
    /** 1 if the frame carries its loads. If not it is negative: 1 − 1/λ, for its solver's λ. */
    STANDING
  }
}
