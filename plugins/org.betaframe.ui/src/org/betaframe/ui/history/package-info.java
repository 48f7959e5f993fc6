/** A project under Git: its commits, and the results of its studies at each. */
@NullMarked
package org.betaframe.ui.history;

import org.jspecify.annotations.NullMarked;
