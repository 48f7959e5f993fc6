package org.betaframe.engine.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.study.CaseModel;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The model of a case, with the work on its frame that all checks and threads share, done on first
 * use.
 */
public final class PreparedCase {
  private final CaseModel model;
  private @Nullable PreparedCase withoutFrame;
  private final FrameAnalyses analyses;
  private @Nullable FrameState atMean;

  private @Nullable List<RangeEnd> rangeEnds;
  private final Clearances clearances = new Clearances();
  private final boolean shortcuts;
  private final Posteriors posteriors;

  public PreparedCase(CaseModel model) {
    this(model, true);
  }

  /** Without {@code shortcuts} it takes the plain way, against which the fast paths are tested. */
  public PreparedCase(CaseModel model, boolean shortcuts) {
    this(model, shortcuts, new FrameAnalyses(model.frameModel()), new Posteriors(model));
  }

  private PreparedCase(
      CaseModel model, boolean shortcuts, FrameAnalyses analyses, Posteriors posteriors) {
    this.shortcuts = shortcuts;
    this.model = model;
    this.analyses = analyses;
    this.posteriors = posteriors;
  }

  /** Another model, to be evaluated in the same way. */
  public PreparedCase with(CaseModel other) {
    return new PreparedCase(other, shortcuts);
  }

  /** The law of the variables that these formulas feel, given what was observed. */
  public Posterior posterior(List<Expr> formulas, Execution execution) {
    return posteriors.of(formulas, execution);
  }

  /**
   * How likely the model finds the observations that bear on a formula, by the least likely of
   * them.
   */
  public double probabilityOfObservations(Expr formula, Execution execution) {
    return model.observations().updating(formula.variables(), variables().joint()).stream()
        .mapToDouble(Observations.Update::probability)
        .reduce(posterior(List.of(formula), execution).probability(), Math::min);
  }

  public CaseModel model() {
    return model;
  }

  public Variables variables() {
    return model.variables();
  }

  /**
   * The same for formulas that read no response, so that their results do not depend on the frame.
   */
  public synchronized PreparedCase withoutFrame() {
    if (withoutFrame == null) {
      withoutFrame =
          new PreparedCase(
              model.withoutFrame(), shortcuts, new FrameAnalyses(FrameModel.NONE), posteriors);
    }
    return withoutFrame;
  }

  /** A workspace for one thread. */
  public Evaluator newEvaluator() {
    return new Evaluator(this, analyses::newSolver, analyses.varying());
  }

  /** A workspace for one thread and very many points, which is worth some work in advance. */
  public Evaluator newQuickEvaluator() {
    return shortcuts
        ? new Evaluator(
            this,
            () -> analyses.newQuickSolver(variables()),
            factor -> analyses.newQuickFactor(factor, variables()),
            analyses.varying())
        : newEvaluator();
  }

  /**
   * A workspace for points at which all variables but these are at their means; null if the usual
   * one is as quick.
   */
  public @Nullable Evaluator newEvaluatorOf(BitSet moving) {
    // The frame's own nominal values are by the declared laws.
    int[] slots =
        analyses.reachedBy(
            model.observations().direct().stream()
                .mapToInt(Observations.Update::index)
                .collect(() -> (BitSet) moving.clone(), BitSet::set, BitSet::or));
    FrameSolver solver = analyses.newSolverOf(slots);
    return solver == null ? null : new Evaluator(this, () -> solver, slots);
  }

  public synchronized List<RangeEnd> rangeEnds(Execution execution) {
    if (rangeEnds == null) {
      rangeEnds = RangeEnd.of(model, newEvaluator(), execution);
    }
    return rangeEnds;
  }

  /** A distance from the median within which the margin of a mode is known not to fail. */
  public double clearance(Expr margin, Tape tape, Execution execution) {
    return shortcuts ? clearances.of(tape, margin, this, execution) : 0;
  }

  /** How many samples a method that runs on every save may draw to check a result. */
  public int affordableSamples(Expr formula) {
    Solver solver = model.frameModel().solver();
    List<Response> responses = responses(formula);
    if (responses.contains(Response.Overall.COLLAPSE_FACTOR)
        || (!responses.isEmpty() && solver.isLayered())) {
      return 256;
    }
    return responses.stream().anyMatch(Response.Overall.class::isInstance) ? 512 : 2048;
  }

