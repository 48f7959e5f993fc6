package org.betaframe.engine.evaluate;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.Samples;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.jspecify.annotations.Nullable;

/** Formulas of one case as the sampling methods see them: one sample of the frame serves all. */
public final class SampledModel {
  private final PreparedCase prepared;
  private final List<Expr> formulas;
  private final Subspace subspace;
  private final Execution execution;
  private final List<Expr> requirements;

  /** For each requirement, the formulas that all its variables reach. */
  private final int[][] concerned;

  public SampledModel(PreparedCase prepared, List<Expr> formulas, Execution execution) {
    this(prepared, formulas, new Subspace(prepared.variables(), formulas), execution);
  }

  /** In a subspace that holds the formulas' variables, and perhaps others. */
  public SampledModel(
      PreparedCase prepared, List<Expr> formulas, Subspace subspace, Execution execution) {
    this.prepared = prepared;
    this.formulas = formulas;
    this.execution = execution;

    this.subspace = subspace;
    Interner interner = new Interner();
    requirements =
        prepared.model().requirements().stream()
            .map(Requirement::margin)
            .filter(subspace::holds)
            .map(interner::intern)
            .distinct()
            .toList();
    List<BitSet> reach = formulas.stream().map(Expr::variables).toList();
    concerned =
        requirements.stream()
            .map(requirement -> requirement.variables().stream().toArray())
            .map(
                needed ->
                    IntStream.range(0, formulas.size())
                        .filter(i -> IntStream.of(needed).allMatch(reach.get(i)::get))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Why a formula cannot be sampled; null if it can. A frame that collapses at the mean can. */
  public static Finding.@Nullable NoAnswer obstacle(Expr formula, PreparedCase prepared) {
    Finding.NoAnswer obstacle = prepared.obstacle(formula);
    return obstacle == null || obstacle.status() == Status.COLLAPSE ? null : obstacle;
  }

  public Subspace subspace() {
    return subspace;
  }

  public Simulation simulation(Workers workers) {
    return Simulation.of(subspace.joint(), formulas.size(), this::model, workers);
  }

  /** The same for a method that evaluates whole rows of samples. */
  public Simulation wideSimulation(Workers workers) {
    WideFormulas wide =
        WideFormulas.of(prepared, Stream.concat(formulas.stream(), requirements.stream()).toList());
    return wide == null
        ? simulation(workers)
        : Simulation.of(
            subspace.joint(),
            formulas.size(),
            () -> new WideModel(model(), wide.new Rows()),
            workers);
  }

  private final class WideModel implements Model {
    private final Model single;
    private final WideFormulas.Rows rows;

    WideModel(Model single, WideFormulas.Rows rows) {
      this.single = single;
      this.rows = rows;
    }

    @Override
    public void evaluate(double[] x, double[] values, boolean[] nonPhysical) {
      single.evaluate(x, values, nonPhysical);
    }

    @Override
    public void evaluate(Samples samples, int count) {
      for (int from = 0; from < count; from += rows.width()) {
        execution.stopIfCancelled();
        int width = Math.min(rows.width(), count - from);
        rows.evaluate(subspace, samples.x(), from, width);
        for (int k = 0; k < formulas.size(); k++) {
          System.arraycopy(rows.values(k), 0, samples.values()[k], from, width);
        }
        for (int r = 0; r < concerned.length; r++) {
          double[] margins = rows.values(formulas.size() + r);
          for (int s = 0; s < width; s++) {
            for (int k = 0; margins[s] <= 0 && k < concerned[r].length; k++) {
              samples.nonPhysical()[concerned[r][k]][from + s] = true;
            }
          }
        }
      }
    }
  }

  /** For one thread. */
  public Model model() {
    Evaluator evaluator = prepared.newQuickEvaluator();
    Evaluator.Compiled[] compiled =
        formulas.stream().map(evaluator::compile).toArray(Evaluator.Compiled[]::new);
    Tape limits = new Tape(requirements);
    double[] point = prepared.variables().means();
    return (x, values, nonPhysical) -> {
      execution.stopIfCancelled();
      subspace.scatter(x, point);
      for (int i = 0; i < compiled.length; i++) {
        values[i] = compiled[i].value(point);
      }
      limits.forward(point, false);
      for (int r = 0; r < concerned.length; r++) {
        if (limits.value(r) <= 0) {
          for (int formula : concerned[r]) {
            nonPhysical[formula] = true;
          }
        }
      }
    };
  }
}
