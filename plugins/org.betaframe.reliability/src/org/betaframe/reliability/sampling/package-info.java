/** Estimates of the probability of failure by sampling, each with an honest interval. */
@NullMarked
package org.betaframe.reliability.sampling;

import org.jspecify.annotations.NullMarked;
