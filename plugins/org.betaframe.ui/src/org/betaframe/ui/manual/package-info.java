/** The manual, as pages for a browser. */
@NullMarked
package org.betaframe.ui.manual;

import org.jspecify.annotations.NullMarked;
