package org.betaframe.engine.schedule;

import java.util.List;
import org.betaframe.engine.task.Origin;

/**
 * What another machine needs, besides the text, to run some tasks of one analysis.
 *
 * @param limits the places of the limits that the tasks take, among those of the origin
 * @param prior whether the observations are left out
 */
record Order(Origin origin, List<Integer> limits, boolean prior, boolean scrutinised) {
  /** A task's partial result, with the units of progress that it counted. */
  record Done(Record partial, long units) {}
}
