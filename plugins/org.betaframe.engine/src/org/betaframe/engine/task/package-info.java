/** How a method is split into tasks, and who runs them. */
@NullMarked
package org.betaframe.engine.task;

import org.jspecify.annotations.NullMarked;
