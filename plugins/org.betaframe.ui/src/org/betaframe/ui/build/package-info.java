/** Turns saved studies into markers. */
@NullMarked
package org.betaframe.ui.build;

import org.jspecify.annotations.NullMarked;
