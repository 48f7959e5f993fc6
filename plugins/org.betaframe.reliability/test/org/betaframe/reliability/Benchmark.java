package org.betaframe.reliability;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.betaframe.reliability.Formula.independent;
import static org.betaframe.reliability.Formula.normals;
import static org.betaframe.reliability.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.reliability.distribution.Exponential;
import org.betaframe.reliability.distribution.Lognormal;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Form;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.form.SearchProblem;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;

/**
 * Problems of the TNO reliability challenge, by their RP numbers. Each pf is a closed form or a
 * quadrature in SciPy, except that of RP8, which is otbenchmark's.
 */
public record Benchmark(String name, double pf, JointDistribution joint, Formula g) {
  public static final Benchmark RP8 =
      new Benchmark(
          "RP8",
          7.908e-4,
          independent(
              Lognormal.of(120, 12),
              Lognormal.of(120, 12),
              Lognormal.of(120, 12),
              Lognormal.of(120, 12),
              Lognormal.of(50, 10),
              Lognormal.of(40, 8)),
          x -> x[0] + 2 * x[1] + 2 * x[2] + x[3] - 5 * x[4] - 5 * x[5]);
  public static final Benchmark RP22 =
      new Benchmark(
          "RP22",
          4.207306e-3,
          normals(2),
          x -> 2.5 - (x[0] + x[1]) / sqrt(2) + 0.1 * pow(x[0] - x[1], 2));
  public static final Benchmark RP63 =
      new Benchmark(
          "RP63", 3.769436e-4, normals(100), x -> 0.1 * (dot(x, x) - x[0] * x[0]) - 4.5 - x[0]);
  public static final Benchmark FOUR_BRANCH =
      new Benchmark(
          "four-branch",
          2.222795e-3,
          normals(2),
          x ->
              min(
                  3 + 0.1 * pow(x[0] - x[1], 2) - abs(x[0] + x[1]) / sqrt(2),
                  7 / sqrt(2) - abs(x[0] - x[1])));

  public static Benchmark plane(int variables, double beta) {
    return new Benchmark(
        "plane " + variables + ", β " + beta,
        StandardNormal.cdf(-beta),
        normals(variables),
        x -> {
          double sum = 0;
          for (double value : x) {
            sum += value;
          }
          return beta - sum / sqrt(variables);
        });
  }

  public static List<LimitState> fourBranches() {
    List<LimitState> branches = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      branches.add(Formula.of(x -> 3 + 0.1 * pow(x[0] - x[1], 2) - side * (x[0] + x[1]) / sqrt(2)));
      branches.add(Formula.of(x -> 7 / sqrt(2) - side * (x[0] - x[1])));
    }
    return branches;
  }

  public static Stream<Benchmark> all() {
    return Stream.of(
        RP8,
        RP22,
        RP63,
        FOUR_BRANCH,
        new Benchmark(
            "RP28",
            1.453295e-7,
            independent(Normal.of(78064, 11710), Normal.of(0.0104, 0.00156)),
            x -> x[0] * x[1] - 146.14),
        new Benchmark("RP31", 3.226681e-3, normals(2), x -> 2 - x[1] + 256 * pow(x[0], 4)),
        new Benchmark(
            "RP53",
            3.132049e-2,
            independent(Normal.of(1.5, 1), Normal.of(2.5, 1)),
            x -> sin(2.5 * x[0]) + 2 - (x[0] * x[0] + 4) * (x[1] - 1) / 20),
        new Benchmark(
            "RP54",
            9.906031e-4,
            JointDistribution.of(Collections.nCopies(20, Exponential.of(1, 1)), List.of()),
            x -> Arrays.stream(x).sum() - 8.951),
        new Benchmark("RP75", 9.819299e-3, normals(2), x -> 3 - x[0] * x[1]),
        new Benchmark(
            "RP89", 5.471281e-3, normals(2), x -> min(8 - x[0] * x[0] - x[1], 6 - x[0] / 5 - x[1])),
        new Benchmark("RP111", 8.035086e-7, normals(2), x -> 12.5 - abs(x[0] * x[1])),
        plane(10, 5),
        plane(100, 5.2));
  }

  public Simulation simulation(Workers workers) {
    return Simulation.of(joint, 1, () -> Model.of(g::value), workers);
  }

  public Simulation simulation() {
    return simulation(Workers.caller());
  }

  public List<Search.Found> designPoints() {
    return Form.searchAll(SearchProblem.of(joint, g, List.of())).all();
  }

  @Override
  public String toString() {
    return name;
  }
}
