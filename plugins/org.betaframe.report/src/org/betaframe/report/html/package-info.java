/** A whole study as one page, to hand to a checker. */
@NullMarked
package org.betaframe.report.html;

import org.jspecify.annotations.NullMarked;
