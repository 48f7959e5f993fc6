package org.betaframe.reliability.form;

import java.util.List;

/**
 * The outcome of a search for design points.
 *
 * @param governing the point with the least β, or the reason why there is none
 * @param all that point, then by distance each other that adds to pf; empty if the search failed
 * @param strays near points that fail, or have no value, and that no design point accounts for.
 *     Only sampling can tell what they add to pf.
 * @param atRangeEnd about how far away failure lies along the end of a range, where searches stop;
 *     infinite if none led there
 */
public record DesignPoints(
    Search governing, List<Search.Found> all, List<Search.Found> strays, double atRangeEnd) {
  public DesignPoints {
    all = List.copyOf(all);
    strays = List.copyOf(strays);
  }
}
