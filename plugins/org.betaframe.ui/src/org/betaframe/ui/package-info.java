/** Betaframe in the Eclipse workbench. */
@NullMarked
package org.betaframe.ui;

import org.jspecify.annotations.NullMarked;
