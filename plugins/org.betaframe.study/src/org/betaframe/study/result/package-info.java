/** What a run found. Markers, reports and drawings all read this. */
@NullMarked
package org.betaframe.study.result;

import org.jspecify.annotations.NullMarked;
