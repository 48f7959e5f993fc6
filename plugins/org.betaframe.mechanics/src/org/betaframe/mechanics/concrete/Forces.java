package org.betaframe.mechanics.concrete;

/** An axial force, in N and positive in tension, and a moment about mid-height, in N·m. */
public record Forces(double axial, double moment) {}
