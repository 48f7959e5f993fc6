/** The values and gradients of the formulas of one case, with the solvers of its frame. */
@NullMarked
package org.betaframe.engine.evaluate;

import org.jspecify.annotations.NullMarked;
