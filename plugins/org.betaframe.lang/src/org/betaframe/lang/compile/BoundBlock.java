package org.betaframe.lang.compile;

/** A block as one scenario sees it: with the element that its {@code for} has reached. */
record BoundBlock(Block block, Env env) {}
