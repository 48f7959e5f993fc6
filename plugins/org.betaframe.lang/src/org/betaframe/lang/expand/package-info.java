/** The cases of a study: each scenario at each sweep point, with its frame, checks and outputs. */
@NullMarked
package org.betaframe.lang.expand;

import org.jspecify.annotations.NullMarked;
