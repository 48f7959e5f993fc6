/** Elastic frames on their deformed shape, and their buckling, in full and in reduced bases. */
@NullMarked
package org.betaframe.mechanics.solver.secondorder;

import org.jspecify.annotations.NullMarked;
