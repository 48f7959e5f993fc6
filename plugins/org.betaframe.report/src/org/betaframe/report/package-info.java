/** Results as text and as data. */
@NullMarked
package org.betaframe.report;

import org.jspecify.annotations.NullMarked;
