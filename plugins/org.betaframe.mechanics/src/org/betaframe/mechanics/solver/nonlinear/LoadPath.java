package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Follows the equilibrium of a frame as the displacement that a pattern of loads works on grows,
 * until a fibre is spent or the frame is unstable. The load may dip on the way, where concrete
 * cracks. The capacity is the highest load met. For one run, from the frame's last equilibrium.
 *
 * <p>After a sudden loss the frame swings, and comes to rest where the mean of the load factor over
 * the travel is 1: there it has taken up all the work of the load. So for a released stage that
 * mean takes the place of the load, as the target and as the capacity.
 *
 * <p>The sections remember each step. A search within a step always sets out from the history at
 * its start, so no result depends on how the search went.
 */
final class LoadPath {
  /** An equilibrium on the path. */
  record Point(Step step, double[] rate, double flexibility, double utilisation, boolean stable) {
    double loadFactor() {
      return step.loadFactor();
    }

    double travel() {
      return step.travel();
    }

    double[] displacements() {
      return step.displacements();
    }

    /** What the frame can be said to carry here. */
    double carried() {
      return step.stage().released() ? step.meanFactor() : step.loadFactor();
    }

    boolean stands() {
      return stable && utilisation < 1;
    }

    /** The tangent stiffness over the secant one. */
    double slope() {
      return travel() / (Math.abs(loadFactor()) * flexibility);
    }
  }

  /** How a path ended. */
  sealed interface End {
    /** The frame stands under the load that was aimed at. */
    record Reached() implements End {}

    /** The frame is at the highest load, in which {@code mode} is the motion of no stiffness. */
    record Peak(Point point, Event event, Outcome.Collapse collapse, double[] mode)
        implements End {}

    /** The frame takes more load however far it is bent or stretched. */
    record Unlimited() implements End {}

    record Lost(String reason) implements End {}

    /** Why the frame does not stand under the load that was aimed at; null if it does. */
    default @Nullable Outcome fault() {
      if (this instanceof Peak peak) {
        return peak.collapse;
      }
      return this instanceof Lost lost ? new Outcome.GaveUp(lost.reason) : null;
    }
  }

  /** What holds at a peak, and so goes on holding as the parameters change. */
  enum Event {
    STRAIN,
    LEVEL_CURVE,
    BRANCH
  }

  /** The last point before an event, and how much further that lies at most. */
  private record Bracket(Point near, double width) {}

  private static final int STEPS = 2000;

  /** How near to 1 the utilisation, and to 0 the slope, of a located event are. */
  private static final double SPENT = 1e-10;

  private static final double LEVEL = 1e-7;

  /** Up to this share of the usual crushing strain, concrete has not passed its peak. */
  static final double UNDOUBTED = 0.5;

  /**
   * A path that breaks off with a fibre this far used has snapped back, as crushing concrete does.
   * A column does so sooner, just past its concrete's peak, but that is believed only after more
   * tries. The frame stands under the load that was reached, so an error lies on the safe side.
   */
  private static final double NEARLY_SPENT = 0.8;

  /** In rad, or as a strain. */
  private static final double BOUNDLESS = 1.5;

  /** A frame whose load has fallen to this share of the highest does not recover. */
  private static final double FALLEN = 0.1;

  final List<Point> points = new ArrayList<>();

  private final LayeredFrame frame;
  private final Assembler equations;
  private final Newton newton;
  private final Stage stage;
  private final double[] pattern;
  private final double target;
  private final Strides strides;
  private final Diagnosis diagnosis;
  private boolean reached;

  /**
   * Prepares a run.
   *
   * @param target the load factor at which to stop, or infinity
   * @param fineness a factor on the length of the steps
   */
  LoadPath(LayeredFrame frame, Stage stage, double target, double fineness) {
    this.frame = frame;
    this.stage = stage;
    pattern = stage.pattern();
    this.target = target;
    equations = frame.equations;
    newton = new Newton(frame, stage);
    strides = new Strides(frame, stage, target, fineness);
    diagnosis = new Diagnosis(frame, stage, newton);
  }

