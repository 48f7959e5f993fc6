/** The methods of analysis, and the scrutiny of their answers. */
@NullMarked
package org.betaframe.engine.method;

import org.jspecify.annotations.NullMarked;
