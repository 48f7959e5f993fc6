package org.betaframe.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.betaframe.reliability.Benchmark;
import org.betaframe.reliability.form.Search;
import org.junit.jupiter.api.Test;

/** Of 200 intervals at 95 %, from 181 to 198 hold the truth, but for a chance of 0.3 %. */
class CoverageTest {
  private static void assertCovers(Benchmark problem, LongFunction<Estimate> method) {
    assertThat(
            IntStream.range(0, 200)
                .filter(seed -> method.apply(seed).interval().contains(problem.pf()))
                .count())
        .isBetween(181L, 198L);
  }

  @Test
  void monteCarloIntervalsHold() {
    assertCovers(
        Benchmark.RP22,
        seed -> MonteCarlo.of(10_000, seed).run(Benchmark.RP22.simulation()).get(0));
  }

  @Test
  void latinHypercubeIntervalsHoldWhereStratifyingHelps() {
    Benchmark plane = Benchmark.plane(2, 0.5);
    assertCovers(
        plane, seed -> MonteCarlo.of(3000, seed).latinHypercube().run(plane.simulation()).get(0));
  }

  @Test
  void intervalsHoldAfterAnEarlyStop() {
    assertCovers(
        Benchmark.RP22,
        seed ->
            MonteCarlo.of(1_000_000, seed)
                .stoppingAt(0.15)
                .run(Benchmark.RP22.simulation())
                .get(0));
  }

  @Test
  void importanceSamplingIntervalsHoldAroundFourDesignPoints() {
    Benchmark problem = Benchmark.FOUR_BRANCH;
    List<Search.Found> points = problem.designPoints();
    assertCovers(
        problem, seed -> new ImportanceSampling(2000, seed).run(problem.simulation(), points));
  }

  @Test
  void subsetIntervalsHoldOverSevenLevels() {
    Benchmark plane = Benchmark.plane(10, 5);
    assertCovers(plane, seed -> new SubsetSimulation(2000, seed).run(plane.simulation()));
  }
}
