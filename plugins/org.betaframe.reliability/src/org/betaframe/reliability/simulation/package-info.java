/** Runs a model on blocks of random samples, alike on any number of threads. */
@NullMarked
package org.betaframe.reliability.simulation;

import org.jspecify.annotations.NullMarked;
