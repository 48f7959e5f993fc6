package org.betaframe.mechanics.model;

/**
 * A movement of the ground under a node. It moves a held or sloped freedom or the foot of a spring,
 * and nothing where the freedom is free. Several add up.
 *
 * @param backward a slot, in m or rad: how far it goes to the left, down or clockwise
 */
public record Settlement(int node, Freedom freedom, int backward) {}
