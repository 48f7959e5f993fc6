package org.betaframe.lang.evaluate;

import org.betaframe.lang.names.Block;

/** A block as one scenario sees it: with the element that its {@code for} has reached. */
public record BoundBlock(Block block, Env env) {}
