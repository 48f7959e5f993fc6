package org.betaframe.mechanics.model;

/** A load on a member. Positions are slots that hold fractions of the length, from 0 to 1. */
public sealed interface MemberLoad {
  /** The index of the loaded member. */
  int member();

  /** The slot of the position where it starts. */
  int from();

  /** The slot of the position where it ends. */
  default int to() {
    return from();
  }

  /** A load that varies linearly between two positions; intensities are slots, in N/m of member. */
  record Distributed(
      int member, LoadAxis direction, int from, int to, int startIntensity, int endIntensity)
      implements MemberLoad {}

  /** A concentrated force: a slot, in N. */
  record Point(int member, LoadAxis direction, int at, int force) implements MemberLoad {
    @Override
    public int from() {
      return at;
    }
  }

  /** A concentrated anticlockwise moment: a slot, in N·m. */
  record Couple(int member, int at, int moment) implements MemberLoad {
    @Override
    public int from() {
      return at;
    }
  }
}
