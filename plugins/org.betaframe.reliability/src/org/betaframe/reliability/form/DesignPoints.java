package org.betaframe.reliability.form;

import java.util.List;

/**
 * The outcome of a search for several design points.
 *
 * @param governing the point with the least β, or the reason why there is none
 * @param all that point, then by distance each other that adds about a thousandth or more to pf;
 *     empty if the search failed
 */
public record DesignPoints(Search governing, List<Search.Found> all) {
  public DesignPoints {
    all = List.copyOf(all);
  }
}
