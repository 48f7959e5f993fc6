package org.betaframe.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.simulation.SampleEvaluator;
import org.betaframe.reliability.simulation.Simulation;

/** Fills the levels of one subset simulation with Markov chains in standard normal space. */
final class Chains {
  /** A sample, with the index of the sample of the first level that it descends from. */
  record State(double[] u, double g, int ancestor) {}

  private record Batch(List<State> states, Tally tally, int accepted) {}

  private static final int BLOCK = 256;
  private static final int CHAINS_A_BLOCK = 8;
  private static final int ADAPTATIONS = 10;
  private static final double BEST_ACCEPTANCE = 0.44;

  private final Simulation simulation;
  private final int size;
  private final long seed;
  private final Tally tally = new Tally();
  private long streams;
  private double scale = 0.6;

  Chains(Simulation simulation, int size, long seed) {
    this.simulation = simulation;
    this.size = size;
    this.seed = seed;
  }

  Tally tally() {
    return tally;
  }

  List<State> first() {
    List<State> level = new ArrayList<>();
    int blocks = (size + BLOCK - 1) / BLOCK;
    streams = blocks;
    simulation.run(
        blocks,
        (index, evaluator) -> {
          RandomStream random = new RandomStream(seed, index);
          Batch batch = new Batch(new ArrayList<>(), new Tally(), 0);
          for (int i = (int) index * BLOCK; i < Math.min(size, (index + 1) * BLOCK); i++) {
            double[] u = new double[simulation.joint().dimension()];
            random.fillNormal(u);
            evaluator.atStandard(u);
            batch.states.add(new State(u, batch.tally.count(evaluator, 0), i));
          }
          return batch;
        },
        batch -> merge(batch, level));
    return level;
  }

  /** The next level: chains from these seeds, none of which rises above the highest seed. */
  List<State> grow(List<State> seeds) {
    double threshold = seeds.stream().mapToDouble(State::g).max().orElseThrow();
    List<State> shuffled =
        Arrays.stream(new RandomStream(seed, streams++).permutation(seeds.size()))
            .mapToObj(seeds::get)
            .toList();
    double[] spread = spread(seeds);
    List<State> level = new ArrayList<>();
    for (int round = 0; round < ADAPTATIONS; round++) {
      int from = round * seeds.size() / ADAPTATIONS;
      int to = (round + 1) * seeds.size() / ADAPTATIONS;
      double[] steps = Arrays.stream(spread).map(sd -> Math.min(1, scale * sd)).toArray();
      int blocks = (to - from + CHAINS_A_BLOCK - 1) / CHAINS_A_BLOCK;
      long firstStream = streams;
      streams += blocks;
      long before = tally.samples();
      AtomicLong accepted = new AtomicLong();
      simulation.run(
          blocks,
          (index, evaluator) -> {
            int start = from + (int) index * CHAINS_A_BLOCK;
            return walk(
                shuffled,
                start,
                Math.min(to, start + CHAINS_A_BLOCK),
                steps,
                threshold,
                new RandomStream(seed, firstStream + index),
                evaluator);
          },
          batch -> {
            accepted.addAndGet(batch.accepted);
            return merge(batch, level);
          });
      if (tally.samples() > before) {
        double acceptance = (double) accepted.get() / (tally.samples() - before);
        scale =
            Math.min(10, scale * Math.exp((acceptance - BEST_ACCEPTANCE) / Math.sqrt(round + 1.0)));
      }
    }
    return level;
  }

  /** Each proposal leaves the standard normal law unchanged, so only g can reject it. */
  private Batch walk(
      List<State> seeds,
      int from,
      int to,
      double[] steps,
      double threshold,
      RandomStream random,
      SampleEvaluator evaluator) {
    double[] memory = Arrays.stream(steps).map(step -> Math.sqrt(1 - step * step)).toArray();
    List<State> states = new ArrayList<>();
    Tally counted = new Tally();
    int accepted = 0;
    for (int chain = from; chain < to; chain++) {
      State state = seeds.get(chain);
      states.add(state);
      int length = size / seeds.size() + (chain < size % seeds.size() ? 1 : 0);
      for (int move = 1; move < length; move++) {
        double[] u = new double[steps.length];
        for (int i = 0; i < u.length; i++) {
          u[i] = memory[i] * state.u[i] + steps[i] * random.normal();
        }
        evaluator.atStandard(u);
        double g = counted.count(evaluator, 0);
        if (g <= threshold) {
          state = new State(u, g, state.ancestor);
          accepted++;
        }
        states.add(state);
      }
    }
    return new Batch(states, counted, accepted);
  }

  /**
   * The standard deviation of the seeds along each axis where they are clearly confined, else 1: a
   * step that is fitted to their noise would bias the chains that start from them.
   */
  private double[] spread(List<State> seeds) {
    double[] spread = new double[simulation.joint().dimension()];
    for (int i = 0; i < spread.length; i++) {
      double sum = 0;
      double squares = 0;
      for (State state : seeds) {
        sum += state.u[i];
        squares += state.u[i] * state.u[i];
      }
      double sd = Math.sqrt(Math.max(0, squares - sum * sum / seeds.size()) / seeds.size());
      spread[i] = sd < 0.5 && seeds.size() >= 50 ? Math.max(sd, 1e-3) : 1;
    }
    return spread;
  }

  private boolean merge(Batch batch, List<State> level) {
    level.addAll(batch.states);
    tally.add(batch.tally);
    simulation.reportProgress(tally.samples());
    return true;
  }
}
