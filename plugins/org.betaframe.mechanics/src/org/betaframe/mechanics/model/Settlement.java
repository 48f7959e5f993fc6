package org.betaframe.mechanics.model;

/**
 * A movement of the ground under a node: a slot, in m. It moves a held y or the foot of a y spring,
 * and nothing where y is free. Several add up.
 */
public record Settlement(int node, int downward) {}
