/** Places in a user's text, and what is wrong there. */
@NullMarked
package org.betaframe.study.input;

import org.jspecify.annotations.NullMarked;
