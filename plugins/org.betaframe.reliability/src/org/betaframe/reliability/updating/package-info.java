/**
 * The law of the variables after observations, by Bayes's rule: its peaks, and samples with weights
 * around them.
 */
@NullMarked
package org.betaframe.reliability.updating;

import org.jspecify.annotations.NullMarked;
