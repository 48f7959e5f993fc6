/** Frames in equilibrium on their deformed shape: second order, buckling, cracking and collapse. */
@NullMarked
package org.betaframe.mechanics.solver.nonlinear;

import org.jspecify.annotations.NullMarked;
