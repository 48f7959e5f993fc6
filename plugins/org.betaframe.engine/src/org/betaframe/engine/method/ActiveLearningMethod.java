package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.reliability.surrogate.ActiveLearning;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Active learning, for each check on its own. */
public record ActiveLearningMethod(ActiveLearning plan)
    implements Method<BySlices.Slice, Findings>, BySlices {
  /** With more, a Gaussian process needs more points than sampling does. */
  private static final int MOST_VARIABLES = 30;

  @Override
  public String name() {
    return "active_learning";
  }

  @Override
  public boolean isLong() {
    return true;
  }

  @Override
  public Long randomSeed() {
    return plan.seed();
  }

  @Override
  public long cost() {
    return plan.budget();
  }

  @Override
  public int sliceSize() {
    return 1;
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    for (Check check : analysis.checksOf(studyCase)) {
      int variables = check.limit().margin().variables().cardinality();
      if (!studyCase.model().bearingOn(check.limit().margin()).isEmpty()) {
        return "active_learning cannot take the observations that bear on "
            + check.label()
            + "; use form or importance_sampling";
      }
      if (variables > MOST_VARIABLES) {
        return check.label()
            + " has "
            + variables
            + " variables, and active_learning takes at most "
            + MOST_VARIABLES
            + "; use subset";
      }
      if (plan.budget() <= ActiveLearning.leastBudget(variables)) {
        return "for the "
            + variables
            + " variables of "
            + check.label()
            + ", 'evaluations' must be above "
            + ActiveLearning.leastBudget(variables);
      }
    }
    return null;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    return Findings.of(
        List.of(answer(input.limits().get(slice.from()).limit(), prepared, execution)));
  }

  private Answer answer(Limit limit, PreparedCase prepared, Execution execution) {
    Finding obstacle = SampledModel.obstacle(limit.margin(), prepared);
    if (obstacle != null) {
      return Answer.of(obstacle, 0);
    }
    Subspace subspace = new Subspace(prepared.variables(), limit.margin());
    if (subspace.dimension() == 0) {
      return new SubsetMethod(100, plan.seed())
          .sample(limit, prepared, execution, Workers.caller());
    }
    List<List<Expr>> ways = new ArrayList<>();
    SmoothModes.of(limit, prepared.newEvaluator(), prepared.variables().means())
        .modes()
        .forEach(mode -> ways.add(mode.formulas()));
    prepared.rangeEnds(execution).stream()
        .map(end -> end.requirement().margin())
        .filter(subspace::holds)
        .forEach(margin -> ways.add(List.of(margin)));
    List<Expr> formulas = new ArrayList<>(List.of(limit.margin()));
    List<int[]> modes = new ArrayList<>();
    for (List<Expr> way : ways) {
      modes.add(IntStream.range(formulas.size(), formulas.size() + way.size()).toArray());
      formulas.addAll(way);
    }
    SampledModel model = new SampledModel(prepared, formulas, subspace, execution);
    Estimate estimate =
        execution.simulate(0, 1, workers -> plan.run(model.simulation(workers), modes, workers));
    Answer answer = Estimates.answer(estimate, null, 0);
    return estimate instanceof Estimate.NoFailures none
        ? new Answer(
            new Finding.NoAnswer(
                Status.NO_FAILURES,
                "the surrogate puts failure out of reach, so with 95 % confidence pf < "
                    + Figures.significant(none.upperBound(), 3)
                    + " and β > "
                    + Figures.fixed(none.leastBeta(), 2)),
            answer.evaluations(),
            answer.warnings(),
            answer.basis())
        : answer;
  }
}
