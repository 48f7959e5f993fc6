package org.betaframe.mechanics.solver.nonlinear;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
 * cracks. The capacity is the highest load met. For one run, from the frame's present equilibrium.
 */
final class LoadPath {
  /** An equilibrium on the path. */
  record Point(
      double[] displacements,
      double[] rate,
      double loadFactor,
      double travel,
      double flexibility,
      double utilisation,
      boolean stable) {
    boolean stands() {
      return stable && utilisation < 1;
    }

    /** The tangent stiffness over the secant one. */
    double slope() {
      return travel / (Math.abs(loadFactor) * flexibility);
    }
  }

  /** How a path ended. */
  sealed interface End {
    /** The frame stands under the load that was aimed at. */
    record Reached() implements End {}

    /** The frame is at the highest load, in which {@code mode} is the motion of no stiffness. */
    record Peak(double loadFactor, Event event, Outcome.Collapse collapse, double[] mode)
        implements End {}

    /** The frame takes more load however far it is bent or stretched. */
    record Unlimited() implements End {}

    record Lost(String reason) implements End {}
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

  /** A mode with this share of its elastic stiffness has none. */
  private static final double SINGULAR = 1e-4;

  /** Up to this share of the usual crushing strain, concrete has not passed its peak. */
  private static final double UNDOUBTED = 0.5;

  /** In rad, or as a strain. */
  private static final double BOUNDLESS = 1.5;

  final List<Point> points = new ArrayList<>();

  private final LayeredFrame frame;
  private final Assembler equations;
  private final Newton newton;
  private final double[] pattern;
  private final double target;
  private final double fineness;
  private boolean reached;

  /**
   * Prepares a run.
   *
   * @param pattern on the unknown freedoms alone
   * @param target the load factor at which to stop, or infinity
   * @param fineness a factor on the length of the steps
   */
  LoadPath(LayeredFrame frame, double[] held, double[] pattern, double target, double fineness) {
    this.frame = frame;
    this.pattern = pattern;
    this.target = target;
    this.fineness = fineness;
    equations = frame.equations;
    newton = new Newton(frame, held, pattern);
  }

  /** Tries for the target in one step, and follows the path unless that ends far from collapse. */
  End leap(double tolerance) {
    double[] start = equations.displacements.clone();
    newton.loadFactor = target;
    boolean idle = DenseVectors.largest(pattern) == 0;
    if (newton.converge(false, tolerance)
        && newton.isStable()
        && (idle || frame.utilisation() < UNDOUBTED)) {
      return new End.Reached();
    }
    DenseVectors.copy(start, equations.displacements);
    newton.loadFactor = 0;
    return idle || !newton.converge(false, Newton.TIGHT)
        ? new End.Lost("no equilibrium was found before the next loads were applied")
        : follow();
  }

  End follow() {
    equations.respond(false);
    newton.aim(true);
    Point here = snapshot(0, true);
    points.add(here);
    double step = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int i = 0; i < STEPS && setbacks < 8; i++) {
      double stride = stride(here);
      step = Math.min(2 * step, stride);
      Point next = advance(here, step);
      for (int cut = 0; next == null && cut < 3; cut++) {
        step /= 3;
        next = advance(here, step);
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
      Bracket end = narrow(here, next, step, (from, to) -> to.stands(), true);
      here = end.near;
      if (reached) {
        return new End.Reached();
      }
      boolean fallen = here.flexibility < 0 || here.loadFactor < points.get(highest()).loadFactor;
      if (here.utilisation > 1 - 1e-6 || (!fallen && examine(here, false) != null)) {
        return summit(here);
      }
      // The far side was found by a longer step, which may have strayed to another branch.
      Point beyond = advance(here, end.width + 1e-7 * here.travel);
      if (beyond != null && !beyond.stands() && (fallen || isBeside(here, beyond))) {
        return summit(here);
      }
      if (beyond == null || !beyond.stands()) {
        setbacks++;
      }
      if (fallen && setbacks > 3) {
        return summit(here);
      }
      // A snap may need a longer step to clear it, or a shorter one.
      step = stride * (setbacks % 2 == 1 ? 0.5 : 0.05);
    }
    return new End.Lost(
        String.format(
            Locale.ROOT,
            "no equilibrium was found past %.4g times the load, though the frame had not failed",
            here.loadFactor));
  }

  private static boolean isBeside(Point near, Point far) {
    double[] gap = far.displacements.clone();
    DenseVectors.add(gap, -1, near.displacements);
    return DenseVectors.largest(gap) < 1e-3 * DenseVectors.largest(near.displacements);
  }

  private double stride(Point from) {
    DenseVectors.copy(from.displacements, equations.displacements);
    equations.respond(false);
    double raise =
        fineness * Math.min(frame.safeTurn(from.rate), 0.1 * frame.spendingMultiple(from.rate));
    if (from.flexibility > 0) {
      raise = Math.min(raise, 1.2 * target - from.loadFactor);
    }
    return raise * Math.abs(from.flexibility);
  }

  /** The equilibrium a step further; null if none was found. */
  private @Nullable Point advance(Point from, double step) {
    DenseVectors.copy(from.displacements, equations.displacements);
    DenseVectors.add(equations.displacements, step / from.flexibility, from.rate);
    newton.loadFactor = from.loadFactor + step / from.flexibility;
    return newton.converge(true, Newton.TIGHT)
        ? snapshot(from.travel + step, newton.isStable())
        : null;
  }

