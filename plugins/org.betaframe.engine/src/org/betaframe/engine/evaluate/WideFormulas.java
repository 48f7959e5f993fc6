package org.betaframe.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.mechanics.model.Outcome;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.solver.FrameSolver;
import org.betaframe.mechanics.solver.linear.Influences;
import org.betaframe.mechanics.solver.linear.ReducedAnalysis;
import org.betaframe.reliability.simulation.Samples;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.expression.WideTape;
import org.betaframe.study.structure.FrameModel;
import org.jspecify.annotations.Nullable;

/** Formulas of a case with a linear frame or none, at rows of samples. Immutable. */
final class WideFormulas {
  /** The numbers that one thread's rows may hold, so that they stay in the processor's cache. */
  private static final int CAPACITY = 1 << 17;

  private final PreparedCase prepared;
  private final List<Expr> formulas;
  private final Tape plan;
  private final int width;
  private final @Nullable Influences influences;

  private WideFormulas(PreparedCase prepared, List<Expr> formulas, Tape plan) {
    this.prepared = prepared;
    this.formulas = formulas;
    this.plan = plan;
    width = Math.max(8, Math.min(Samples.WIDTH, CAPACITY / plan.nodes().size()));
    ReducedAnalysis reduced =
        plan.responses().isEmpty() ? null : prepared.analyses().reduced(prepared.variables());
    influences = reduced == null ? null : reduced.influences(plan.responses());
  }

  /** Null if they read a frame that can collapse. What they have in common is evaluated once. */
  static @Nullable WideFormulas of(PreparedCase prepared, List<Expr> formulas) {
    List<Expr> shared = formulas.stream().map(new Interner()::intern).toList();
    Tape plan = new Tape(shared);
    boolean linear =
        plan.responses().isEmpty()
            || (prepared.model().frameModel().solver().isLinear()
                && plan.responses().stream().noneMatch(Response.Overall.class::isInstance));
    return linear && prepared.takesShortcuts() ? new WideFormulas(prepared, shared, plan) : null;
  }

  /** A workspace for one thread. */
  final class Rows {
    private final WideTape tape = new WideTape(formulas, plan.nodes(), width);
    private final double[][] responses =
        plan.responses().stream().map(tape::response).toArray(double[][]::new);
    private final int[] varying;
    private final double[] parameters;
    private final WideTape frame;
    private final double[][] bySlot;
    private final Influences.@Nullable Block block =
        influences == null ? null : influences.newBlock(width);
    private final boolean[] unsolved = new boolean[width];
    private @Nullable FrameSolver solver;

    Rows() {
      FrameModel model = prepared.model().frameModel();
      varying = responses.length == 0 ? new int[0] : model.varying().stream().toArray();
      parameters = model.parametersAtMean();
      List<Expr> slots = IntStream.of(varying).mapToObj(model.parameters()::get).toList();
      frame = new WideTape(slots, new Tape(slots).nodes(), width);
      bySlot = new double[parameters.length][];
      for (int i = 0; i < varying.length; i++) {
        bySlot[varying[i]] = frame.values(i);
      }
    }

    int width() {
      return width;
    }

    /**
     * Evaluates up to {@link #width} samples, from a place in rows that hold a subspace's
     * variables.
     */
    void evaluate(Subspace subspace, double[][] x, int from, int count) {
      for (int i = 0; i < x.length; i++) {
        tape.setVariable(subspace.index(i), x[i], from, count);
        frame.setVariable(subspace.index(i), x[i], from, count);
      }
      if (responses.length > 0) {
        respond(count);
      }
      tape.forward(count);
      for (int s = 0; s < count; s++) {
        for (int k = 0; unsolved[s] && k < formulas.size(); k++) {
          if (formulas.get(k).readsFrame()) {
            tape.values(k)[s] = Double.NaN;
          }
        }
      }
    }

    double[] values(int formula) {
      return tape.values(formula);
    }

    private void respond(int count) {
      frame.forward(count);
      if (block == null) {
        Arrays.fill(unsolved, true);
      } else {
        block.solve(bySlot, count, unsolved);
      }
      for (int r = 0; block != null && r < responses.length; r++) {
        block.values(r, count, responses[r]);
      }
      for (int s = 0; s < count; s++) {
        if (unsolved[s]) {
          unsolved[s] = !solveAlone(s);
        }
      }
    }

    private boolean solveAlone(int sample) {
      if (solver == null) {
        solver = prepared.analyses().newQuickSolver(prepared.variables());
      }
      boolean solved = solver.solve(parameters(sample)) instanceof Outcome.Solved;
      for (int r = 0; solved && r < responses.length; r++) {
        responses[r][sample] = solver.value(plan.responses().get(r));
      }
      return solved;
    }

    private double[] parameters(int sample) {
      for (int i = 0; i < varying.length; i++) {
        parameters[varying[i]] = frame.values(i)[sample];
      }
      return parameters;
    }
  }
}
