/** What a new user meets first: the perspective, the wizards and the examples. */
@NullMarked
package org.betaframe.ui.start;

import org.jspecify.annotations.NullMarked;
