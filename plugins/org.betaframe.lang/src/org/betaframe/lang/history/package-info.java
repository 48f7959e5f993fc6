/** A study as it was at a revision in Git, and what has changed in its text. */
@NullMarked
package org.betaframe.lang.history;

import org.jspecify.annotations.NullMarked;
