/** A compiled study: its cases, variables, checks and outputs. All of it is immutable. */
@NullMarked
package org.betaframe.study;

import org.jspecify.annotations.NullMarked;
