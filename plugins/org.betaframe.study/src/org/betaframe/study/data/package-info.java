/** Columns of numbers from spreadsheets, and the distributions that fit them. */
@NullMarked
package org.betaframe.study.data;

import org.jspecify.annotations.NullMarked;
