package org.betaframe.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.Posterior;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.evaluate.SampledModel;
import org.betaframe.engine.evaluate.Subspace;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.reliability.sampling.SubsetSimulation;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;
import org.betaframe.reliability.updating.Likelihood;
import org.betaframe.reliability.updating.Mass;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Answer;

/**
 * Subset simulation under observations. A further variable p, uniform from 0 to 1, turns the
 * likelihood L into an event: the integral of L over the failure domain is the probability that the
 * limit fails and p ≤ L (Straub 2011).
 */
record ConditionalSubset(long samples, long seed) {
  Answer answer(Limit limit, Posterior posterior, PreparedCase prepared, Execution execution) {
    Expr nearness = new Nearness(prepared, execution).of(limit);
    Subspace subspace = posterior.around(List.of(nearness));
    JointDistribution joint = subspace.joint();
    Likelihood likelihood = posterior.likelihood(subspace, execution);
    Model check = new SampledModel(prepared, List.of(nearness), subspace, execution).model();
    double[] value = new double[1];
    double scale =
        spread(
            joint,
            x -> {
              check.evaluate(x, value, new boolean[1]);
              return value[0];
            });
    double[] scales =
        likelihood.conditions().stream()
            .mapToDouble(condition -> spread(joint, condition::value))
            .toArray();
    Likelihood readings = new Likelihood(likelihood.residuals(), List.of());
    Model all =
        (point, values, nonPhysical) -> {
          double[] x = Arrays.copyOf(point, joint.dimension());
          boolean[] impossible = new boolean[1];
          check.evaluate(x, value, impossible);
          // As distances, so that neither side of the event drowns the others.
          double farthest =
              readings.residuals().isEmpty()
                  ? Double.NEGATIVE_INFINITY
                  : Math.sqrt(-2 * readings.log(x))
                      - Math.sqrt(-2 * StandardNormal.logCdf(point[x.length]));
          for (int j = 0; j < scales.length; j++) {
            farthest = Math.max(farthest, -likelihood.conditions().get(j).value(x) / scales[j]);
          }
          values[0] =
              Double.isNaN(farthest)
                  ? Double.MAX_VALUE
                  : impossible[0] || Double.isNaN(value[0])
                      ? farthest
                      : Math.max(farthest, value[0] / scale);
        };
    List<Distribution> laws =
        Stream.concat(
                IntStream.range(0, joint.dimension()).mapToObj(joint::variable),
                Stream.of(Normal.of(0, 1)))
            .toList();
    return Estimates.answer(
        given(
            new SubsetSimulation(samples, seed)
                .run(Simulation.of(joint.withLaws(laws), 1, () -> all, Workers.caller())),
            posterior.whole(samples, seed, execution)),
        null,
        0);
  }

  /** How far a function typically lies from its median. */
  private static double spread(JointDistribution joint, ToDoubleFunction<double[]> function) {
    RandomStream random = new RandomStream(0, 0);
    double[] values =
        IntStream.range(0, 64)
            .mapToDouble(
                unused -> {
                  double[] x = new double[joint.dimension()];
                  random.fillNormal(x);
                  joint.toPhysical(x, x);
                  return function.applyAsDouble(x);
                })
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double spread =
        values.length == 0 ? 0 : (values[values.length * 5 / 6] - values[values.length / 6]) / 2;
    return spread > 0 ? spread : 1;
  }

  private static Estimate given(Estimate joint, Mass whole) {
    Evidence levels = joint.evidence();
    Evidence evidence =
        new Evidence(
            levels.samples(),
            levels.failures(),
            levels.nonPhysical(),
            levels.undefined(),
            List.of(),
            levels.warnings());
    if (joint instanceof Estimate.NoFailures none) {
      return new Estimate.NoFailures(
          Math.min(1, none.upperBound() / whole.interval().lower()), evidence);
    }
    if (joint instanceof Estimate.Estimated found && Math.log(found.pf()) < whole.log()) {
      double deviation = Math.log(found.pf() / found.interval().lower()) / Interval.Z95;
      return WeightedSampling.estimate(
          new Mass(Math.log(found.pf()), deviation * deviation, 1).over(whole), true, evidence);
    }
    return new Estimate.Inconclusive(
        "it all but surely fails given what was observed; use monte_carlo", evidence);
  }
}
