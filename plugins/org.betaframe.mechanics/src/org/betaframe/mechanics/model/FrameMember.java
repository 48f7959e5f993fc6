package org.betaframe.mechanics.model;

/**
 * A straight, prismatic Euler–Bernoulli member.
 *
 * @param start index of a node
 * @param end index of a node
 * @param axialStiffness slot of EA, in N
 * @param bendingStiffness slot of EI, in N·m²
 */
public record FrameMember(
    int start,
    int end,
    int axialStiffness,
    int bendingStiffness,
    boolean hingedStart,
    boolean hingedEnd) {}
