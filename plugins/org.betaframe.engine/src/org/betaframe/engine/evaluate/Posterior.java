package org.betaframe.engine.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.ChiSquared;
import org.betaframe.reliability.sampling.WeightedSampling;
import org.betaframe.reliability.simulation.Model;
import org.betaframe.reliability.simulation.RandomStream;
import org.betaframe.reliability.updating.Draws;
import org.betaframe.reliability.updating.Likelihood;
import org.betaframe.reliability.updating.Mass;
import org.betaframe.reliability.updating.Peak;
import org.betaframe.reliability.updating.PeakSearch;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The law of some variables after the observations that bear on them, of which there may be none.
 * Immutable.
 */
public final class Posterior {
  private static final long SEED = 0;

  /** Readings may fit in several places, as a square does. Each further start costs a search. */
  private static final int STARTS = 6;

  /** The samples for the mass of the whole, as a multiple of those that check one result. */
  private static final int SAMPLES = 4;

  private final Variables variables;
  private final List<Observation> observations;

  /** For each observation, the frame that it reads. */
  private final List<PreparedCase> frames;

  private final Subspace subspace;
  private final List<Peak> peaks;
  private final double[] means;
  private final Mass whole;
  private final Finding.@Nullable NoAnswer obstacle;
  private final double probability;