  /**
   * Whether slopes tell which variables a formula feels: it reads a linear frame, which cannot
   * fall.
   */
  public boolean mayHoldVariables(Expr formula) {
    return shortcuts
        && formula.readsFrame()
        && model.frameModel().solver().isLinear()
        && responses(formula).stream().noneMatch(Response.Overall.class::isInstance);
  }

  boolean takesShortcuts() {
    return shortcuts;
  }

  FrameAnalyses analyses() {
    return analyses;
  }

  /**
   * Why a formula has no value: it reads a frame that cannot stand. Null if nothing is wrong. A
   * collapse is no obstacle to the margin of a check, which it makes negative.
   */
  public Finding.@Nullable NoAnswer obstacle(Expr formula) {
    List<Response> responses = responses(formula);
    Finding.NoAnswer obstacle = obstacle(responses, !responses.contains(Response.Overall.STANDING));
    return obstacle == null && formula.operation() instanceof Operation.Reading reading
        ? boundless(reading.response())
        : obstacle;
  }

  private synchronized Finding.@Nullable NoAnswer boundless(Response response) {
    if (!Double.isInfinite(requireNonNull(atMean).value(response))) {
      return null;
    }
    return new Finding.NoAnswer(
        Status.UNDEFINED,
        response == Response.Overall.CRITICAL_FACTOR
            ? "no member is compressed, so no multiple of the loads buckles the frame"
            : "no multiple of the loads makes the frame collapse; an elastic section never yields");
  }

  /**
   * What to report of a margin for which a method found no answer: a collapse if the frame falls
   * with each variable at its mean, and else that the method did not converge.
   */
  public Finding.NoAnswer unanswered(Expr margin, String reason) {
    Finding.NoAnswer obstacle = obstacle(responses(margin), true);
    return obstacle == null ? new Finding.NoAnswer(Status.NOT_CONVERGED, reason) : obstacle;
  }

  private static List<Response> responses(Expr formula) {
    return formula.readsFrame() ? new Tape(List.of(formula)).responses() : List.of();
  }

  private synchronized Finding.@Nullable NoAnswer obstacle(
      List<Response> responses, boolean collapseCounts) {
    for (Response response : responses) {
      if (atMean == null) {
        atMean =
            new FrameState(
                model.frameModel(),
                analyses,
                analyses::newSolver,
                analyses::newFactor,
                analyses.varying());
      }
      Outcome outcome = atMean.outcome(response);
      if (outcome instanceof Outcome.Collapse collapse) {
        if (collapseCounts) {
          return new Finding.NoAnswer(
              Status.COLLAPSE,
              describe(
                  collapse,
                  collapse.cause() == Outcome.Cause.SLACK ? Double.NaN : atMean.reserve()));
        }
      } else if (!(outcome instanceof Outcome.Solved)) {
        return describe(outcome);
      }
    }
    return null;
  }

  private String describe(Outcome.Collapse collapse, double reserve) {
    String member = model.frameModel().members().get(collapse.member());
    String event =
        switch (collapse.cause()) {
          case BUCKLING -> "the frame buckles, with " + member + " worst affected";
          case LIMIT_POINT -> "the frame loses its stability, with " + member + " worst affected";
          case CRUSHING -> "the concrete of " + member + " crushes";
          case RUPTURE -> "the steel of " + member + " ruptures";
          case SLACK -> "the tie " + member + " goes slack, and then the frame is a mechanism";
        };
    return Double.isNaN(reserve)
        ? event
        : event + "; it carries " + Figures.significant(reserve, 3) + " times its mean loads";
  }

  private Finding.NoAnswer describe(Outcome outcome) {
    if (outcome instanceof Outcome.Mechanism mechanism) {
      String movement = mechanism.freedom().movement();
      String node = model.frameModel().nodes().get(mechanism.node());
      return new Finding.NoAnswer(
          Status.MECHANISM, "node " + node + " can " + movement + " without straining the frame");
    }
    return new Finding.NoAnswer(
        Status.NOT_CONVERGED,
        outcome instanceof Outcome.GaveUp failure
            ? "the solver gave up, which does not show collapse: " + failure.reason()
            : "the frame cannot be solved: " + ((Outcome.NonPhysical) outcome).reason());
  }
}
