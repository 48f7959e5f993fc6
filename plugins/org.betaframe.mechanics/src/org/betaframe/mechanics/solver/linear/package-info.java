/** First-order elastic analysis of a plane frame, with exact gradients. */
@NullMarked
package org.betaframe.mechanics.solver.linear;

import org.jspecify.annotations.NullMarked;
