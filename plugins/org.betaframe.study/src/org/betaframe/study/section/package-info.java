/** Materials and cross-sections, with formulas for their stiffness and resistance. */
@NullMarked
package org.betaframe.study.section;

import org.jspecify.annotations.NullMarked;
