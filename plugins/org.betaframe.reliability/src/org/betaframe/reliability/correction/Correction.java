package org.betaframe.reliability.correction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.betaframe.reliability.distribution.Interval;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.Search;
import org.betaframe.reliability.joint.JointDistribution;
import org.betaframe.reliability.sampling.Estimate;
import org.betaframe.reliability.sorm.SecondOrder;
import org.betaframe.reliability.sorm.Sorm;
import org.betaframe.reliability.system.Component;
import org.betaframe.reliability.system.SystemResult;
import org.betaframe.reliability.system.Systems;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether the whole failure domain is notably more likely than a first-order β says, and if
 * so by how much.
 *
 * <p>It spends as little as it can. The union of the tangent planes and a {@link Bulge} at each
 * show whether anything is amiss. If so, SORM gives the figure, provided that it agrees with those
 * wider steps. Corners, kinks and whatever has no design point are left to importance sampling.
 */
public final class Correction {
  /** A β that is too high by less than this is left as it is. */
  public static final double NOTABLE = 0.1;

  /** The quick estimate may be half of the true lowering. */
  private static final double SUSPICIOUS = NOTABLE / 2;

  /** Two estimates of β that differ by less than this confirm each other. */
  private static final double AGREEMENT = 0.03;

  /** A region with a smaller share of pf cannot move β by a hundredth, whatever its shape. */
  private static final double SLIGHT = 0.01;

  /** With more variables, SORM costs more than sampling. */
  private static final int MOST_FOR_SORM = 100;

  /**
   * The β of the whole failure domain.
   *
   * @param least its lower 95 % bound if it is sampled, and otherwise the same
   */
  public record Corrected(double beta, double least) {}

  private final JointDistribution joint;
  private final List<FailureRegion> regions;
  private final Runnable pulse;
  private long evaluations;

  /** The nearest region comes first. {@code pulse} is run often, and may throw to cancel. */
  public Correction(JointDistribution joint, List<FailureRegion> regions, Runnable pulse) {
    this.joint = joint;
    this.regions = regions;
    this.pulse = pulse;
  }

  public long evaluations() {
    return evaluations;
  }

  /**
   * Null unless the reported β is notably too high.
   *
   * @param sampler samples the whole limit state around the points that it is given
   */
  public @Nullable Corrected of(double reported, Function<List<Search.Found>, Estimate> sampler) {
    boolean smooth = regions.stream().noneMatch(region -> region.point().point().isCorner());
    if (!smooth) {
      return sampled(reported, sampler);
    }
    double quick =
        shifted(
            region -> Bulge.lowering(joint, requireNonNull(region.surface()), region.point()),
            Bulge.evaluations(joint.dimension()));
    double sum = summed(regions.stream().mapToDouble(region -> region.point().beta()));
    if (reported - (sum + quick) < SUSPICIOUS) {
      return null;
    }
    double union = regions.size() == 1 ? sum : union();
    if (reported - (union + quick) < SUSPICIOUS) {
      return null;
    }
    double curved =
        joint.dimension() > MOST_FOR_SORM || Double.isNaN(quick)
            ? Double.NaN
            : shifted(this::secondOrderLowering, 0);
    return Math.abs(curved - quick) < AGREEMENT && Double.isFinite(union)
        ? notable(reported, new Corrected(union + curved, union + curved))
        : sampled(reported, sampler);
  }

  /** By how much β of all regions together changes if that of each is lowered by so much. */
  private double shifted(ToDoubleFunction<FailureRegion> lowering, int cost) {
    double all = summed(regions.stream().mapToDouble(region -> region.point().beta()));
    double[] betas = new double[regions.size()];
    for (int i = 0; i < betas.length; i++) {
      FailureRegion region = regions.get(i);
      betas[i] = region.point().beta();
      if (region.surface() != null
          && StandardNormal.logCdf(-betas[i]) - StandardNormal.logCdf(-all)
              > Math.log(SLIGHT / betas.length)) {
        betas[i] -= lowering.applyAsDouble(region);
        evaluations += cost;
      }
    }
    return summed(Arrays.stream(betas)) - all;
  }

  private double secondOrderLowering(FailureRegion region) {
    SecondOrder outcome = Sorm.correct(joint, requireNonNull(region.surface()), region.point());
    evaluations += outcome.evaluations();
    return outcome instanceof SecondOrder.Corrected corrected
        ? region.point().beta() - corrected.beta()
        : Double.NaN;
  }

  /**
   * The β of the sum of the probabilities, which is at most that of their union; NaN if the sum
   * reaches 1.
   */
  private static double summed(DoubleStream betas) {
    double[] all = betas.toArray();
    double least = Arrays.stream(all).min().orElseThrow();
    if (all.length == 1 || Double.isNaN(least)) {
      return least;
    }
    double largest = StandardNormal.logCdf(-least);
    double log =
        largest
            + Math.log(
                Arrays.stream(all)
                    .map(beta -> Math.exp(StandardNormal.logCdf(-beta) - largest))
                    .sum());
    return log < 0 ? -StandardNormal.quantileOfLog(log) : Double.NaN;
  }

  private double union() {
    List<Component> planes =
        regions.stream()
            .map(region -> Component.of(region.point().beta(), region.point().point().alpha()))
            .toList();
    Interval bounds = Systems.seriesBounds(planes);
    if (bounds.upper() < Math.min(0.5, (1 + SLIGHT) * bounds.lower())) {
      return -StandardNormal.quantile(bounds.upper());
    }
    return Systems.series(planes, pulse) instanceof SystemResult.Solved solved
        ? solved.beta()
        : Double.NaN;
  }

  private @Nullable Corrected sampled(
      double reported, Function<List<Search.Found>, Estimate> sampler) {
    Estimate estimate = sampler.apply(regions.stream().map(FailureRegion::point).toList());
    evaluations += estimate.evidence().samples();
    if (!(estimate instanceof Estimate.Estimated found)) {
      return null;
    }
    double least = -StandardNormal.quantile(found.interval().upper());
    return notable(
        reported, new Corrected(found.beta(), Double.isFinite(least) ? least : found.beta()));
  }

  private static @Nullable Corrected notable(double reported, Corrected corrected) {
    return reported - corrected.beta > NOTABLE ? corrected : null;
  }
}
