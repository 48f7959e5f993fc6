/** Runs a study's analyses, in parallel and reproducibly. */
@NullMarked
package org.betaframe.study.run;

import org.jspecify.annotations.NullMarked;
