package org.betaframe.engine.task;

import java.util.List;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Indices;

/** What a method found: an answer for each limit, or else the sensitivity indices of each. */
public record Findings(List<Answer> answers, List<Indices> indices) {
  public static Findings of(List<Answer> answers) {
    return new Findings(answers, List.of());
  }
}
