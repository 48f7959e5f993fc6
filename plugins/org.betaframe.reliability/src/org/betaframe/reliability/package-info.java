/** The limit state that every reliability method works on. */
@NullMarked
package org.betaframe.reliability;

import org.jspecify.annotations.NullMarked;
