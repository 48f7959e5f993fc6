package org.betaframe.reliability.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sampling.Evidence;
import org.betaframe.reliability.sampling.SubsetSimulation;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;

/** One run of {@link ActiveLearning}. */
final class Learning {
  /** The region that is sampled reaches so many deviations into the safe side. */
  private static final double REACH = 3;

  private static final int ROUND_SAMPLES = 1_000;
  private static final int FINAL_SAMPLES = 50_000;
  private static final int LEAST_BATCH = 4;
  private static final int SCOUTS = 2;

  /** Each scout is the best of so many. */
  private static final int DIRECTIONS = 100;

  /** So many of the latest evaluations test the deviations. */
  private static final int TESTED = 12;

  /** The first points lie this far out on each axis. */
  private static final double RADIUS = 4.5;

  /**
   * What the surrogate's error leaves open: pf without the noise, and with it the estimate and its
   * bounds.
   */
  private record Bracket(double smooth, double pf, double lower, double upper) {}

  private final ActiveLearning plan;
  private final Simulation simulation;
  private final JointDistribution joint;
  private final Workers workers;
  private final double[] medians;
  private final double[] spreads;
  private final List<Evidence.Checkpoint> history = new ArrayList<>();
  private final List<Double> surprises = new ArrayList<>();

  Learning(ActiveLearning plan, Simulation simulation, Workers workers) {
    this.plan = plan;
    this.simulation = simulation;
    this.workers = workers;
    joint = simulation.joint();
    medians = new double[joint.dimension()];
    spreads = new double[joint.dimension()];
    Arrays.setAll(medians, i -> joint.variable(i).fromStandardNormal(0));
    Arrays.setAll(
        spreads,
        i ->
            Math.max(
                Double.MIN_NORMAL,
                (joint.variable(i).fromStandardNormal(RADIUS)
                        - joint.variable(i).fromStandardNormal(-RADIUS))
                    / (2 * RADIUS)));
  }

  Estimate complete(List<int[]> modes) {
    Evaluations evaluations = new Evaluations(modes, evaluate(firstPoints()));
    Surrogate surrogate = null;
    for (int settled = 0; ; ) {
      int spent = evaluations.points().size();
      Surrogate current = new Surrogate(evaluations, surrogate, caution());
      surrogate = current;
      SubsetSimulation.Population region =
          new SubsetSimulation(ROUND_SAMPLES, plan.seed() + spent)
              .populate(sampled(input -> current.lowest(input, REACH)));
      List<Surrogate.Belief> beliefs =
          region.points().stream().map(u -> current.at(input(physical(u)))).toList();
      Bracket bracket = bracket(region.estimate(), beliefs, current);
      history.add(
          new Evidence.Checkpoint(spent, bracket.pf, new Interval(bracket.lower, bracket.upper)));
      settled =
          bracket.upper < ActiveLearning.NEGLIGIBLE
                  || index(bracket.lower) - index(bracket.upper) <= 2 * plan.tolerance()
              ? settled + 1
              : 0;
      if (settled == 3) {
        return estimate(current, bracket, evaluations);
      }
      if (spent >= plan.budget()) {
        return new Estimate.Inconclusive(unsettled(spent, bracket), evidence(evaluations));
      }
      List<double[]> next =
          new ArrayList<>(
              NextPoints.among(beliefs, current, Math.max(LEAST_BATCH, spent / 12)).stream()
                  .map(region.points()::get)
                  .toList());
      next.addAll(
          scouts(evaluations, Math.abs(index(Math.max(bracket.upper, ActiveLearning.NEGLIGIBLE)))));
      List<Evaluations.Point> more =
          evaluate(next.subList(0, Math.min(next.size(), plan.budget() - spent)));
      more.forEach(point -> surprises.add(current.surprise(point)));
      evaluations.add(more);
    }
  }

