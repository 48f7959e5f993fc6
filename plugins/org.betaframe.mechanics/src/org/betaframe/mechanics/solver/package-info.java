/** What every analysis of a frame answers, and how it reads those answers from the elements. */
@NullMarked
package org.betaframe.mechanics.solver;

import org.jspecify.annotations.NullMarked;
