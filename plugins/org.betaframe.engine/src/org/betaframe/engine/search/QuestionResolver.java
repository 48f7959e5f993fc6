package org.betaframe.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.check.Check;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Question;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.question.LetSearch;
import org.betaframe.study.question.Lookup;
import org.betaframe.study.question.Statistic;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Answers the {@link Question}s of one output, and gathers what they have to say besides a number.
 */
public final class QuestionResolver {
  /** Where results come from. */
  public interface ResultSource {
    /** Those that the run already has; null if the case is not one of the study's own. */
    @Nullable List<Result> known(Case studyCase, Analysis analysis);

    /**
     * Analyses some checks now. Unless it is {@code scrutinised}, a result has its β but no
     * caveats.
     */
    List<Result> analyse(
        Case studyCase,
        @Nullable CaseRecipe recipe,
        PreparedCase prepared,
        Analysis analysis,
        List<Check> checks,
        boolean scrutinised);

    /** Whether sampling and searches may run. */
    boolean allowsLongWork();

    Execution execution();
  }

  private record Asked(String analysis, String check) {}

  private final CaseSource cases;
  private final ResultSource results;
  private final boolean scrutinised;
  private final IdentityHashMap<Case, Map<Asked, List<Result>>> asked = new IdentityHashMap<>();
  private final IdentityHashMap<Case, PreparedCase> prepared = new IdentityHashMap<>();
  private final IdentityHashMap<Question, Double> answers = new IdentityHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<OutputValue.Minimum> minima = new ArrayList<>();
  private boolean searched;

  public QuestionResolver(CaseSource cases, ResultSource results) {
    this(cases, results, true);
  }

  private QuestionResolver(CaseSource cases, ResultSource results, boolean scrutinised) {
    this.cases = cases;
    this.results = results;
    this.scrutinised = scrutinised;
  }

  /**
   * The formula with the answer to each of its questions in its place.
   *
   * @throws UndefinedException if one has none
   */
  public Expr answered(Expr formula) {
    return Interner.replaceLeaves(
        formula,
        leaf ->
            leaf.operation() instanceof Operation.Pending pending
                ? Expr.constant(answer(pending.question()))
                : leaf);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<OutputValue.Minimum> minima() {
    return List.copyOf(minima);
  }

  /** Whether it took long work, so that the answer is worth keeping. */
  public boolean hasSearched() {
    return searched;
  }

  private double answer(Question question) {
    results.execution().stopIfCancelled();
    Double answer = answers.get(question);
    if (answer == null) {
      if (question instanceof Statistic statistic) {
        answer =
            new SampledFigures(
                    statistic, cases.caseOf(statistic.key()).model(), this, results.execution())
                .answer();
      } else {
        answer =
            question instanceof Lookup lookup
                ? lookUp(lookup)
                : new LetSearches((LetSearch) question, this).answer();
      }
      answers.put(question, answer);
    }
    return answer;
  }

  private double lookUp(Lookup lookup) {
    Finding.NoAnswer first = null;
    for (Analysis analysis : lookup.analyses()) {
      Result result = result(lookup, analysis);
      Finding.NoAnswer absence = ResultFigures.absence(lookup, result);
      if (absence == null) {
        if (first != null) {
          warn(
              "where '"
                  + lookup.analyses().get(0).name()
                  + "' has no answer, that of '"
                  + analysis.name()
                  + "' is used");
        }
        if (!result.warnings().isEmpty()) {
          warn("it rests on a result of '" + analysis.name() + "' that has a warning");
        }
        return ResultFigures.of(lookup, result, this::warn);
      }
      first = first == null ? absence : first;
    }
    throw new UndefinedException(
        requireNonNull(first).status(),
        lookup.label() + " in " + lookup.key().scenario() + " " + first.reason());
  }

  /** The result of an analysis for a check, which is run now if it has not been. */
  private Result result(Lookup lookup, Analysis analysis) {
    Case studyCase = cases.caseOf(lookup.key());
    List<Result> found = results.known(studyCase, analysis);
    if (found == null) {
      if (analysis.method().isLong()) {
        startSearch();
      }
      found =
          asked
              .computeIfAbsent(studyCase, unused -> new HashMap<>())
              .computeIfAbsent(
                  new Asked(analysis.name(), lookup.check()),
                  unused ->
                      results.analyse(
                          studyCase,
                          cases.recipeOf(lookup.key()),
                          prepared.computeIfAbsent(
                              studyCase, each -> new PreparedCase(each.model())),
                          analysis,
                          studyCase.checks().stream()
                              .filter(each -> each.name().equals(lookup.check()))
                              .toList(),
                          scrutinised));
    }
    return found.stream()
        .filter(
            result ->
                result.check().name().equals(lookup.check())
                    && result.check().label().equals(lookup.label()))
        .findFirst()
        .orElseThrow(
            () ->
                new UndefinedException(
                    Status.NOT_RUN,
                    "it needs the analysis '" + analysis.name() + "', which runs on request"));
  }

  /** Announces long work, and refuses it in a run that leaves such work out. */
  void startSearch() {
    if (!results.allowsLongWork()) {
      throw new UndefinedException(Status.NOT_RUN, "it needs a search, which runs on request");
    }
    searched = true;
  }

  /**
   * The value of a quoted expression under other values of some lets. Only the {@code last} trial's
   * warnings are kept.
   */
  double trial(int quotation, Map<String, Quantity> values, boolean last) {
    results.execution().stopIfCancelled();
    CaseSource.Trial trial = cases.trial(quotation, values);
    QuestionResolver inner = new QuestionResolver(trial.source(), results, scrutinised && last);
    double value = inner.answered(trial.formula()).atMean();
    if (last) {
      warnings.addAll(inner.warnings);
    }
    return value;
  }

  void warn(String clause) {
    warnings.add(clause);
  }

  void report(List<OutputValue.Minimum> found) {
    minima.addAll(found);
  }
}