  /** The median, both ends of each axis, and points in all directions at one to six deviations. */
  private List<double[]> firstPoints() {
    int dimension = joint.dimension();
    List<double[]> points = new ArrayList<>(List.of(new double[dimension]));
    for (int i = 0; i < 2 * dimension; i++) {
      double[] u = new double[dimension];
      u[i / 2] = i % 2 == 0 ? RADIUS : -RADIUS;
      points.add(u);
    }
    RandomStream random = new RandomStream(plan.seed(), 0);
    int oblique = ActiveLearning.leastBudget(dimension) - points.size();
    for (int i = 0; i < oblique; i++) {
      double[] u = new double[dimension];
      random.fillNormal(u);
      double radius = Math.hypot(6 - 5.0 * i * i / oblique / oblique, Math.sqrt(dimension - 1.0));
      points.add(Vectors.times(radius / Vectors.norm(u), u));
    }
    return points;
  }

  /**
   * Points a little beyond β, as far as can be from all that were evaluated. A surrogate can be
   * sure and wrong there.
   */
  private List<double[]> scouts(Evaluations evaluations, double beta) {
    RandomStream random = new RandomStream(plan.seed(), evaluations.points().size());
    List<double[]> seen =
        new ArrayList<>(evaluations.points().stream().map(Evaluations.Point::input).toList());
    List<double[]> scouts = new ArrayList<>();
    while (scouts.size() < SCOUTS) {
      double[] best = new double[joint.dimension()];
      double widest = -1;
      for (int trial = 0; trial < DIRECTIONS; trial++) {
        double[] direction = new double[best.length];
        random.fillNormal(direction);
        double[] u =
            Vectors.times(
                Math.hypot(beta + 1, Math.sqrt(best.length - 1.0)), Vectors.unit(direction));
        double[] input = input(physical(u));
        double gap =
            seen.stream().mapToDouble(other -> Vectors.distance(input, other)).min().orElseThrow();
        if (gap > widest) {
          widest = gap;
          best = u;
        }
      }
      scouts.add(best);
      seen.add(input(physical(best)));
    }
    return scouts;
  }

  private List<Evaluations.Point> evaluate(List<double[]> standard) {
    List<Evaluations.Point> points = new ArrayList<>();
    simulation.run(
        standard.size(),
        (index, evaluator) -> {
          double[] u = standard.get((int) index);
          evaluator.atStandard(u);
          return new Evaluations.Point(
              input(physical(u)),
              IntStream.range(0, simulation.outputs()).mapToDouble(evaluator::value).toArray(),
              evaluator.isNonPhysical(0));
        },
        points::add);
    return points;
  }

  private double[] physical(double[] u) {
    double[] x = new double[u.length];
    joint.toPhysical(u, x);
    return x;
  }

  /** A margin is nearer to linear in the variables themselves than in standard space. */
  private double[] input(double[] x) {
    double[] input = new double[x.length];
    Arrays.setAll(input, i -> (x[i] - medians[i]) / spreads[i]);
    return input;
  }

  private Simulation sampled(ToDoubleFunction<double[]> margin) {
    return Simulation.of(joint, 1, () -> Model.of(x -> margin.applyAsDouble(input(x))), workers);
  }

  private double caution() {
    return Math.sqrt(
        Math.max(
            1,
            surprises.subList(Math.max(0, surprises.size() - TESTED), surprises.size()).stream()
                .mapToDouble(each -> each * each)
                .average()
                .orElse(1)));
  }

