package org.betaframe.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.BySlices;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.Method;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.reliability.correction.Correction;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Maximum;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.system.Component;
import org.betaframe.reliability.system.SystemResult;
import org.betaframe.reliability.system.Systems;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseModel;
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.Caveat;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Turkstra's rule: each load in turn takes its largest value over the whole period, while the
 * others accompany it. The least β counts.
 *
 * <p>A load's law is that of one of its own durations. A companion that changes faster than the
 * leading load takes its largest value over the leading one's duration.
 *
 * @param loads the names of variables or of their groups
 * @param durations of each, in years
 */
public record TurkstraMethod(List<String> loads, List<Double> durations, double years)
    implements Method<BySlices.Slice, Findings>, BySlices {
  private static final FormMethod FORM = new FormMethod(FormMethod.Depth.NEAREST);

  @Override
  public String name() {
    return "turkstra";
  }

  @Override
  public boolean needsDesignPoint() {
    return true;
  }

  @Override
  public boolean hasOwnPeriod() {
    return true;
  }

  @Override
  public long cost() {
    return loads.size();
  }

  @Override
  public int sliceSize() {
    return Integer.MAX_VALUE;
  }

  @Override
  public @Nullable String objection(Analysis analysis, Case studyCase) {
    JointDistribution joint = studyCase.variables().joint();
    for (String load : loads) {
      BitSet own = studyCase.variables().named(load);
      if (own.stream().anyMatch(joint::isCorrelated)
          || studyCase.model().observations().change(own, joint)) {
        return "Turkstra's rule needs loads that are neither correlated nor observed, which "
            + load
            + " is; write it as the product of a part that lasts and a part that varies";
      }
    }
    return null;
  }

  @Override
  public Findings analyse(
      Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution) {
    List<List<Answer>> byLeader =
        execution.map(
            IntStream.range(0, loads.size()).boxed().toList(),
            leader -> {
              CaseModel model = led(prepared.model(), leader);
              return Judgement.of(
                      new AnalysisInput(FORM, model, input.limits(), input.scrutinised()),
                      prepared.with(model),
                      TaskExecutor.THREADS,
                      execution)
                  .answers();
            });
    return Findings.of(
        IntStream.range(0, input.limits().size())
            .mapToObj(
                i ->
                    least(
                        byLeader.stream()
                            .map(answers -> answers.get(i).about(prepared.variables()))
                            .toList(),
                        prepared.variables(),
                        execution))
            .toList());
  }

  private CaseModel led(CaseModel model, int leader) {
    Map<Integer, Variable> changed = new HashMap<>();
    for (int load = 0; load < loads.size(); load++) {
      double count =
          Math.max(1, (load == leader ? years : durations.get(leader)) / durations.get(load));
      IdentityHashMap<Distribution, Distribution> maxima = new IdentityHashMap<>();
      model.variables().named(loads.get(load)).stream()
          .forEach(
              index -> {
                Variable variable = model.variables().all().get(index);
                changed.put(
                    index,
                    variable.with(
                        "maximum of",
                        maxima.computeIfAbsent(
                            variable.distribution(), law -> Maximum.of(law, count))));
              });
    }
    return new CaseModel(
        model.variables().with(changed),
        model.requirements(),
        model.frameModel(),
        model.observations());
  }

  private Answer least(List<Answer> answers, Variables variables, Execution execution) {
    int leader =
        IntStream.range(0, answers.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        answers.get(i).finding().status() == Status.NO_FAILURES
                            ? Double.POSITIVE_INFINITY
                            : answers.get(i).cautiousBeta()))
            .orElseThrow();
    Answer least = answers.get(leader);
    Basis basis = least.basis();
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).finding() instanceof Finding.Reliability found) {
        basis = basis.withIndex(Basis.LEADING + loads.get(i), found.beta());
      }
    }
    long evaluations = answers.stream().mapToLong(Answer::evaluations).sum();
    return new Answer(least.finding(), evaluations, least.warnings(), basis)
        .with(together(answers, least, variables, execution), 0);
  }

  /**
   * The rule overlooks that failure may come in any of the combinations. They share what lasts, and
   * each has loads of its own.
   */
  private @Nullable Caveat together(
      List<Answer> answers, Answer least, Variables variables, Execution execution) {
    int n = variables.all().size();
    List<Component> planes = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      DesignPoint point = answers.get(i).designPoint();
      if (point != null) {
        double[] alpha = new double[n * (answers.size() + 1)];
        for (DesignPoint.Coordinate each : point.coordinates()) {
          alpha[each.index() + (loads.contains(each.variable().group()) ? n * (i + 1) : 0)] =
              each.alpha();
        }
        // A combination whose leading load the check does not feel is part of another.
        String leader = loads.get(i);
        if (point.coordinates().stream()
            .anyMatch(each -> each.alpha() != 0 && each.variable().group().equals(leader))) {
          System.arraycopy(
              variables.joint().toIndependent(Arrays.copyOf(alpha, n)), 0, alpha, 0, n);
          planes.add(Component.of(answers.get(i).cautiousBeta(), alpha));
        }
      }
    }
    return planes.size() > 1
            && Systems.series(planes, execution::stopIfCancelled) instanceof SystemResult.Solved all
            && least.cautiousBeta() - all.beta() > Correction.NOTABLE
        ? new Caveat(
            Caveat.Kind.CORRECTED,
            all.beta(),
            all.beta(),
            "failure is about as likely with another load leading: with that, β = "
                + Figures.fixed(all.beta(), 2))
        : null;
  }
}
