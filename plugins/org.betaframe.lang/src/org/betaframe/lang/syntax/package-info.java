/** Text as tokens: names, numbers, units, and the signs that word processors put in. */
@NullMarked
package org.betaframe.lang.syntax;

import org.jspecify.annotations.NullMarked;
