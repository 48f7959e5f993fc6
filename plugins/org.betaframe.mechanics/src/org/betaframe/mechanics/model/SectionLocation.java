package org.betaframe.mechanics.model;

/** A cross-section of a member. */
public sealed interface SectionLocation {
  /**
   * The section at a fraction of the length (a slot). Where a concentrated load stands, it is the
   * section just past the load, towards the member's end; but 1 is just before a load at the end,
   * so that both ends give the forces inside the member. Outside 0 to 1 every force is NaN.
   */
  record At(int fraction) implements SectionLocation {}

  /** The section just before a fraction of the length (a slot), and before any load there. */
  record Before(int fraction) implements SectionLocation {}

  /** The section of a piece, as in {@link Extreme}, where the shear is largest or smallest. */
  record ExtremeShear(int piece, boolean largest) implements SectionLocation {}

  /**
   * The section of a closed piece (see {@link Frame#pieces}) where the moment is largest or
   * smallest. At the piece's ends the forces are those inside the piece. Pieces are counted at the
   * solver's nominal parameters. If positions vary, the pieces' ends move continuously with them
   * and the pieces still cover the whole member; an empty piece is one section, and a piece beyond
   * the count is the last one.
   */
  record Extreme(int piece, boolean largest) implements SectionLocation {}

  /** In a space frame, the section that a location finds in the member's other plane. */
  record Beside(SectionLocation inTwin) implements SectionLocation {}
}
