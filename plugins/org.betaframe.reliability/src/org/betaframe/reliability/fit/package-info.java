/** Distributions fitted to observations, and the tests of how well they fit. */
@NullMarked
package org.betaframe.reliability.fit;

import org.jspecify.annotations.NullMarked;
