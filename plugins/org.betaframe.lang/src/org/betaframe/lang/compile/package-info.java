/** Turns documents into a study: links names, checks units, and keeps source positions. */
@NullMarked
package org.betaframe.lang.compile;

import org.jspecify.annotations.NullMarked;
