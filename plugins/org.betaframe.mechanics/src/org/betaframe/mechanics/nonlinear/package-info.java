/** Frames in equilibrium on their deformed shape: second order, buckling, cracking and collapse. */
@NullMarked
package org.betaframe.mechanics.nonlinear;

import org.jspecify.annotations.NullMarked;
