package org.betaframe.reliability.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.reliability.Formula.normals;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.Uniform;
import org.betaframe.reliability.joint.Correlation;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  private static final Simulation ISHIGAMI =
      Simulation.of(
          JointDistribution.of(
              Collections.nCopies(3, Uniform.between(-Math.PI, Math.PI)), List.of()),
          1,
          () ->
              Model.of(
                  x ->
                      Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                          + 7 * Math.pow(Math.sin(x[1]), 2)),
          Workers.caller());

  private static Simulation simulation(JointDistribution joint, int outputs, Model model) {
    return Simulation.of(joint, outputs, () -> model, Workers.caller());
  }

  private static void assertCovers(List<List<SensitivityIndex>> runs, double... truth) {
    for (int i = 0; i < truth.length; i++) {
      int variable = i;
      assertThat(
              runs.stream()
                  .filter(run -> run.get(variable).interval().contains(truth[variable]))
                  .count())
          .isBetween(181L, 198L);
    }
  }

  private static List<SensitivityIndex> coefficients(List<Sensitivity> outputs) {
    return ((Sensitivity.Coefficients) outputs.get(0)).coefficients();
  }

  @Test
  void sobolIntervalsHoldTheIndicesOfIshigamisFunction() {
    double first = Math.pow(1 + 0.02 * Math.pow(Math.PI, 4), 2) / 2;
    double second = 49.0 / 8;
    double joint = 0.08 * Math.pow(Math.PI, 8) / 225;
    double variance = first + second + joint;
    List<Sensitivity.Variance> runs =
        IntStream.range(0, 200)
            .mapToObj(seed -> (Sensitivity.Variance) new Sobol(1000, seed).run(ISHIGAMI).get(0))
            .toList();
    assertCovers(
        runs.stream().map(Sensitivity.Variance::firstOrder).toList(),
        first / variance,
        second / variance,
        0);
    assertCovers(
        runs.stream().map(Sensitivity.Variance::total).toList(),
        (first + joint) / variance,
        second / variance,
        joint / variance);
    assertThat(runs.get(0).firstOrder().get(0).interval().upper())
        .isLessThan(runs.get(0).firstOrder().get(0).value() + 0.08);
  }

  @Test
  void regressionIntervalsHoldTheCoefficientsOfALinearModel() {
    // The product term makes the residuals uneven.
    Simulation uneven = simulation(normals(3), 1, Model.of(x -> 2 * x[0] - x[1] + x[0] * x[2]));
    Simulation linear = simulation(normals(3), 1, Model.of(x -> Math.exp(2 * x[0] - x[1])));
    assertCovers(
        IntStream.range(0, 200)
            .mapToObj(seed -> coefficients(Regression.sample(uneven, 500, seed).src()))
            .toList(),
        2 / Math.sqrt(6),
        -1 / Math.sqrt(6),
        0);
    // Normal variables have the rank correlation 6/π · asin(ρ/2).
    double a = 6 / Math.PI * Math.asin(1 / Math.sqrt(5));
    double b = -6 / Math.PI * Math.asin(0.5 / Math.sqrt(5));
    assertCovers(
        IntStream.range(0, 200)
            .mapToObj(seed -> coefficients(Regression.sample(linear, 1000, seed).prcc()))
            .toList(),
        a / Math.sqrt(1 - b * b),
        b / Math.sqrt(1 - a * a),
        0);
  }

  @Test
  void eachOutputHasItsOwnOutcome() {
    Simulation simulation =
        simulation(
            normals(2),
            4,
            (x, y, nonPhysical) -> {
              y[0] = 1e9 + x[0];
              y[1] = 0.1;
              y[2] = Math.sqrt(x[0]);
              y[3] = x[0] * x[1];
              nonPhysical[3] = x[0] > 2;
            });
    Regression regression = Regression.sample(simulation, 2000, 1);
    List<Sensitivity> sobol = new Sobol(2000, 1).run(simulation);
    for (List<Sensitivity> outputs : List.of(sobol, regression.src(), regression.prcc())) {
      assertThat(((Sensitivity.Undefined) outputs.get(1)).reason()).contains("varies");
      assertThat(((Sensitivity.Undefined) outputs.get(2)).reason())
          .contains("could not be evaluated");
    }
    assertThat(
            ((Sensitivity.Variance) sobol.get(0))
                .firstOrder().stream().mapToDouble(SensitivityIndex::value).toArray())
        .containsExactly(new double[] {1, 0}, within(0.08));
    assertThat(
            coefficients(regression.prcc()).stream().mapToDouble(SensitivityIndex::value).toArray())
        .containsExactly(new double[] {1, 0}, within(1e-6));
    assertThat(((Sensitivity.Coefficients) regression.src().get(3)).warnings()).hasSize(2);
  }

  @Test
  void correlatedVariablesAreRefusedExceptByPrcc() {
    JointDistribution joint =
        JointDistribution.of(
            Collections.nCopies(2, Normal.of(0, 1)), List.of(new Correlation(0, 1, 0.5)));
    Simulation simulation = simulation(joint, 1, Model.of(x -> x[0] - x[1]));
    Regression regression = Regression.sample(simulation, 500, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Sobol(100, 1).run(simulation))
        .withMessageContaining("independent");
    assertThatIllegalArgumentException()
        .isThrownBy(regression::src)
        .withMessageContaining("independent");
    assertThat(coefficients(regression.prcc()).get(1).value()).isLessThan(-0.8);
  }
}
