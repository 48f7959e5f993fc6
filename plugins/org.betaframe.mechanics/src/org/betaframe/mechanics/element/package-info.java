/** The finite elements of plane frames, the loads on them and the forces along them. */
@NullMarked
package org.betaframe.mechanics.element;

import org.jspecify.annotations.NullMarked;
