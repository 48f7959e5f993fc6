/** The values of expressions in one scope. */
@NullMarked
package org.betaframe.lang.evaluate;

import org.jspecify.annotations.NullMarked;
