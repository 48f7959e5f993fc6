package org.betaframe.engine.method;

import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.study.finding.Answer;

/**
 * What follows every method that gives a β: the assumptions of each check are tested, and its
 * answer gets their caveat.
 */
public record Scrutiny(List<Answer> answers) implements BySlices {
  @Override
  public int sliceSize() {
    return SHARING_A_SOLVER;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    boolean nearestPoint =
        input.method() instanceof FormMethod form && form.depth() != FormMethod.Depth.SECOND_ORDER;
    Assumptions assumptions = new Assumptions(prepared, execution, nearestPoint);
    return Findings.of(
        IntStream.range(slice.from(), slice.to())
            .mapToObj(i -> assumptions.test(answers.get(i), input.limits().get(i)))
            .toList());
  }
}
