package org.betaframe.study.result;

/**
 * A section of a member that has yielded or crushed when the frame collapses.
 *
 * @param fraction of the member's length, from its start
 */
public record PlasticHinge(String member, double fraction, boolean crushed) {}
