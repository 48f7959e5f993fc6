/** What was measured on a structure, and what it has survived. */
@NullMarked
package org.betaframe.study.observation;

import org.jspecify.annotations.NullMarked;
