/** The grammar of .frame files and its Xtext set-up. */
@NullMarked
package org.betaframe.lang;

import org.jspecify.annotations.NullMarked;
