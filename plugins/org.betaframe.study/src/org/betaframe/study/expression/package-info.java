/** Formulas in random variables and frame responses, and their flat, differentiable form. */
@NullMarked
package org.betaframe.study.expression;

import org.jspecify.annotations.NullMarked;
