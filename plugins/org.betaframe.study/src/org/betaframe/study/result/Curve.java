package org.betaframe.study.result;

import java.util.List;
import org.betaframe.study.Case;
import org.betaframe.study.finding.Exhibit;

/**
 * A curve to plot, such as load against displacement.
 *
 * @param studyCase the case that it belongs to
 */
public record Curve(
    Case studyCase, String title, Exhibit.Column x, Exhibit.Column y, List<Event> events) {
  /**
   * What happens at one of its points.
   *
   * @param what as in "first yield"
   * @param member the name of the one in which it happens
   */
  public record Event(int point, String what, String member) {}
}
