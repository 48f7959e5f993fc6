/** Results kept under a digest of their input. */
@NullMarked
package org.betaframe.engine.cache;

import org.jspecify.annotations.NullMarked;
