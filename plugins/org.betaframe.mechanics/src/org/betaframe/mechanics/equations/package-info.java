/**
 * The finite-element core: numbering, constraints, assembly, factorisation and the adjoint method.
 * It knows no frames.
 */
@NullMarked
package org.betaframe.mechanics.equations;

import org.jspecify.annotations.NullMarked;