  Posterior(
      Variables variables,
      List<Observation> observations,
      List<PreparedCase> frames,
      Execution execution) {
    this.variables = variables;
    this.observations = observations;
    this.frames = frames;
    subspace = around(List.of());
    means = variables.means();
    Finding.NoAnswer unsolved =
        IntStream.range(0, frames.size())
            .mapToObj(i -> SampledModel.obstacle(observations.get(i).formula(), frames.get(i)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (observations.isEmpty() || unsolved != null) {
      peaks = List.of();
      whole = Mass.CERTAIN;
      probability = 1;
      obstacle =
          unsolved == null
              ? null
              : new Finding.NoAnswer(
                  unsolved.status(), "in the frame that was observed, " + unsolved.reason());
      return;
    }
    Likelihood likelihood = likelihood(subspace, execution);
    peaks = search(likelihood);
    whole =
        sample(
            new Draws(subspace.joint(), likelihood, peaks, new RandomStream(SEED, -1)),
            SAMPLES * affordableSamples());
    probability = probability(likelihood);
    obstacle =
        whole.isEmpty()
            ? new Finding.NoAnswer(
                Status.UNDEFINED,
                "no values of the variables were found that fit what was observed; check units, signs and errors")
            : null;
  }

  private List<Peak> search(Likelihood likelihood) {
    PeakSearch search = new PeakSearch(subspace.joint(), likelihood);
    double[] start = new double[subspace.dimension()];
    search.from(start, List.of(), x -> true);
    RandomStream random = new RandomStream(SEED, -2);
    for (int i = 0; i < STARTS; i += 2) {
      random.fillNormal(start);
      search.from(Vectors.times(2, start), List.of(), x -> true);
      search.from(Vectors.times(-2, start), List.of(), x -> true);
    }
    return search.peaks();
  }

  /** Also moves each mean that has shifted by more than the noise of the samples. */
  private Mass sample(Draws draws, int samples) {
    double[] x = new double[subspace.dimension()];
    double[] shifts = new double[x.length];
    double[] spreads = new double[x.length];
    double sum = 0;
    double squares = 0;
    for (int s = 0; s < samples; s++) {
      double weight = draws.next(x);
      sum += weight;
      squares += weight * weight;
      for (int i = 0; weight > 0 && i < x.length; i++) {
        double offset = x[i] - means[subspace.index(i)];
        shifts[i] += weight * offset;
        spreads[i] += weight * weight * offset * offset;
      }
    }
    for (int i = 0; i < x.length; i++) {
      means[subspace.index(i)] +=
          Math.abs(shifts[i]) > 3 * Math.sqrt(spreads[i]) ? shifts[i] / sum : 0;
    }
    return Mass.of(draws.logUnit(), sum, squares, samples);
  }

  /**
   * The least of three: that readings fit the laws so badly, that they scatter so much, and that
   * the conditions hold given them.
   */
  private double probability(Likelihood likelihood) {
    List<Observation> read = observations.stream().filter(Observation::isReading).toList();
    List<Peak> fits =
        read.size() == observations.size()
            ? peaks
            : search(new Likelihood(likelihood.residuals(), List.of()));
    double scatter =
        ChiSquared.survival(
            read.stream().mapToDouble(Observation::scatter).sum(),
            read.stream().mapToInt(each -> each.readings().size() - 1).sum());
    double held =
        read.size() == observations.size()
            ? 1
            : Math.exp(whole.log() - (fits.isEmpty() ? 0 : Peak.logMassOf(fits)));
    return Math.min(
        Math.min(scatter, held),
        fits.isEmpty() ? 1 : ChiSquared.survival(fits.get(0).misfit(), read.size()));
  }

  /** Why nothing can be said given these observations; null if all is well. */
  public Finding.@Nullable NoAnswer obstacle() {
    return obstacle;
  }

  /** How likely the model finds such observations. */
  public double probability() {
    return probability;
  }

  /** The integral of the likelihood, by samples. */
  public Mass whole() {
    return whole;
  }

  /** The same from samples of its own, for an analysis whose error must change with its seed. */
  public Mass whole(long samples, long seed, Execution execution) {
    WeightedSampling sampling =
        new WeightedSampling(
            draws(subspace, new RandomStream(seed, -3), execution), Model.of(x -> 0), 1);
    sampling.reach(samples);
    Mass own = sampling.mass(0, true);
    return own.isEmpty() ? whole : own;
  }

  /** Its logarithm to first order; NaN if the law has no peak that a search could find. */
  public double firstOrder() {
    return observations.isEmpty() ? 0 : peaks.isEmpty() ? Double.NaN : Peak.logMassOf(peaks);
  }

  /** The point of the whole case with each variable at its mean. */
  public double[] means() {
    return means.clone();
  }

  /** How many samples of the observed frames a method that runs on every save may draw. */
  public int affordableSamples() {
    return IntStream.range(0, frames.size())
        .map(i -> frames.get(i).affordableSamples(observations.get(i).formula()))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Whether a formula was itself observed to be positive in this frame. */
  public boolean knowsPositive(Expr formula, FrameModel frame) {
    Interner interner = new Interner();
    return observations.stream()
        .anyMatch(
            each ->
                !each.isReading()
                    && interner.intern(each.formula()).equals(interner.intern(formula))
                    && (!formula.readsFrame() || isLike(each.frame(), frame, interner)));
  }

  /** One of the two may have been asked about more places, and so have more parameters. */
  private static boolean isLike(FrameModel first, FrameModel second, Interner interner) {
    return first.frame().equals(second.frame())
        && first.solver().equals(second.solver())
        && IntStream.range(0, Math.min(first.parameters().size(), second.parameters().size()))
            .allMatch(
                slot ->
                    interner
                        .intern(first.parameters().get(slot))
                        .equals(interner.intern(second.parameters().get(slot))));
  }

  /** The subspace of the observed variables and those of some formulas. */
  public Subspace around(List<Expr> formulas) {
    return new Subspace(
        variables,
        Stream.concat(formulas.stream(), observations.stream().map(Observation::formula)).toList());
  }

  /** For one thread, in a subspace from {@link #around}. */
  public Likelihood likelihood(Subspace wider, Execution execution) {
    Map<PreparedCase, Evaluator> evaluators = new HashMap<>();
    List<LimitState> residuals = new ArrayList<>();
    List<LimitState> conditions = new ArrayList<>();
    for (int i = 0; i < observations.size(); i++) {
      Observation each = observations.get(i);
      Evaluator evaluator =
          evaluators.computeIfAbsent(frames.get(i), PreparedCase::newQuickEvaluator);
      (each.isReading() ? residuals : conditions)
          .add(
              wider.limitState(
                  evaluator.compile(each.isReading() ? each.residual() : each.formula()),
                  execution));
    }
    return new Likelihood(residuals, conditions);
  }

  /** Its peaks in such a subspace, with the likelihood there. */
  public List<Peak> peaks(Subspace wider, Likelihood likelihood) {
    PeakSearch search = new PeakSearch(wider.joint(), likelihood);
    peaks.forEach(peak -> search.from(wider.lift(subspace, peak.standard()), List.of(), x -> true));
    return search.peaks();
  }

  /** Weighted samples of the whole law in such a subspace. */
  public Draws draws(Subspace wider, RandomStream random, Execution execution) {
    Likelihood likelihood = likelihood(wider, execution);
    return new Draws(wider.joint(), likelihood, peaks(wider, likelihood), random);
  }
}
