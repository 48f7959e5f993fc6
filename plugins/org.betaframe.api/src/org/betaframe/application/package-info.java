/** The one place where text is compiled and run, for every front end. */
@NullMarked
package org.betaframe.application;

import org.jspecify.annotations.NullMarked;
