package org.betaframe.mechanics.model;

import java.util.List;

/**
 * What places a {@link Frame} in space.
 *
 * <p>With small rotations, a straight member bends in its two principal planes independently. So a
 * space member is two plane ones and a spring in torsion. Of the frame's 2n members, the first n
 * stretch and bend about their strong axis. Member n + m is the twin of member m: it bends about
 * the weak axis, and feels the axial force of m without carrying any. Each lies along x in axes of
 * its own, in which its responses are given.
 *
 * @param axes those of each of the 2n members
 * @param torsion for each of the first n, the slot of GJ / L, or {@link #RELEASED}
 */
public record Spatial(List<Axes> axes, List<Integer> torsion, List<FloorTie> floors) {
  /** In place of the slot of a stiffness that a member lacks. */
  public static final int RELEASED = -1;

  /**
   * The right-handed axes of a plane member.
   *
   * @param length a slot
   * @param normal the one that it bends about
   */
  public record Axes(int length, Cosines along, Cosines across, Cosines normal) {}

  /**
   * A node of a rigid floor, which follows its master along x, along z and about y. Neither is held
   * in those ways, and a master follows no other.
   *
   * @param xPerTurn a slot: how far the node lies from its master along z
   * @param zPerTurn a slot: how far its master lies from it along x
   */
  public record FloorTie(int node, int master, int xPerTurn, int zPerTurn) {}

  public Spatial {
    axes = List.copyOf(axes);
    torsion = List.copyOf(torsion);
    floors = List.copyOf(floors);
    if (axes.size() != 2 * torsion.size()) {
      throw new IllegalArgumentException(
          axes.size() + " planes belong to " + torsion.size() + " members");
    }
  }

  /** The number of members without their twins. */
  public int members() {
    return torsion.size();
  }

  /** Whether a member stands for the weak axis of another. */
  public boolean isTwin(int member) {
    return member >= members();
  }

  /** The member of the other plane. */
  public int twin(int member) {
    return isTwin(member) ? member - members() : member + members();
  }
}
