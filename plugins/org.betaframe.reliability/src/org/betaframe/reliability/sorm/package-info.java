/** The second-order reliability method. */
@NullMarked
package org.betaframe.reliability.sorm;

import org.jspecify.annotations.NullMarked;
