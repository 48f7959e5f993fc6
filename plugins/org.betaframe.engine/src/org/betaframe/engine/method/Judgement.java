package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.engine.task.Procedure;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.study.CaseModel;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;

/**
 * A method's findings with all that follows any method: its checks' assumptions are tested, and
 * observations are taken into account.
 */
public final class Judgement {
  private Judgement() {}

  public static Findings of(
      AnalysisInput input, PreparedCase prepared, TaskExecutor executor, Execution execution) {
    Method<?, ?> method = (Method<?, ?>) input.method();
    Procedure<?, ?> conditional = method.givenObservations();
    Map<Boolean, List<NamedLimit>> parts =
        input.limits().stream()
            .collect(
                Collectors.partitioningBy(
                    each ->
                        conditional != null && !input.model().bearingOn(each.margin()).isEmpty()));
    List<NamedLimit> observed = Objects.requireNonNull(parts.get(true));
    if (conditional == null || observed.isEmpty()) {
      return plain(input, prepared, executor, execution);
    }
    List<NamedLimit> others = Objects.requireNonNull(parts.get(false));
    Iterator<Answer> given =
        executor
            .complete(conditional, input.with(observed), prepared, execution)
            .answers()
            .iterator();
    Iterator<Answer> rest =
        others.isEmpty()
            ? Collections.emptyIterator()
            : plain(input.with(others), prepared, executor, execution).answers().iterator();
    return Findings.of(
        input.limits().stream()
            .map(each -> (input.model().bearingOn(each.margin()).isEmpty() ? rest : given).next())
            .toList());
  }

  private static Findings plain(
      AnalysisInput input, PreparedCase prepared, TaskExecutor executor, Execution execution) {
    Method<?, ?> method = (Method<?, ?>) input.method();
    Findings found = executor.complete(method, input, prepared, execution);
    // A method with a period of its own tests the assumptions under its own laws.
    boolean simplified = input.limits().stream().anyMatch(each -> each.limit().hasAssumptions());
    return input.scrutinised() && method.givesBeta() && !method.hasOwnPeriod() && simplified
        ? executor.complete(new Scrutiny(found.answers()), input, prepared, execution)
        : found;
  }

  /**
   * The same, with each β that observations change set beside the one before them, and doubted if
   * they are almost impossible.
   */
  public static Findings withPrior(
      AnalysisInput input, PreparedCase prepared, TaskExecutor executor, Execution execution) {
    Findings found = of(input, prepared, executor, execution);
    CaseModel model = input.model();
    Predicate<NamedLimit> changed =
        each -> model.observations().change(each.margin().variables(), model.variables().joint());
    if (model.observations().isEmpty()
        || !input.scrutinised()
        || !input.method().givesBeta()
        || input.limits().stream().noneMatch(changed)) {
      return found;
    }
    CaseModel prior = model.prior();
    Iterator<Answer> before =
        execution
            .<Findings>portion(
                0,
                uncounted ->
                    of(
                        new AnalysisInput(
                            input.method(),
                            prior,
                            input.limits().stream().filter(changed).toList(),
                            false),
                        prepared.with(prior),
                        executor,
                        uncounted))
            .answers()
            .iterator();
    List<Answer> answers = new ArrayList<>(found.answers());
    for (int i = 0; i < answers.size(); i++) {
      if (changed.test(input.limits().get(i))) {
        Answer answer = answers.get(i);
        if (before.next().finding() instanceof Finding.Reliability earlier) {
          answer = answer.with(answer.basis().withIndex(Basis.PRIOR, earlier.beta()));
        }
        double probability =
            prepared.probabilityOfObservations(input.limits().get(i).margin(), execution);
        answers.set(
            i,
            probability < Observation.SURPRISING && !answer.finding().status().isUnanswered()
                ? answer.with(
                    new Caveat(
                        Caveat.Kind.DOUBTED,
                        answer.cautiousBeta(),
                        Double.NEGATIVE_INFINITY,
                        Observations.doubt(probability)),
                    0)
                : answer);
      }
    }
    return Findings.of(answers);
  }
}
