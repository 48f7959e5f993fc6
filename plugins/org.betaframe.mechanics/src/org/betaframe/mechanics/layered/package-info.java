/** Stress–strain laws, and cross-sections integrated over their depth. */
@NullMarked
package org.betaframe.mechanics.layered;

import org.jspecify.annotations.NullMarked;
