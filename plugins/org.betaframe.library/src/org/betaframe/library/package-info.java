/** The built-in types and functions, and the files that a study can import. */
@NullMarked
package org.betaframe.library;

import org.jspecify.annotations.NullMarked;
