/** Layered frames along their load path: cracking, yielding, collapse and sudden loss. */
@NullMarked
package org.betaframe.mechanics.solver.nonlinear;

import org.jspecify.annotations.NullMarked;
