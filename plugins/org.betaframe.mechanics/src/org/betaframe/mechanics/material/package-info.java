/** Stress–strain laws, with their derivatives by the strengths and moduli. */
@NullMarked
package org.betaframe.mechanics.material;

import org.jspecify.annotations.NullMarked;