  /** Follows the path, unless it can {@link #jump}. */
  End leap(double tolerance) {
    if (jump(tolerance)) {
      return new End.Reached();
    }
    return isIdle()
        ? new End.Lost("no equilibrium was found before the next loads were applied")
        : follow();
  }

  /**
   * Tries for the target in one step. That counts if it ends far from collapse and leaves no mark
   * on a fibre, for then the way there does not matter.
   */
  boolean jump(double tolerance) {
    Step start = frame.last();
    frame.recall(start);
    newton.loadFactor = target;
    if (!newton.converge(false, tolerance) || !newton.isStable(false)) {
      return false;
    }
    Step end = frame.step(start, stage, target, false, 0);
    boolean counts = isIdle() || (frame.utilisation() < UNDOUBTED && !end.leftAMark());
    frame.endAt(counts ? end : start);
    return counts;
  }

  /** A released stage is only jumped if it has no force. */
  private boolean isIdle() {
    return stage.released() || DenseVectors.largest(pattern) == 0;
  }

  End follow() {
    Step last = frame.last();
    frame.recall(last);
    DenseVectors.copy(last.displacements(), equations.displacements);
    equations.respond(false);
    newton.loadFactor = 0;
    newton.aim(true);
    // The start is the last stage's equilibrium, and leaves no mark of its own.
    Point here =
        point(
            new Step(last, stage, 0, false, 0, 0, equations.displacements.clone(), last.history()),
            true);
    points.add(here);
    if (stage.released() && !newton.isStable(false)) {
      return requireNonNull(diagnosis.examine(here, true));
    }
    double step = Double.POSITIVE_INFINITY;
    // Where the path stood each time that it could not go on.
    List<Point> stops = new ArrayList<>();
    for (int i = 0; i < STEPS && stops.size() < 8; i++) {
      double stride = strides.from(here);
      step = Math.min(2 * step, stride);
      Point next = advance(here.step, here, step, Newton.PASSING);
      for (int cut = 0; next == null && cut < 3; cut++) {
        step /= 3;
        next = advance(here.step, here, step);
      }
      if (next != null && next.stands()) {
        if (!accept(here, next)) {
          step /= 4;
          continue;
        }
        here = next;
        if (reached) {
          return new End.Reached();
        }
        if (frame.pastCrushing && here.loadFactor() < FALLEN * points.get(highest()).carried()) {
          return summit(here);
        }
        if (frame.distortion() > BOUNDLESS) {
          if (highest() < points.size() - 1) {
            return summit(here);
          }
          if (Double.isInfinite(target)) {
            return new End.Unlimited();
          }
        }
        continue;
      }
      Bracket end = narrow(here, next, step, (from, to) -> to.stands(), !stage.released());
      here = end.near;
      if (reached) {
        return new End.Reached();
      }
      boolean fallen = here.flexibility < 0 || here.loadFactor() < points.get(highest()).carried();
      if (here.utilisation > 1 - 1e-6 || (!fallen && diagnosis.examine(here, false) != null)) {
        return summit(here);
      }
      // The far side was found by a longer step, which may have strayed to another branch.
      Point beyond = advance(here.step, here, end.width + 1e-7 * here.travel());
      if (beyond != null && !beyond.stands() && (fallen || isBeside(here, beyond))) {
        return summit(here);
      }
      if (beyond == null || !beyond.stands()) {
        stops.add(here);
      }
      int setbacks = stops.size();
      // After a longer and a shorter try from one point, more would only repeat them.
      boolean stuck = Collections.frequency(stops, here) > 2;
      boolean snaps =
          (here.utilisation > NEARLY_SPENT && setbacks > (stage.released() ? 0 : 2))
              || (here.utilisation > UNDOUBTED && (stuck || setbacks > 4));
      if ((snaps || (fallen && setbacks > 3)) && !frame.pastCrushing) {
        return summit(here);
      }
      // A snap may need a longer step to clear it, or a shorter one.
      step = stride * (setbacks % 2 == 1 ? 0.5 : 0.05);
    }
    return new End.Lost(
        String.format(
            Locale.ROOT,
            "no equilibrium was found past %.4g times the load, though the frame had not failed",
            here.loadFactor()));
  }

