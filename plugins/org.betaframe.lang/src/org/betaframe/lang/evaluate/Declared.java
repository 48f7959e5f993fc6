package org.betaframe.lang.evaluate;

import org.betaframe.lang.frame.Declaration;

/** A declaration with the block that it is in. */
public record Declared(Declaration statement, BoundBlock layer) {}
