/** The first-order reliability method: the search for design points. */
@NullMarked
package org.betaframe.reliability.form;

import org.jspecify.annotations.NullMarked;
