package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.element.CorotationalBeam;
import org.betaframe.mechanics.equations.Assembler;
import org.betaframe.mechanics.equations.DenseVectors;
import org.betaframe.mechanics.equations.SparseLdl;
import org.betaframe.mechanics.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method with the consistent tangent, under the loads held + λ · pattern. Either λ is
 * fixed, or the displacement pattern · u is, and λ follows.
 *
 * <p>From a given history the stresses depend on the strains alone, so a stable equilibrium is a
 * minimum of a potential energy. Where opening cracks make the tangent indefinite, the step is
 * taken with steady cracks and its length is searched for, which carries the frame across the snap
 * of a crack to the next minimum.
 */
final class Newton {
  /**
   * Of the work of the last correction, over that of the frame. That correction is then applied.
   */
  static final double TIGHT = 1e-14;

  /** For a step on the way, which only leaves its history. */
  static final double PASSING = 1e-8;

  static final double LOOSE = 1e-4;

  private static final int ITERATIONS = 50;

  /** After so many steps downhill the search settles for a saddle, as of two cracks that tie. */
  private static final int DESCENTS = 25;

  /**
   * Where softening concrete snaps back, there is no equilibrium ahead, and the iterates swing
   * between its stable unloading and its unstable loading. So many swings show that.
   */
  private static final int RELAPSES = 3;

  /** An iterate that strains a fibre this far past its limit is running away. */
  private static final double RUNAWAY = 20;

  /** The displacements per unit of λ along the tangent, when λ follows. */
  final double[] rate;

  double loadFactor;

  /** The unstable modes of the last tangent. */
  int unstable;

  private final LayeredFrame frame;
  private final Assembler equations;
  private final double[] held;
  private final double[] pattern;
  private final double[] step;
  private double loadStep;

  Newton(LayeredFrame frame, Stage stage) {
    this.frame = frame;
    held = stage.held();
    pattern = stage.pattern();
    equations = frame.equations;
    step = equations.newVector();
    rate = equations.newVector();
  }

  /** Iterates from the frame's displacements. On success the tangent there is left factored. */
  boolean converge(boolean loadFollows, double tolerance) {
    double noise = 0;
    for (CorotationalBeam element : frame.beams) {
      noise += 1e-27 * element.unitWork();
    }
    equations.respond(false);
    boolean downhill = false;
    int relapses = 0;
    for (int i = 0; i < ITERATIONS; i++) {
      boolean wasDownhill = downhill;
      downhill = aim(loadFollows);
      if (unstable == SparseLdl.SINGULAR) {
        return false;
      }
      if (Math.abs(slope(loadStep)) <= tolerance * frame.work() + noise) {
        loadFactor += loadStep;
        move(1);
        return true;
      }
      if (wasDownhill
          && !downhill
          && ++relapses >= RELAPSES
          && !frame.pastCrushing
          && frame.utilisation() > LoadPath.UNDOUBTED) {
        return false;
      }
      boolean steadied = false;
      if (!downhill && frame.hasLayers() && i < DESCENTS) {
        equations.respond(true);
        steadied = aim(loadFollows);
        if (!steadied && loadFollows) {
          equations.respond(false);
          aim(true);
        }
      }
      if (!downhill && !steadied && !loadFollows && (i < DESCENTS || !frame.hasLayers())) {
        return false;
      }
      double first = slope(loadStep);
      double longest = frame.safeTurn(step);
      if (!Double.isFinite(first) || !(longest > 0)) {
        return false;
      }
      loadFactor += loadStep;
      double length = Math.min(1, longest);
      move(length);
      // The first steps overstretch the turning chords, which the next ones mend: no search there.
      if (steadied || (downhill && i >= 2 && frame.hasLayers())) {
        search(first, length, steadied ? longest : length);
      }
      if (i >= 4 && i % 4 == 0 && frame.utilisation() > RUNAWAY) {
        return false;
      }
    }
    return false;
  }

