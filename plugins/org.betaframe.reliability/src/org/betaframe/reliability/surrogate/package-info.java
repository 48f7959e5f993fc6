/** Active learning: a Gaussian process stands in for a limit state that is slow or rough. */
@NullMarked
package org.betaframe.reliability.surrogate;

import org.jspecify.annotations.NullMarked;
