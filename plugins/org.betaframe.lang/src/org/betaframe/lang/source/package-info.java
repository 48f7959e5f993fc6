/** Files as people save them, read and parsed into documents. */
@NullMarked
package org.betaframe.lang.source;

import org.jspecify.annotations.NullMarked;
