/** The drawing of a frame with its results, the same on a screen and in SVG. */
@NullMarked
package org.betaframe.report.elevation;

import org.jspecify.annotations.NullMarked;
