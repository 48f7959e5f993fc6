package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.distance;
import static org.betaframe.reliability.Vectors.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;
import org.jspecify.annotations.Nullable;

/** One search of a limit state through its modes, each checked against the whole. */
final class ModeSearch {
  /** A design point of the mode with this index, or of the whole (−1). */
  private record Result(int mode, double beta, double[] alpha, boolean corner) {}

  /** A mode that has no design point. */
  private record Unsettled(int mode, String reason) {}

  private static final double TIE = 1e-6;
  private static final double MARGIN = 0.5;

  /** A point whose β² is greater by this much adds less than a thousandth to pf. */
  private static final double NEGLIGIBLE = 2 * Math.log(1000);

  private final JointDistribution joint;
  private final boolean thorough;
  private final Surface whole;
  private final List<Surface> modes;
  private final List<Result> results = new ArrayList<>();
  private final List<Unsettled> unsettled = new ArrayList<>();

  /** A thorough search also keeps the design points that do not govern but add to pf. */
  ModeSearch(JointDistribution joint, LimitState whole, List<LimitState> modes, boolean thorough) {
    this.thorough = thorough;
    this.joint = joint;
    this.whole = new Surface(joint, whole);
    this.modes = modes.stream().map(mode -> new Surface(joint, mode)).toList();
  }