  private static boolean isBeside(Point near, Point far) {
    double[] gap = far.displacements().clone();
    DenseVectors.add(gap, -1, near.displacements());
    return DenseVectors.largest(gap) < 1e-3 * DenseVectors.largest(near.displacements());
  }

  /** The equilibrium a step further, with the history of an earlier one; null if none was found. */
  private @Nullable Point advance(Step base, Point from, double step) {
    return advance(base, from, step, Newton.TIGHT);
  }

  private @Nullable Point advance(Step base, Point from, double step, double tolerance) {
    frame.recall(base);
    DenseVectors.copy(from.displacements(), equations.displacements);
    DenseVectors.add(equations.displacements, step / from.flexibility, from.rate);
    newton.loadFactor = from.loadFactor() + step / from.flexibility;
    if (!newton.converge(true, tolerance)) {
      return null;
    }
    // A swing is still being slowed where the load falls, as long as that is more than the weight.
    boolean stable =
        newton.isStable(frame.pastCrushing || (stage.released() && newton.loadFactor > 1));
    return point(frame.step(base, stage, newton.loadFactor, true, from.travel() + step), stable);
  }

  private Point point(Step step, boolean stable) {
    return new Point(
        step,
        newton.rate.clone(),
        DenseVectors.dot(pattern, newton.rate),
        frame.utilisation(),
        stable);
  }

  private static Step base(Point point) {
    return requireNonNull(point.step.before());
  }

  /** Records a point that stands; false if it passes the target, and that could not be met. */
  private boolean accept(Point from, Point next) {
    if (next.carried() < target) {
      int place = points.size();
      while (points.get(place - 1).travel() > next.travel()) {
        place--;
      }
      points.add(place, next);
      return true;
    }
    if (stage.released()) {
      reached = arrest(from, next);
      return reached;
    }
    frame.recall(base(next));
    double share = (target - from.loadFactor()) / (next.loadFactor() - from.loadFactor());
    DenseVectors.copy(from.displacements(), equations.displacements);
    DenseVectors.scale(equations.displacements, 1 - share);
    DenseVectors.add(equations.displacements, share, next.displacements());
    equations.settle(1);
    newton.loadFactor = target;
    reached =
        newton.converge(false, Newton.TIGHT) && newton.isStable(false) && frame.utilisation() < 1;
    if (reached) {
      frame.endAt(frame.step(base(next), stage, target, false, 0));
    }
    return reached;
  }

  /** Finds where between two points the mean load factor is the target, by Newton's method. */
  private boolean arrest(Point from, Point next) {
    Step base = base(next);
    double low = from.travel();
    double high = next.travel();
    Point here = next;
    for (int i = 0; i < 60 && here != null && here.stands(); i++) {
      double excess = here.carried() - target;
      if (Math.abs(excess) < 1e-11 * target || high - low < 1e-10 * high) {
        frame.endAt(here.step);
        return true;
      }
      low = excess < 0 ? here.travel() : low;
      high = excess < 0 ? high : here.travel();
      double rise = (here.travel() - base.travel()) / here.flexibility;
      double slope = (here.loadFactor() + base.loadFactor() + rise) / 2 - here.carried();
      double aim = here.travel() * (1 - excess / slope);
      here =
          advance(base, here, (aim > low && aim < high ? aim : (low + high) / 2) - here.travel());
    }
    return false;
  }

  private int highest() {
    int highest = 0;
    for (int i = 1; i < points.size(); i++) {
      highest = points.get(i).carried() > points.get(highest).carried() ? i : highest;
    }
    return highest;
  }

