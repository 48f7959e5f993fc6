package org.betaframe.mechanics.model;

/** A joint. Both components are slots, in m; x points right and y up. */
public record FrameNode(int x, int y) {}
