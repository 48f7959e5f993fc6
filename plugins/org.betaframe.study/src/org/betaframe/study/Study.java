package org.betaframe.study;

import java.util.List;

/**
 * Everything that a file asks for, with no names left to look up.
 *
 * @param title empty if the file has none
 * @param cases by sweep point, then by scenario, with {@code base} first
 */
public record Study(String title, List<Case> cases, List<Analysis> analyses) {
  public Study {
    cases = List.copyOf(cases);
    analyses = List.copyOf(analyses);
  }
}
