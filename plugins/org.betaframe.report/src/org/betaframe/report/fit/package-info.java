/** Fitted distributions as tables, data and charts. */
@NullMarked
package org.betaframe.report.fit;

import org.jspecify.annotations.NullMarked;
