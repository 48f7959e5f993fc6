/** Resistance of reinforced concrete sections, with exact gradients. */
@NullMarked
package org.betaframe.mechanics.concrete;

import org.jspecify.annotations.NullMarked;
