/** What an expression of the language can stand for. */
@NullMarked
package org.betaframe.study.value;

import org.jspecify.annotations.NullMarked;
