package org.betaframe.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betaframe.reliability.Formula.normals;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.reliability.Benchmark;
import org.betaframe.reliability.Formula;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.sensitivity.Regression;
import org.betaframe.reliability.sensitivity.Sobol;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.Simulation;
import org.betaframe.reliability.simulation.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplingTest {
  private static void assertMeets(Estimate estimate, double pf, double worstCov) {
    assertThat(estimate)
        .isInstanceOfSatisfying(
            Estimate.Estimated.class,
            found -> {
              assertThat(found.cov()).isLessThan(worstCov);
              assertThat(Math.log(found.pf() / pf)).isCloseTo(0, within(3.5 * found.cov()));
              List<Evidence.Checkpoint> history = found.evidence().history();
              assertThat(history)
                  .hasSizeBetween(1, 40)
                  .last()
                  .isEqualTo(
                      new Evidence.Checkpoint(
                          found.evidence().samples(), found.pf(), found.interval()));
            });
  }

  private static Simulation simulation(Formula g) {
    return new Benchmark("", 0, normals(1), g).simulation();
  }

  @ParameterizedTest
  @MethodSource("org.betaframe.reliability.Benchmark#all")
  void subsetSimulationMeetsTheBenchmark(Benchmark problem) {
    assertMeets(new SubsetSimulation(10_000, 1).run(problem.simulation()), problem.pf(), 0.35);
  }

  /** The median of RP63 fails though pf is small, so its design point says nothing about pf. */
  static Stream<Benchmark> guidedByDesignPoints() {
    return Benchmark.all().filter(problem -> !problem.equals(Benchmark.RP63));
  }

  @ParameterizedTest
  @MethodSource("guidedByDesignPoints")
  void importanceSamplingMeetsTheBenchmark(Benchmark problem) {
    assertMeets(
        new ImportanceSampling(20_000, 1).run(problem.simulation(), problem.designPoints()),
        problem.pf(),
        0.1);
  }

  @Test
  void importanceSamplingHoldsFarInEitherTail() {
    for (double beta : new double[] {-9, 0, 30, 50}) {
      Benchmark plane = Benchmark.plane(2, beta);
      assertThat(new ImportanceSampling(20_000, 1).run(plane.simulation(), plane.designPoints()))
          .isInstanceOfSatisfying(
              Estimate.Estimated.class,
              found -> assertThat(found.beta()).isCloseTo(beta, within(0.03)));
    }
  }

  @Test
  void importanceSamplingWithoutADesignPointSaysSo() {
    assertThat(new ImportanceSampling(100, 1).run(simulation(x -> 1), List.of()))
        .isInstanceOf(Estimate.Inconclusive.class);
  }

  @Test
  void oneSampleServesAllLimitStatesAndNoneIsDropped() {
    Model model =
        (x, g, nonPhysical) -> {
          g[0] = 2 - x[0];
          g[1] = 7 - x[0];
          g[2] = -7 - x[0];
          g[3] = Math.sqrt(2 - x[0]);
          g[4] = 1;
          nonPhysical[4] = x[0] > 2;
        };
    List<Estimate> estimates =
        MonteCarlo.of(10_000, 1).run(Simulation.of(normals(1), 5, () -> model, Workers.caller()));
    assertMeets(estimates.get(0), StandardNormal.cdf(-2), 0.1);
    long failures = estimates.get(0).evidence().failures();
    assertThat(estimates.get(1))
        .isInstanceOfSatisfying(
            Estimate.NoFailures.class,
            none ->
                assertThat(Math.pow(1 - none.upperBound(), 10_000)).isCloseTo(0.025, within(1e-9)));
    assertThat(estimates.get(2))
        .isInstanceOfSatisfying(
            Estimate.NoSurvivors.class,
            all -> assertThat(all.greatestBeta()).isCloseTo(-3.375, within(1e-3)));
    assertThat(estimates.get(3).evidence().undefined()).isEqualTo(failures);
    assertThat(estimates.get(4).evidence().nonPhysical()).isEqualTo(failures);
    assertThat(estimates.get(4).interval()).isEqualTo(estimates.get(0).interval());
    assertThat(estimates.get(4).evidence().warnings())
        .singleElement()
        .asString()
        .contains("non-physical");
  }

  @Test
  void theSmallestSamplesStillGiveOrderedIntervals() {
    for (int samples = 1; samples < 70; samples++) {
      for (MonteCarlo method :
          List.of(
              MonteCarlo.of(samples, samples), MonteCarlo.of(samples, samples).latinHypercube())) {
        Estimate estimate = method.run(simulation(x -> x[0])).get(0);
        assertThat(estimate.evidence().samples()).isEqualTo(samples);
        assertThat(
                new double[] {
                  0,
                  estimate.interval().lower(),
                  (double) estimate.evidence().failures() / samples,
                  estimate.interval().upper(),
                  1
                })
            .isSorted();
      }
    }
  }

  @Test
  void aLatinHypercubeNarrowsTheIntervalOfOneDominantVariable() {
    assertMeets(
        MonteCarlo.of(50_000, 1).latinHypercube().run(simulation(x -> 1 - x[0])).get(0),
        StandardNormal.cdf(-1),
        0.001);
  }

  @Test
  void anEarlyStopComesAtTheWantedPrecisionOrSaysThatItDidNot() {
    Estimate stopped =
        MonteCarlo.of(1_000_000_000, 1).stoppingAt(0.05).run(Benchmark.RP22.simulation()).get(0);
    assertMeets(stopped, Benchmark.RP22.pf(), 0.05);
    assertThat(stopped.evidence().failures()).isBetween(395L, 405L);
    assertThat(
            MonteCarlo.of(10_000, 1)
                .stoppingAt(0.05)
                .run(Benchmark.RP22.simulation())
                .get(0)
                .evidence()
                .warnings())
        .singleElement()
        .asString()
        .contains("ran out");
  }

  @Test
  void subsetSimulationCopesWithFlatAndUndefinedLimitStates() {
    SubsetSimulation subset = new SubsetSimulation(5000, 1);
    assertThat(subset.run(simulation(x -> 1))).isInstanceOf(Estimate.NoFailures.class);
    assertThat(subset.run(simulation(x -> -1))).isInstanceOf(Estimate.NoSurvivors.class);
    assertThat(subset.run(simulation(x -> 1 + x[0] * x[0])))
        .isInstanceOf(Estimate.NoFailures.class);
    assertThat(subset.run(simulation(x -> 20 - x[0])).interval().upper()).isLessThan(1e-15);
    assertMeets(
        subset.run(simulation(x -> Math.min(2, Math.ceil(4 - x[0])))), StandardNormal.cdf(-4), 1);
    assertMeets(subset.run(simulation(x -> Math.sqrt(4 - x[0]))), StandardNormal.cdf(-4), 0.3);
    assertMeets(subset.run(simulation(x -> -1 - x[0])), StandardNormal.cdf(1), 0.02);
  }

  @Test
  void everyMethodGivesTheSameBitsOnAnyNumberOfThreads() {
    Benchmark problem = Benchmark.RP22;
    List<Search.Found> points = problem.designPoints();
    Function<Simulation, List<Object>> all =
        simulation ->
            List.of(
                MonteCarlo.of(1_000_000, 7).stoppingAt(0.1).run(simulation),
                MonteCarlo.of(1_000_000, 7).latinHypercube().stoppingAt(0.1).run(simulation),
                new ImportanceSampling(5000, 7).run(simulation, points),
                new SubsetSimulation(3000, 7).run(simulation),
                new Sobol(1000, 7).run(simulation),
                Regression.sample(simulation, 1000, 7).prcc());
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      assertThat(all.apply(problem.simulation(new Workers(pool, 5, done -> {}))))
          .isEqualTo(all.apply(problem.simulation()));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anExecutorThatNeverStartsATaskBlocksNothing() {
    AtomicLong progress = new AtomicLong();
    MonteCarlo.of(5000, 1)
        .run(Benchmark.RP22.simulation(new Workers(task -> {}, 4, progress::set)));
    assertThat(progress).hasValue(5000);
  }

  @Test
  void cancellingFromTheModelOrTheProgressPassesThrough() {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Model cancelling =
        Model.of(
            x -> {
              if (x[0] > 3.5) {
                throw new CancellationException();
              }
              return 1;
            });
    MonteCarlo endless = MonteCarlo.of(1_000_000_000_000L, 1);
    try {
      assertThatThrownBy(
              () ->
                  endless.run(
                      Simulation.of(
                          normals(1), 1, () -> cancelling, new Workers(pool, 3, done -> {}))))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(
              () ->
                  endless.run(
                      Benchmark.RP22.simulation(
                          new Workers(
                              pool,
                              3,
                              done -> {
                                throw new CancellationException();
                              }))))
          .isInstanceOf(CancellationException.class);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void impossibleSettingsSayWhatToWrite() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MonteCarlo.of(0, 1))
        .withMessageContaining("at least 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MonteCarlo.of(10, 1).stoppingAt(5))
        .withMessageContaining("such as 0.05");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SubsetSimulation(1_000_000_000, 1).run(Benchmark.RP8.simulation()))
        .withMessageContaining("at most");
  }
}
