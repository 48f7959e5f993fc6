package org.betaframe.mechanics.model;

/**
 * A straight, prismatic Euler–Bernoulli member.
 *
 * @param start index of a node
 * @param end index of a node
 * @param axialStiffness slot of EA, in N
 * @param bendingStiffness slot of EI, in N·m²
 * @param startSpring slot of the stiffness, in N·m/rad, between an end that has no hinge and its
 *     node; {@link #RIGID} if they turn as one
 */
public record FrameMember(
    int start,
    int end,
    int axialStiffness,
    int bendingStiffness,
    boolean hingedStart,
    boolean hingedEnd,
    int startSpring,
    int endSpring) {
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
    this(start, end, axialStiffness, bendingStiffness, hingedStart, hingedEnd, RIGID, RIGID);
  }

  public FrameMember {
    if ((hingedStart && startSpring != RIGID) || (hingedEnd && endSpring != RIGID)) {
      throw new IllegalArgumentException("an end has both a hinge and a spring");
    }
  }

  public FrameMember withSprings(int atStart, int atEnd) {
    return new FrameMember(
        start, end, axialStiffness, bendingStiffness, hingedStart, hingedEnd, atStart, atEnd);
  }
}
