/** Turns saved studies into results and markers. */
@NullMarked
package org.betaframe.ui.build;

import org.jspecify.annotations.NullMarked;