  /** Factors the last tangent and finds the step; true if it leads to a minimum. */
  boolean aim(boolean loadFollows) {
    unstable = equations.factor();
    if (unstable == SparseLdl.SINGULAR) {
      return false;
    }
    for (int i = 0; i < step.length; i++) {
      step[i] = held[i] + loadFactor * pattern[i] - equations.resistance[i];
    }
    equations.solve(step);
    loadStep = 0;
    if (!loadFollows) {
      return unstable == 0;
    }
    DenseVectors.copy(pattern, rate);
    equations.solve(rate);
    double flexibility = DenseVectors.dot(pattern, rate);
    loadStep = -DenseVectors.dot(pattern, step) / flexibility;
    DenseVectors.add(step, loadStep, rate);
    return unstable == 0 || (unstable == 1 && flexibility < 0);
  }

  /** The derivative of the potential energy along the step, with λ raised by some amount. */
  private double slope(double raise) {
    double slope = 0;
    for (int i = 0; i < step.length; i++) {
      slope += step[i] * (equations.resistance[i] - held[i] - (loadFactor + raise) * pattern[i]);
    }
    return slope;
  }

  private void move(double length) {
    DenseVectors.add(equations.displacements, length, step);
    equations.respond(false);
  }

  /** From a length already taken, moves to one at which the energy has nearly stopped falling. */
  private void search(double first, double taken, double longest) {
    double low = 0;
    double lowSlope = first;
    double high = Double.NaN;
    double highSlope = 0;
    double at = taken;
    for (int i = 0; i < 10; i++) {
      double slope = slope(0);
      if (Math.abs(slope) <= -0.5 * first) {
        return;
      }
      if (slope < 0) {
        low = at;
        lowSlope = slope;
      } else {
        high = at;
        highSlope = slope;
      }
      double share = Math.max(0.15, Math.min(0.85, lowSlope / (lowSlope - highSlope)));
      double next = Double.isNaN(high) ? Math.min(longest, 3 * at) : low + share * (high - low);
      if (next == at || Double.isNaN(next)) {
        return;
      }
      move(next - at);
      at = next;
    }
  }

  /**
   * Whether the equilibrium last found is stable, but for cracks that are opening. It leaves the
   * true tangent factored.
   *
   * @param driven whether it need only be stable while the pattern's displacement is held
   */
  boolean isStable(boolean driven) {
    boolean stable = holds(unstable, driven);
    if (stable || !frame.hasLayers()) {
      return stable;
    }
    equations.respond(true);
    stable = holds(equations.factor(), driven);
    equations.respond(false);
    equations.factor();
    return stable;
  }

  /** Whether the factored tangent, with so many unstable modes, is stable. */
  private boolean holds(int modes, boolean driven) {
    if (modes != 1 || !driven) {
      return modes == 0;
    }
    DenseVectors.copy(pattern, step);
    equations.solve(step);
    return DenseVectors.dot(pattern, step) < 0;
  }

  /**
   * Applies the settlements to the unloaded frame, in steps that are cut when they fail.
   *
   * @return null if they are in place
   */
  @Nullable Outcome settle() {
    loadFactor = 0;
    double done = DenseVectors.largest(equations.settlement) == 0 ? 1 : 0;
    double[] motion = equations.newVector();
    for (double stride = 1; done < 1; ) {
      double[] before = equations.displacements.clone();
      double share = Math.min(1, done + stride);
      equations.respond(true);
      equations.factor();
      // The tangent spreads the supports' movement over the frame before any fibre feels it.
      equations.settle(done - share, motion);
      equations.slope(motion, step);
      equations.solve(step);
      DenseVectors.add(equations.displacements, 1, step);
      equations.settle(share);
      if (converge(false, TIGHT) && isStable(false)) {
        if (frame.utilisation() >= 1) {
          return spent();
        }
        done = share;
        stride *= 2;
      } else {
        DenseVectors.copy(before, equations.displacements);
        equations.settle(done);
        stride /= 4;
        if (stride < 1e-5) {
          return new Outcome.GaveUp(
              "no equilibrium was found under the settlements and temperatures alone");
        }
      }
    }
    return null;
  }

  /** The collapse by the fibre that is most used. */
  Outcome.Collapse spent() {
    CorotationalBeam element = frame.mostUsed();
    return new Outcome.Collapse(
        element.steelGoverns() ? Outcome.Cause.RUPTURE : Outcome.Cause.CRUSHING, element.member());
  }
}
