/** A plane frame whose numbers are slots of one parameter array, and what a solver answers. */
@NullMarked
package org.betaframe.mechanics.frame;

import org.jspecify.annotations.NullMarked;
