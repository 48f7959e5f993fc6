/** Limit states and their failure modes. */
@NullMarked
package org.betaframe.study.check;

import org.jspecify.annotations.NullMarked;
