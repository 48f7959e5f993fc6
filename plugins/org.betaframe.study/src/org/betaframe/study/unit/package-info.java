/** Dimensions, units and the way numbers are written for people. */
@NullMarked
package org.betaframe.study.unit;

import org.jspecify.annotations.NullMarked;
