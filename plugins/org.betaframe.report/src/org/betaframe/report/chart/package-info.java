/** Charts, laid out by JFreeChart and recorded as pictures. */
@NullMarked
package org.betaframe.report.chart;

import org.jspecify.annotations.NullMarked;
