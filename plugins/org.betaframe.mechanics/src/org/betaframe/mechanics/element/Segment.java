package org.betaframe.mechanics.element;

/**
 * The part of a member that one element stands for.
 *
 * @param freedoms x, y and rotation of the start, then of the end, then those of the layout
 * @param index its place among the segments of its member
 * @param from the fraction of the member at its start
 * @param to the fraction at its end
 * @param parameters kept, and read anew at each point
 */
public record Segment(
    MemberAxis axis,
    StagedLoads loads,
    int[] freedoms,
    Layout layout,
    int index,
    double from,
    double to,
    double[] parameters) {
  /** The index of the member in its frame. */
  public int member() {
    return axis.index;
  }
}
