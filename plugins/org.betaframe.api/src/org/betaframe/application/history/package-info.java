/** Studies as they were at a Git revision. */
@NullMarked
package org.betaframe.application.history;

import org.jspecify.annotations.NullMarked;
