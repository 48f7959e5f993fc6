/** Pictures as lists of marks, which are painted as SVG here and on a screen by the workbench. */
@NullMarked
package org.betaframe.report.drawing;

import org.jspecify.annotations.NullMarked;
