package org.betaframe.mechanics.frame;

/** A joint. Both components are slots, in m; x points right and y up. */
public record Node(int x, int y) {}
