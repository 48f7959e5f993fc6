/** A plane frame whose numbers are slots of one parameter array, and what a solver answers. */
@NullMarked
package org.betaframe.mechanics.model;

import org.jspecify.annotations.NullMarked;
