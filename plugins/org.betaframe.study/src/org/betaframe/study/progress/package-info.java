/** How a caller follows and stops work that runs on other threads. */
@NullMarked
package org.betaframe.study.progress;

import org.jspecify.annotations.NullMarked;
