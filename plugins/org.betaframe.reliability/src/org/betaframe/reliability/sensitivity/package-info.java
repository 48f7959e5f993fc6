/** Global sensitivity indices with their intervals. */
@NullMarked
package org.betaframe.reliability.sensitivity;

import org.jspecify.annotations.NullMarked;
