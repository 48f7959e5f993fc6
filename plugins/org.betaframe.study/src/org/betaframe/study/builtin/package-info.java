/** The entries of the catalogue, by subject. */
@NullMarked
package org.betaframe.study.builtin;

import org.jspecify.annotations.NullMarked;
