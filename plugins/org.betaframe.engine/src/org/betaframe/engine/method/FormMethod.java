package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.engine.evaluate.Evaluator;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.engine.task.Procedure;
import org.betaframe.study.finding.Answer;

/** FORM and SORM, on each check in the variables that reach it. */
public record FormMethod(Depth depth) implements Method<BySlices.Slice, Findings>, BySlices {
  /** How far the method goes. */
  public enum Depth {
    NEAREST,
    ALL_POINTS,
    SECOND_ORDER
  }

  @Override
  public Procedure<?, ?> givenObservations() {
    return new ConditionalMethod(ConditionalMethod.Way.FIRST_ORDER, 0, 0);
  }

  @Override
  public String name() {
    return depth == Depth.SECOND_ORDER ? "sorm" : "form";
  }

  @Override
  public boolean needsDesignPoint() {
    return true;
  }

  @Override
  public int sliceSize() {
    return SHARING_A_SOLVER;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    Evaluator evaluator = prepared.newQuickEvaluator();
    List<Answer> answers = new ArrayList<>();
    for (NamedLimit check : slice.of(input.limits())) {
      Approximation approximation = new Approximation(check, prepared, evaluator, execution, depth);
      answers.add(input.scrutinised() ? approximation.corrected() : approximation.answer());
      execution.finished(1);
    }
    return Findings.of(answers);
  }
}