  Search nearest() {
    double atMedian = whole.origin().value();
    if (!Double.isNaN(atMedian) && joint.dimension() > 0) {
      IntStream.range(0, modes.size())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> promise(modes.get(i))))
          .forEachOrdered(this::searchMode);
    }
    Result best = best();
    List<String> warnings = new ArrayList<>();
    boolean doubtful = best != null && isDoubtful(best, warnings);
    if (best == null || doubtful || !modesExplainMedian() || isDisproved(best)) {
      Exploration exploration = new Exploration(whole, Double.POSITIVE_INFINITY);
      List<Candidate> found = exploration.all(thorough);
      found.forEach(candidate -> results.add(result(-1, whole, candidate)));
      best = best();
      // With a failing median, a mode that is not understood may fail more surely than the rest.
      if (best == null || isDisproved(best) || (found.isEmpty() && doubtful && best.beta <= 0)) {
        return new Search.Failed(exploration.reason(), evaluations());
      }
    }
    if (best.corner) {
      warnings.add(
          "the design point lies in a corner of the limit surface, where pf = Φ(−β) is only a rough figure; check it by sampling");
    }
    double undefined = whole.undefinedDistance();
    if (undefined < Math.abs(best.beta)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the limit state cannot be evaluated at a point nearer than the design point (%.2f standard deviations from the median); β takes no account of that region",
              undefined));
    }
    return new Search.Found(
        best.beta,
        new DesignPoint(joint, best.beta, best.alpha, best.corner),
        best.mode,
        evaluations(),
        warnings);
  }

  private static double promise(Surface mode) {
    Probe origin = mode.origin();
    return mode.sign() * (origin.isUsable() ? origin.gap() : Double.POSITIVE_INFINITY);
  }

  private void searchMode(int index) {
    Surface mode = modes.get(index);
    boolean wholeIsSafe = whole.sign() > 0 && whole.origin().value() > 0;
    boolean modeIsSafe = mode.sign() > 0 && mode.origin().value() > 0;
    if (wholeIsSafe ? mode.sign() < 0 : modeIsSafe) {
      return;
    }
    Result best = best();
    double horizon = best != null && modeIsSafe ? reach(best) + MARGIN : Double.POSITIVE_INFINITY;
    if (Double.isFinite(horizon) && Screening.isClear(mode, horizon)) {
      return;
    }
    Exploration exploration = new Exploration(mode, horizon);
    List<Candidate> found = exploration.all(thorough);
    if (found.isEmpty()) {
      unsettled.add(new Unsettled(index, exploration.reason()));
      return;
    }
    // Of a mode that fails at the median, only the nearest safe point gives its β.
    for (Candidate candidate : modeIsSafe ? found : found.subList(0, 1)) {
      Result result = result(index, mode, candidate);
      best = best();
      if ((best == null || result.beta < reach(best) + TIE) && wholeAgrees(result)) {
        results.add(result);
      }
    }
  }

  /** The largest β that is still of interest. */
  private double reach(Result best) {
    return thorough && best.beta > 0 ? Math.sqrt(best.beta * best.beta + NEGLIGIBLE) : best.beta;
  }

  /** The design points after {@link #nearest} found {@code first}, in the order of distance. */
  List<Search.Found> withOthers(Search.Found first) {
    List<Search.Found> points = new ArrayList<>(List.of(first));
    results.sort(Comparator.comparingDouble(result -> Math.abs(result.beta)));
    for (Result result : results) {
      DesignPoint point = new DesignPoint(joint, result.beta, result.alpha, result.corner);
      if (result.beta * result.beta < first.beta() * first.beta() + NEGLIGIBLE
          && points.stream()
              .allMatch(known -> distance(known.point().standard(), point.standard()) > 0.05)) {
        points.add(
            new Search.Found(result.beta, point, result.mode, first.evaluations(), List.of()));
      }
    }
    return points;
  }

  /** Whether the whole fails at this point, or a hair's breadth from it on the failing side. */
  private boolean wholeAgrees(Result result) {
    if (whole.sign() * whole.value(times(result.beta + 1e-5, result.alpha)) > 0) {
      return false;
    }
    // If it also fails well short of the point, the surface remembers that and disproves it.
    return result.beta <= 1e-3
        ? whole.sign() * whole.origin().value() <= 0 || result.beta >= 0
        : !Double.isNaN(whole.value(times(result.beta - 1e-3, result.alpha)));
  }

  /** Whether a mode without a design point might be worse than the best; warns of each. */
  private boolean isDoubtful(Result best, List<String> warnings) {
    boolean doubtful = false;
    for (Unsettled open : unsettled) {
      Surface mode = modes.get(open.mode);
      double[] beyond = mode.nearestBeyond();
      if (beyond != null && mode.sign() > 0) {
        whole.value(beyond);
      }
      if (beyond != null
          || mode.sign() < 0
          || !(mode.origin().value() > 0)
          || mode.undefinedDistance() < best.beta) {
        doubtful = true;
        warnings.add("one failure mode has no design point and might govern (" + open.reason + ")");
      }
    }
    return doubtful;
  }

  private boolean modesExplainMedian() {
    double g = whole.sign() * whole.origin().value();
    return modes.stream()
        .anyMatch(mode -> Math.abs(mode.sign() * mode.origin().value() - g) <= 1e-9 * Math.abs(g));
  }

  private boolean isDisproved(Result best) {
    return whole.sign() > 0 && whole.beyondDistance() < best.beta - Exploration.SLACK;
  }

  private static Result result(int mode, Surface surface, Candidate found) {
    return new Result(
        mode,
        surface.sign() * found.distance(),
        times(surface.sign(), found.direction()),
        found.corner());
  }

  private @Nullable Result best() {
    // Of several safe points of a failing whole, the nearest gives its β.
    double nearestSafe =
        results.stream()
            .filter(result -> result.mode < 0 && result.beta < 0)
            .mapToDouble(Result::beta)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    List<Result> eligible =
        results.stream().filter(result -> result.mode >= 0 || result.beta >= nearestSafe).toList();
    double least = eligible.stream().mapToDouble(Result::beta).min().orElse(0);
    return eligible.stream()
        .filter(result -> result.beta <= least + TIE)
        .min(Comparator.comparingInt(result -> result.mode < 0 ? Integer.MAX_VALUE : result.mode))
        .orElse(null);
  }

  private int evaluations() {
    return whole.evaluations() + modes.stream().mapToInt(Surface::evaluations).sum();
  }
}