  /**
   * Closes in on the place where a test first fails, by the Illinois method where the utilisation
   * or the slope tells how far it is, and else by halving.
   *
   * @param onlyIfHighest whether to leave off early once the load is seen to be falling
   */
  private Bracket narrow(
      Point from,
      @Nullable Point to,
      double step,
      BiPredicate<Point, Point> test,
      boolean onlyIfHighest) {
    Step base = to == null ? from.step : base(to);
    Point near = from;
    Point far = to;
    double limit = from.travel() + step;
    int streak = 0;
    for (int i = 0; i < 100 && !reached; i++) {
      double width = limit - near.travel();
      boolean level = near.flexibility > 0 && near.slope() < LEVEL;
      // Failed steps are dear. The mean of a swing hardly changes over its last stretch, and a snap
      // has no exact place.
      boolean located = far != null && far.stable && far.utilisation >= 1;
      boolean rough = stage.released() ? !located : far == null && near.utilisation > UNDOUBTED;
      if (width <= (rough ? 1e-4 : 1e-9) * limit
          || near.utilisation > 1 - SPENT
          || (level && far != null && far.flexibility < 0)
          || (onlyIfHighest && near.flexibility < 0 && width <= 1e-3 * limit)) {
        break;
      }
      double share = far == null || Math.abs(streak) > 4 ? 0.5 : interpolate(near, far, streak);
      if (streak == 5) {
        // From this close, the far side may well turn out to pass.
        share = 1;
      }
      Point middle = advance(base, near, share * width);
      if (middle != null && test.test(near, middle) && accept(near, middle)) {
        near = middle;
        streak = Math.max(streak, 0) + 1;
      } else {
        far = middle;
        limit = near.travel() + share * width;
        streak = Math.min(streak, 0) - 1;
      }
    }
    return new Bracket(near, Math.max(0, limit - near.travel()));
  }

  /** The streak counts the moves of one side in a row: the near one if it is positive. */
  private static double interpolate(Point near, Point far, int streak) {
    double before = Double.NaN;
    double after = Double.NaN;
    if (near.flexibility > 0 && far.flexibility < 0) {
      before = near.slope() - LEVEL / 2;
      after = LEVEL / 2 - far.slope();
    } else if (far.utilisation >= 1 && far.stable) {
      before = 1 - SPENT / 2 - near.utilisation;
      after = far.utilisation - 1 + SPENT / 2;
    }
    double stale = Math.pow(2, Math.max(0, Math.abs(streak) - 1));
    double share = before / (before + (streak > 0 ? after / stale : after * stale));
    return share > 0 && share < 1 ? share : 0.5;
  }

  /**
   * Ends at the highest load. That is the last point, where the frame fails, unless the curve has a
   * higher top before it.
   */
  private End summit(Point last) {
    if (stage.released()) {
      Point top = points.get(highest());
      return requireNonNull(
          diagnosis.examine(last.carried() >= top.carried() * (1 - 1e-9) ? last : top, true));
    }
    List<Point> known = List.copyOf(points);
    for (int i = 1; i < known.size(); i++) {
      uncover(known.get(i - 1), known.get(i), 8);
    }
    Point top = points.get(highest());
    if (last.flexibility > 0 && last.loadFactor() >= top.loadFactor() * (1 - 1e-9)) {
      top = last;
    } else if (!reached) {
      int before = top.flexibility > 0 || highest() == 0 ? highest() : highest() - 1;
      if (before + 1 < points.size()) {
        Point from = points.get(before);
        Point to = points.get(before + 1);
        narrow(from, to, to.travel() - from.travel(), LoadPath::climbs, false);
        top = points.get(highest());
      }
    }
    return reached ? new End.Reached() : requireNonNull(diagnosis.examine(top, true));
  }

  private static boolean climbs(Point from, Point to) {
    return to.stands() && to.flexibility > 0 && to.loadFactor() >= from.loadFactor() * (1 - 1e-10);
  }

  /** Halves a step within which the curve may have risen above its highest point and sunk again. */
  private void uncover(Point from, Point to, int depth) {
    double step = to.travel() - from.travel();

    double ceiling = from.loadFactor() + step / from.flexibility;
    if (depth > 0 && !reached && ceiling > 1.001 * points.get(highest()).loadFactor()) {
      Point middle = advance(base(to), from, step / 2);
      if (middle != null && middle.stands() && accept(from, middle)) {
        uncover(from, middle, depth - 1);
        uncover(middle, to, depth - 1);
      }
    }
  }
}