  private static Bracket bracket(
      Estimate region, List<Surrogate.Belief> beliefs, Surrogate surrogate) {
    if (region instanceof Estimate.NoFailures) {
      // It went down all its levels, or the surrogate is flat and safe.
      return new Bracket(0, 0, 0, 0);
    }
    double whole = region instanceof Estimate.Estimated found ? found.pf() : 1;
    ToDoubleBiFunction<Double, Boolean> pf =
        (deviations, noisy) ->
            whole
                * beliefs.stream()
                    .mapToDouble(belief -> surrogate.failure(belief, deviations, noisy))
                    .average()
                    .orElseThrow();
    return new Bracket(
        pf.applyAsDouble(0.0, false),
        pf.applyAsDouble(0.0, true),
        Math.min(pf.applyAsDouble(Interval.Z95, false), pf.applyAsDouble(Interval.Z95, true)),
        Math.max(
            whole / ROUND_SAMPLES,
            Math.max(
                pf.applyAsDouble(-Interval.Z95, false), pf.applyAsDouble(-Interval.Z95, true))));
  }

  private static double index(double pf) {
    return -StandardNormal.quantile(Math.min(pf, 1 - 1.0 / ROUND_SAMPLES));
  }

  private static String unsettled(int spent, Bracket bracket) {
    return String.format(
            Locale.ROOT, "its %d evaluations were spent while the surrogate put β ", spent)
        + (bracket.upper == 0
            ? "beyond reach, but had not confirmed that"
            : bracket.lower > 0
                ? String.format(
                    Locale.ROOT,
                    "between %.2f and %.2f",
                    index(bracket.upper),
                    index(bracket.lower))
                : String.format(Locale.ROOT, "anywhere above %.2f", index(bracket.upper)))
        + "; allow more 'evaluations' or a wider 'tolerance'";
  }

  /** Many samples of the surrogate's mean, with the errors of both. */
  private Estimate estimate(Surrogate surrogate, Bracket bracket, Evaluations evaluations) {
    if (bracket.upper < ActiveLearning.NEGLIGIBLE) {
      return new Estimate.NoFailures(ActiveLearning.NEGLIGIBLE, evidence(evaluations));
    }
    Estimate sampled =
        new SubsetSimulation(FINAL_SAMPLES, plan.seed()).run(sampled(surrogate::mean));
    if (sampled instanceof Estimate.NoSurvivors none) {
      return new Estimate.NoSurvivors(
          Math.min(none.lowerBound(), bracket.lower), evidence(evaluations));
    }
    if (!(sampled instanceof Estimate.Estimated found)) {
      return new Estimate.Inconclusive(
          "the surrogate's samples lost the region that fails; try another 'seed'",
          evidence(evaluations));
    }
    double pf =
        Math.min(
            Math.max(found.pf(), 1 - 1.0 / FINAL_SAMPLES),
            found.pf() * bracket.pf / bracket.smooth);
    Interval interval =
        new Interval(
            pf
                / Math.exp(
                    Math.hypot(
                        Math.log(found.pf() / found.interval().lower()),
                        Math.log(bracket.pf / bracket.lower))),
            Math.min(
                1,
                pf
                    * Math.exp(
                        Math.hypot(
                            Math.log(found.interval().upper() / found.pf()),
                            Math.log(bracket.upper / bracket.pf)))));
    history.set(
        history.size() - 1, new Evidence.Checkpoint(evaluations.points().size(), pf, interval));
    return new Estimate.Estimated(
        pf,
        -StandardNormal.quantile(pf),
        interval,
        Math.log(interval.upper() / interval.lower()) / (2 * Interval.Z95),
        evidence(evaluations));
  }

  private Evidence evidence(Evaluations evaluations) {
    List<Evaluations.Point> points = evaluations.points();
    long nonPhysical = points.stream().filter(Evaluations.Point::nonPhysical).count();
    long undefined =
        points.stream()
            .filter(point -> !point.nonPhysical() && Double.isNaN(point.values()[0]))
            .count();
    return new Evidence(
        points.size(),
        points.stream().filter(Evaluations.Point::fails).count(),
        nonPhysical,
        undefined,
        history,
        nonPhysical + undefined == 0
            ? List.of()
            : List.of(
                (nonPhysical + undefined)
                    + " of "
                    + points.size()
                    + " points had a non-physical value or could not be evaluated, and count as failed"));
  }
}
