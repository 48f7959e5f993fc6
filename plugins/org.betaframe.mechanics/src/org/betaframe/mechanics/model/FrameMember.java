package org.betaframe.mechanics.model;

/**
 * A straight, prismatic member.
 *
 * @param start index of a node
 * @param end index of a node
 * @param axialStiffness slot of EA, in N
 * @param bendingStiffness slot of EI, in N·m²
 * @param startSpring slot of the stiffness, in N·m/rad, between an end that has no hinge and its
 *     node; {@link #RIGID} if they turn as one
 * @param shearStiffness slot of G times the shear area, in N; {@link #RIGID} for an Euler–Bernoulli
 *     member
 */
public record FrameMember(
    int start,
    int end,
    int axialStiffness,
    int bendingStiffness,
    boolean hingedStart,
    boolean hingedEnd,
    int startSpring,
    int endSpring,
    int shearStiffness,
    Carries carries) {
  /** What a member carries. One that is not a beam has no loads but at its nodes. */
  public enum Carries {
    EVERYTHING,
    AXIAL_FORCE,
    TENSION
  }

  /** In place of the slot of a stiffness that is infinite. */
  public static final int RIGID = -1;

  /** One whose ends are rigid or hinged. */
  public FrameMember(
      int start,
      int end,
      int axialStiffness,
      int bendingStiffness,
      boolean hingedStart,
      boolean hingedEnd) {
    this(
        start,
        end,
        axialStiffness,
        bendingStiffness,
        hingedStart,
        hingedEnd,
        RIGID,
        RIGID,
        RIGID,
        Carries.EVERYTHING);
  }

  /** A bar or a tie. It stays straight, so EA merely fills the place of its EI. */
  public static FrameMember bar(int start, int end, int axialStiffness, boolean tie) {
    return new FrameMember(
        start,
        end,
        axialStiffness,
        axialStiffness,
        true,
        true,
        RIGID,
        RIGID,
        RIGID,
        tie ? Carries.TENSION : Carries.AXIAL_FORCE);
  }

  public FrameMember {
    if ((hingedStart && startSpring != RIGID) || (hingedEnd && endSpring != RIGID)) {
      throw new IllegalArgumentException("an end has both a hinge and a spring");
    }
  }

  public FrameMember withSprings(int atStart, int atEnd) {
    return new FrameMember(
        start,
        end,
        axialStiffness,
        bendingStiffness,
        hingedStart,
        hingedEnd,
        atStart,
        atEnd,
        shearStiffness,
        carries);
  }

  public FrameMember withShear(int stiffness) {
    return new FrameMember(
        start,
        end,
        axialStiffness,
        bendingStiffness,
        hingedStart,
        hingedEnd,
        startSpring,
        endSpring,
        stiffness,
        carries);
  }

  /** False for a bar or a tie. */
  public boolean bends() {
    return carries == Carries.EVERYTHING;
  }

  /** Whether it deforms in shear. */
  public boolean shears() {
    return shearStiffness != RIGID;
  }

  /** The slots of its section's stiffnesses. */
  public int[] stiffnesses() {
    return shears()
        ? new int[] {axialStiffness, bendingStiffness, shearStiffness}
        : new int[] {axialStiffness, bendingStiffness};
  }
}
