/** Runs the tasks of a study on Apache Spark. Nothing depends on it. */
@NullMarked
package org.betaframe.spark;

import org.jspecify.annotations.NullMarked;
