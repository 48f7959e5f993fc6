/** The run of a whole study. */
@NullMarked
package org.betaframe.engine.schedule;

import org.jspecify.annotations.NullMarked;
