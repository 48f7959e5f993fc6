/** The frame of one case, with formulas for its numbers, and its link to the solvers. */
@NullMarked
package org.betaframe.study.structure;

import org.jspecify.annotations.NullMarked;
