/** Searches over the values of lets: minima, roots and jumps. */
@NullMarked
package org.betaframe.study.search;

import org.jspecify.annotations.NullMarked;
