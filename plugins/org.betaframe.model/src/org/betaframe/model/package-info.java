/** Writes the results of a study as an EMF model, for Sirius and other EMF tools. */
@NullMarked
package org.betaframe.model;

import org.jspecify.annotations.NullMarked;
