/** The margin of a result, worked through step by step so that a reader can repeat it. */
@NullMarked
package org.betaframe.application.working;

import org.jspecify.annotations.NullMarked;
