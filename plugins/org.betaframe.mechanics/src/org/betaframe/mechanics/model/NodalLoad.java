package org.betaframe.mechanics.model;

/** Slots of a force, in N, and of an anticlockwise moment, in N·m, on a node. */
public record NodalLoad(int node, int x, int y, int moment) {}
