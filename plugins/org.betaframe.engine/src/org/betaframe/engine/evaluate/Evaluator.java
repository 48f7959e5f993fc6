package org.betaframe.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.LoadFactor;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the formulas of a case, on one thread. They share one solver, so formulas at the same
 * point share one solution. A point holds every variable of the case. A formula is NaN where the
 * frame that it reads has no solution, but the margin of a check is negative where it collapses.
 */
public final class Evaluator {
  private static final double[] UNIT_WEIGHT = {1};

  private final PreparedCase prepared;
  private @Nullable FrameState frame;

  private final Supplier<FrameSolver> solvers;
  private final Function<Response.Overall, LoadFactor> factors;

  /** The slots of the frame that follow the point. */
  private final int[] varying;

  Evaluator(PreparedCase prepared, Supplier<FrameSolver> solvers, int[] varying) {
    this(prepared, solvers, prepared.analyses()::newFactor, varying);
  }

  Evaluator(
      PreparedCase prepared,
      Supplier<FrameSolver> solvers,
      Function<Response.Overall, LoadFactor> factors,
      int[] varying) {
    this.factors = factors;
    this.varying = varying;
    this.solvers = solvers;
    this.prepared = prepared;
  }

  /** For a single use; {@link #compile} a formula that is needed at many points. */
  public double value(Expr formula, double[] point) {
    return compile(formula).value(point);
  }

  public Compiled compile(Expr formula) {
    return new Compiled(new Tape(List.of(formula)));
  }

  private FrameState frame() {
    if (frame == null) {
      frame =
          new FrameState(
              prepared.model().frameModel(), prepared.analyses(), solvers, factors, varying);
    }
    return frame;
  }

  /** A formula that is ready for the inner loop. */
  public final class Compiled {
    private final Tape tape;
    private final List<Response> responses;
    private final double[] slopes;

    /** The place among the responses of the one that tells of collapse, or −1. */
    private final int standing;

    private boolean collapsed;

    private Compiled(Tape tape) {
      this.tape = tape;
      responses = tape.responses();
      slopes = new double[responses.size()];
      standing = responses.indexOf(Response.Overall.STANDING);
    }

    /** Whether the last value was that of a check on a frame that had collapsed. */
    public boolean collapsed() {
      return collapsed;
    }

    public double value(double[] point) {
      return forward(point, false) ? tape.value(0) : Double.NaN;
    }

    /** Returns the value, and overwrites {@code gradient} with its exact gradient. */
    public double valueAndGradient(double[] point, double[] gradient) {
      if (!forward(point, true)) {
        Arrays.fill(gradient, Double.NaN);
        return Double.NaN;
      }
      Arrays.fill(gradient, 0);
      tape.backward(UNIT_WEIGHT, gradient);
      if (slopes.length > 0) {
        for (int i = 0; i < slopes.length; i++) {
          slopes[i] = tape.slopeByResponse(i);
        }
        frame().addGradient(responses, slopes, gradient);
      }
      return tape.value(0);
    }

    private boolean forward(double[] point, boolean differentiate) {
      if (slopes.length > 0) {
        FrameState state = frame();
        state.moveTo(point, differentiate);
        collapsed =
            standing >= 0 && state.outcome(Response.Overall.STANDING) instanceof Outcome.Collapse;
        for (int i = 0; i < slopes.length; i++) {
          Response response = responses.get(i);
          if (!collapsed && !(state.outcome(response) instanceof Outcome.Solved)) {
            return false;
          }
          tape.setResponse(i, state.value(response));
        }
      }
      tape.forward(point, differentiate);
      return true;
    }

    /** The registers of the last evaluation. */
    public Tape tape() {
      return tape;
    }
  }
}
