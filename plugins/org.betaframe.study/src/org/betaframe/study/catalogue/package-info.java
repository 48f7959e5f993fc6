/** The built-in types and functions: each one's parameters, help and meaning, stated once. */
@NullMarked
package org.betaframe.study.catalogue;

import org.jspecify.annotations.NullMarked;
