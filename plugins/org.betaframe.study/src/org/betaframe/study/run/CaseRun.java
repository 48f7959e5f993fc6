package org.betaframe.study.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Status;
import org.betaframe.study.structure.Element;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The analyses of one case, and those of its outputs that wait for none. */
final class CaseRun {
  /** For each analysis of the study, its results here. */
  final List<List<Result>> results;

  final List<List<Sensitivities>> sensitivities = new ArrayList<>();
  final Set<Analysis> deferred = new HashSet<>();
  final IdentityHashMap<Output, OutputValue> outputs = new IdentityHashMap<>();

  CaseRun(
      Study study, Case situation, Plan plan, Memory.@Nullable Visit memory, Execution execution) {
    Work work = new Work(new PreparedCase(situation, plan.shortcuts()), plan, memory, execution);
    List<List<Result>> found = new ArrayList<>();
    for (Analysis analysis : study.analyses()) {
      boolean covered = analysis.covers(situation.scenario());
      List<Result> own =
          covered && analysis.method().givesBeta() ? work.results(analysis) : List.of();
      List<Sensitivities> indices =
          covered && !analysis.method().givesBeta() ? work.sensitivities(analysis) : List.of();
      if (own == null || indices == null) {
        deferred.add(analysis);
      }
      found.add(own == null ? List.of() : own);
      sensitivities.add(indices == null ? List.of() : indices);
    }
    results = Comparison.warn(found);
    Evaluator evaluator = work.prepared.newEvaluator();
    for (Output output : situation.outputs()) {
      Expr formula = output.formula();
      execution.stopIfCancelled();
      if (formula == null || !formula.isPending()) {
        outputs.put(output, evaluate(output, formula, work.prepared, evaluator));
      }
    }
  }

  /** The units of work that an analysis has in a case. */
  static long cost(Analysis analysis, Case situation) {
    Method method = analysis.method();
    return method.cost()
        * (method.givesBeta()
            ? analysis.checksOf(situation).size()
            : analysis.covers(situation.scenario()) ? 1 : 0);
  }

  static OutputValue evaluate(
      Output output, @Nullable Expr formula, PreparedCase prepared, Evaluator evaluator) {
    Case situation = prepared.situation();
    Finding.NoAnswer absence = formula == null ? output.absence() : prepared.obstacle(formula);
    if (absence != null) {
      return new OutputValue(situation, output, absence.status(), null, absence.reason());
    }
    double value =
        output
            .unit()
            .count(evaluator.value(requireNonNull(formula), situation.variables().means()));
    List<String> breaches =
        Simplification.of(requireNonNull(formula)).assumptions().stream()
            .filter(each -> evaluator.value(each.margin(), situation.variables().means()) <= 0)
            .map(Requirement::breach)
            .distinct()
            .toList();
    return Double.isFinite(value)
        ? new OutputValue(situation, output, Status.OK, value + 0.0, "", breaches, List.of())
        : new OutputValue(
            situation, output, Status.UNDEFINED, null, "its formula has no finite value");
  }

  /** Runs or remembers analyses. It gives null for one that is long, unknown and not asked for. */
  private static final class Work {
    private final PreparedCase prepared;
    private final Case situation;
    private final Plan plan;
    private final Memory.@Nullable Visit memory;
    private final Execution execution;
    private @Nullable Fingerprints prints;

    Work(PreparedCase prepared, Plan plan, Memory.@Nullable Visit memory, Execution execution) {
      this.prepared = prepared;
      this.plan = plan;
      this.memory = memory;
      this.execution = execution;
      situation = prepared.situation();
    }

    @Nullable List<Result> results(Analysis analysis) {
      List<Check> checks = analysis.checksOf(situation);
      // Samples are shared by all checks. Searches are not, so each check is kept on its own.
      Collection<List<Check>> groups =
          checks.stream()
              .collect(
                  Collectors.groupingBy(
                      check -> analysis.method().isLong() ? "" : check.name(),
                      LinkedHashMap::new,
                      Collectors.toList()))
              .values();
      List<String> keys = groups.stream().map(group -> key(analysis, group, List.of())).toList();
      List<List<Check>> parts = List.copyOf(groups);
      List<Result> all =
          execution
              .map(
                  IntStream.range(0, parts.size()).boxed().toList(),
                  i -> results(analysis, parts.get(i), keys.get(i)))
              .stream()
              .flatMap(List::stream)
              .toList();
      return all.size() == checks.size() ? all : null;
    }

    private List<Result> results(Analysis analysis, List<Check> checks, String key) {
      List<Result> found = memory == null ? null : memory.results(key, analysis, situation, checks);
      if (found != null) {
        skip(analysis, analysis.method().cost() * checks.size());
      } else if (isLeftOut(analysis)) {
        return List.of();
      } else {
        found = Scrutiny.analyse(analysis, checks, prepared, execution);
      }
      if (memory != null) {
        memory.keepResults(key, found);
      }
      return found.stream().map(Scrutiny::explain).toList();
    }

    @Nullable List<Sensitivities> sensitivities(Analysis analysis) {
      String key =
          key(
              analysis,
              analysis.checksOf(situation),
              List.of(
                  analysis.checks(),
                  situation.outputs().stream()
                      .filter(output -> output.formula() == null || !output.formula().isPending())
                      .toList()));
      List<Sensitivities> found =
          memory == null ? null : memory.sensitivities(key, analysis, situation);
      if (found != null) {
        skip(analysis, analysis.method().cost());
      } else if (isLeftOut(analysis)) {
        return null;
      } else {
        found = analysis.method().sensitivities(analysis, prepared, execution);
      }
      if (memory != null) {
        memory.keepSensitivities(key, found);
      }
      return found;
    }

    private boolean isLeftOut(Analysis analysis) {
      return analysis.method().isLong() && !plan.longWork();
    }

    private void skip(Analysis analysis, long units) {
      execution.finished(isLeftOut(analysis) ? 0 : units);
    }

    private String key(Analysis analysis, List<Check> checks, List<?> more) {
      if (memory == null) {
        return "";
      }
      if (prints == null) {
        prints = new Fingerprints();
      }
      FrameModel model = situation.model();
      Structure structure = model.structure();
      // Resistances are in the checks' own formulas, so the sections are left out: they hold both.
      List<?> frame =
          checks.stream().anyMatch(check -> check.limit().margin().readsFrame()) || !more.isEmpty()
              ? List.of(
                  model.frame(),
                  model.parameters(),
                  structure.solver(),
                  structure.solver() instanceof Solver.Linear ? List.of() : model,
                  structure.nodes().stream().map(Element::name).toList())
              : List.of();
      return prints.of(
          List.of(
              analysis.method(),
              situation.variables(),
              situation.requirements(),
              frame,
              checks.stream()
                  .map(
                      check ->
                          List.of(
                              check.label(),
                              check.limit(),
                              check.target() != null
                                  && !(analysis.method() instanceof MonteCarloMethod)))
                  .toList(),
              more));
    }
  }
}