  private Point snapshot(double travel, boolean stable) {
    return new Point(
        equations.displacements.clone(),
        newton.rate.clone(),
        newton.loadFactor,
        travel,
        DenseVectors.dot(pattern, newton.rate),
        frame.utilisation(),
        stable);
  }

  /** Records a point that stands; false if it passes the target, and that could not be met. */
  private boolean accept(Point from, Point next) {
    if (next.loadFactor < target) {
      int place = points.size();
      while (points.get(place - 1).travel > next.travel) {
        place--;
      }
      points.add(place, next);
      return true;
    }
    double share = (target - from.loadFactor) / (next.loadFactor - from.loadFactor);
    DenseVectors.copy(from.displacements, equations.displacements);
    DenseVectors.scale(equations.displacements, 1 - share);
    DenseVectors.add(equations.displacements, share, next.displacements);
    equations.settle(1);
    newton.loadFactor = target;
    reached = newton.converge(false, Newton.TIGHT) && newton.isStable() && frame.utilisation() < 1;
    return reached;
  }

  private int highest() {
    int highest = 0;
    for (int i = 1; i < points.size(); i++) {
      highest = points.get(i).loadFactor > points.get(highest).loadFactor ? i : highest;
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
    Point near = from;
    Point far = to;
    double limit = from.travel + step;
    int streak = 0;
    for (int i = 0; i < 100 && !reached; i++) {
      double width = limit - near.travel;
      boolean level = near.flexibility > 0 && near.slope() < LEVEL;
      if (width <= 1e-9 * limit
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
      Point middle = advance(near, share * width);
      if (middle != null && test.test(near, middle) && accept(near, middle)) {
        near = middle;
        streak = Math.max(streak, 0) + 1;
      } else {
        far = middle;
        limit = near.travel + share * width;
        streak = Math.min(streak, 0) - 1;
      }
    }
    return new Bracket(near, Math.max(0, limit - near.travel));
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
    List<Point> known = List.copyOf(points);
    for (int i = 1; i < known.size(); i++) {
      uncover(known.get(i - 1), known.get(i), 8);
    }
    Point top = points.get(highest());
    if (last.flexibility > 0 && last.loadFactor >= top.loadFactor * (1 - 1e-9)) {
      top = last;
    } else if (!reached) {
      int before = top.flexibility > 0 || highest() == 0 ? highest() : highest() - 1;
      if (before + 1 < points.size()) {
        Point from = points.get(before);
        Point to = points.get(before + 1);
        narrow(from, to, to.travel - from.travel, LoadPath::climbs, false);
        top = points.get(highest());
      }
    }
    return reached ? new End.Reached() : requireNonNull(examine(top, true));
  }

  private static boolean climbs(Point from, Point to) {
    return to.stands() && to.flexibility > 0 && to.loadFactor >= from.loadFactor * (1 - 1e-10);
  }

  /** Halves a step within which the curve may have risen above its highest point and sunk again. */
  private void uncover(Point from, Point to, int depth) {
    double step = to.travel - from.travel;

    double ceiling = from.loadFactor + step / from.flexibility;
    if (depth > 0 && !reached && ceiling > 1.001 * points.get(highest()).loadFactor) {
      Point middle = advance(from, step / 2);
      if (middle != null && middle.stands() && accept(from, middle)) {
        uncover(from, middle, depth - 1);
        uncover(middle, to, depth - 1);
      }
    }
  }

  /**
   * Puts the frame at a point and says how the frame fails there. Unless it is known to fail, the
   * answer is null if no fibre is spent and no mode has lost its stiffness.
   */
  private End.@Nullable Peak examine(Point point, boolean fails) {
    DenseVectors.copy(point.displacements, equations.displacements);
    equations.respond(false);
    equations.factor();
    if (point.utilisation > 1 - 1e-6) {
      return new End.Peak(point.loadFactor, Event.STRAIN, newton.spent(), point.rate);
    }
    double[] mode = equations.probe();
    double stiffness = 0;
    for (int i = 0; i < 6; i++) {
      double[] push = mode.clone();
      equations.solve(mode);
      double size = DenseVectors.largest(mode);
      stiffness = DenseVectors.dot(push, mode) / (size * size);
      DenseVectors.scale(mode, 1 / size);
    }
    double elastic = frame.elasticWork(mode);
    boolean singular = Math.abs(stiffness) < (fails ? 10 : 1) * SINGULAR * elastic;
    if (!fails && !singular) {
      return null;
    }
    // At a limit point the loads work on the mode, and it makes up all of the flexibility.
    double work = DenseVectors.dot(pattern, mode);
    double[] rate = pattern.clone();
    equations.solve(rate);
    boolean driven = work * work / (stiffness * DenseVectors.dot(pattern, rate)) > 0.5;
    boolean branches = singular && !driven;
    // Twin hinges that crush also branch, but nobody would call that buckling.
    Outcome.Cause cause =
        branches && point.utilisation < UNDOUBTED
            ? Outcome.Cause.BUCKLING
            : Outcome.Cause.LIMIT_POINT;
    Event event = branches ? Event.BRANCH : Event.LEVEL_CURVE;
    if (!singular && point.utilisation > 0) {
      // The frame snaps with stiffness to spare, as a section passes a corner of its law.
      event = Event.STRAIN;
    }
    return new End.Peak(
        point.loadFactor,
        event,
        new Outcome.Collapse(cause, frame.mostStrained(mode)),
        singular ? mode : rate);
  }
}
