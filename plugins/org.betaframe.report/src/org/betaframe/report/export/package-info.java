/** A case as input for other programs. */
@NullMarked
package org.betaframe.report.export;

import org.jspecify.annotations.NullMarked;
