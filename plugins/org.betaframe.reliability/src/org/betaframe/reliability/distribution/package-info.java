/** Probability distributions of one variable, exact in both tails. */
@NullMarked
package org.betaframe.reliability.distribution;

import org.jspecify.annotations.NullMarked;
