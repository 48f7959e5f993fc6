/** What changed between two runs of a study. */
@NullMarked
package org.betaframe.report.diff;

import org.jspecify.annotations.NullMarked;
