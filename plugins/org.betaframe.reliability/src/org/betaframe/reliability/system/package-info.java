/** Series and parallel systems of linearised components. */
@NullMarked
package org.betaframe.reliability.system;

import org.jspecify.annotations.NullMarked;
