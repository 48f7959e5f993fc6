/** What a first-order β leaves out: other regions of failure, and curvature. */
@NullMarked
package org.betaframe.reliability.correction;

import org.jspecify.annotations.NullMarked;
