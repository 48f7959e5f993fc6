package org.betaframe.engine.task;

import java.util.List;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.finding.Summary;

/**
 * What a method found for each limit: an answer, or else its sensitivity indices, or else its law.
 */
public record Findings(List<Answer> answers, List<Indices> indices, List<Summary> summaries) {
  public static Findings of(List<Answer> answers) {
    return new Findings(answers, List.of(), List.of());
  }
}
