package org.betaframe.reliability.sensitivity;

import static org.betaframe.reliability.Vectors.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.Simulation;

/**
 * A stored random sample of a model's inputs and outputs, and the sensitivity measures that rest on
 * a linear fit to it. The intervals come from a jackknife over 20 groups, which assumes neither
 * normal nor even residuals.
 */
public final class Regression {
  private record Batch(double[][] rows, List<Flaws> flaws, int start) {}

  private static final int BLOCK = 256;
  private static final int GROUPS = 20;

  /** The numbers that the sample may hold in memory. */
  private static final long CAPACITY = 20_000_000;

  private final JointDistribution joint;

  /** One column for each variable, then one for each output. */
  private final double[][] columns;

  private final List<Flaws> flaws;

  /** Run often during a fit, so that it can cancel. */
  private final Runnable pulse;

  private Regression(Simulation simulation, double[][] columns, List<Flaws> flaws) {
    joint = simulation.joint();
    pulse = () -> simulation.reportProgress(columns[0].length);
    this.columns = columns;
    this.flaws = flaws;
  }

  /** The samples that a fit of so many variables and outputs needs, and can hold in memory. */
  public static Interval samplesAllowed(int variables, int outputs) {
    return new Interval(
        Math.max(100, 2.0 * variables + 20), Math.floor((double) CAPACITY / (variables + outputs)));
  }

  /** Evaluates the model {@code samples} times. */
  public static Regression sample(Simulation simulation, long samples, long seed) {
    int n = simulation.joint().dimension();
    int width = n + simulation.outputs();
    Interval allowed = samplesAllowed(n, simulation.outputs());
    Simulation.checkSamples(samples, (long) allowed.lower(), (long) allowed.upper());
    double[][] columns = new double[width][(int) samples];
    List<Flaws> flaws = Stream.generate(Flaws::new).limit(simulation.outputs()).toList();
    simulation.run(
        (samples + BLOCK - 1) / BLOCK,
        (index, evaluator) -> {
          RandomStream random = new RandomStream(seed, index);
          int start = (int) index * BLOCK;
          Batch batch =
              new Batch(
                  new double[(int) Math.min(BLOCK, samples - start)][width],
                  Stream.generate(Flaws::new).limit(flaws.size()).toList(),
                  start);
          double[] x = new double[n];
          for (double[] row : batch.rows) {
            random.fillNormal(x);
            simulation.joint().toPhysical(x, x);
            evaluator.atPhysical(x);
            Arrays.setAll(row, c -> c < n ? x[c] : batch.flaws.get(c - n).count(evaluator, c - n));
          }
          return batch;
        },
        batch -> {
          for (int c = 0; c < width; c++) {
            for (int r = 0; r < batch.rows.length; r++) {
              columns[c][batch.start + r] = batch.rows[r][c];
            }
          }
          for (int k = 0; k < flaws.size(); k++) {
            flaws.get(k).add(batch.flaws.get(k));
          }
          simulation.reportProgress(flaws.get(0).evaluations());
          return true;
        });
    return new Regression(simulation, columns, flaws);
  }

  /**
   * Standardised regression coefficients: for each output, {@link Sensitivity.Coefficients} or
   * {@link Sensitivity.Undefined}. Their squares are shares of the variance.
   *
   * @throws IllegalArgumentException if any variables are correlated
   */
  public List<Sensitivity> src() {
    if (!joint.isIndependent()) {
      throw new IllegalArgumentException(
          "SRC assumes independent variables, but some are correlated; use PRCC, or remove the correlation");
    }
    return jackknife(
        (column, group) -> without(columns[column], group), LinearFit::standardised, "linear");
  }

  /** Partial rank correlation coefficients, likewise. The variables may be correlated. */
  public List<Sensitivity> prcc() {
    List<Ranking> rankings = new ArrayList<>();
    for (double[] column : columns) {
      pulse.run();
      rankings.add(new Ranking(column));
    }
    return jackknife(
        (column, group) -> without(rankings.get(column).ranks(row -> row % GROUPS != group), group),
        LinearFit::partial,
        "monotonic");
  }

  private static double[] without(double[] column, int group) {
    return IntStream.range(0, column.length)
        .filter(row -> row % GROUPS != group)
        .mapToDouble(row -> column[row])
        .toArray();
  }

  /** The last fit leaves out group 20, which is empty. */
  private List<Sensitivity> jackknife(
      BiFunction<Integer, Integer, double[]> column,
      BiFunction<LinearFit, Integer, double[]> measure,
      String shape) {
    List<LinearFit> fits = new ArrayList<>();
    for (int group = 0; group <= GROUPS; group++) {
      int left = group;
      fits.add(
          new LinearFit(
              joint.dimension(),
              flaws.size(),
              c -> {
                pulse.run();
                return column.apply(c, left);
              }));
    }
    List<Sensitivity> results = new ArrayList<>();
    for (int k = 0; k < flaws.size(); k++) {
      int output = k;
      List<double[]> values = fits.stream().map(fit -> measure.apply(fit, output)).toList();
      double rSquared = fits.get(GROUPS).rSquared(output);
      results.add(
          flaws
              .get(output)
              .refusal()
              .orElseGet(() -> summary(values, rSquared, flaws.get(output), shape)));
    }
    return results;
  }

  private static Sensitivity summary(
      List<double[]> values, double rSquared, Flaws flaws, String shape) {
    if (values.get(0).length == 0
        || !values.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return Flaws.CONSTANT;
    }
    double multiple = Interval.student95(GROUPS - 1.0) * Math.sqrt((GROUPS - 1.0) / GROUPS);
    List<SensitivityIndex> indices = new ArrayList<>();
    for (int i = 0; i < values.get(0).length; i++) {
      int variable = i;
      double[] partial = values.stream().limit(GROUPS).mapToDouble(v -> v[variable]).toArray();
      double mean = Arrays.stream(partial).sum() / GROUPS;
      double value = values.get(GROUPS)[i];
      indices.add(
          new SensitivityIndex(
              value,
              Interval.around(
                  value, multiple * norm(Arrays.stream(partial).map(v -> v - mean).toArray()))));
    }
    List<String> warnings = new ArrayList<>(flaws.warnings());
    if (rSquared < 0.7) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the result is far from %s in the variables (R² = %.2f), so these coefficients can mislead; use Sobol indices",
              shape,
              rSquared));
    }
    return new Sensitivity.Coefficients(indices, rSquared, flaws.evaluations(), warnings);
  }
}
