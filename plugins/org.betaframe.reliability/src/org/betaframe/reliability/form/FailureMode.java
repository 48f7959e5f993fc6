package org.betaframe.reliability.form;

import java.util.List;
import org.betaframe.reliability.LimitState;

/**
 * One way to fail: the region where the margin and all conditions are at or below zero.
 *
 * @param conditions confine it to one piece of a formula, or stand for the other parts of a
 *     parallel system
 * @param guides smooth stand-ins for the branches of a margin that has kinks. The design point of
 *     each is a start for the search, so none needs to be exact.
 * @param clearance how far from the origin it is known not to fail, by a search of its own; 0 if
 *     there was none
 */
public record FailureMode(
    LimitState margin, List<LimitState> conditions, List<LimitState> guides, double clearance) {
  public static FailureMode of(LimitState margin) {
    return new FailureMode(margin, List.of(), List.of(), 0);
  }
}
