/** Cross-sections integrated over their depth. */
@NullMarked
package org.betaframe.mechanics.section;

import org.jspecify.annotations.NullMarked;
