/** Random variables and their joint law. */
@NullMarked
package org.betaframe.study.variable;

import org.jspecify.annotations.NullMarked;
