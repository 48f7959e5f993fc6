package org.betaframe.reliability.form;

import java.util.List;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * The first-order reliability method: β is the distance in standard normal space from the median
 * point to the nearest point of the limit surface, found to about 1e-6.
 *
 * <p>Each mode is searched on its own, and counts only where the whole limit state agrees with it.
 * The whole is searched too if the modes do not explain it. A point is returned only if g changes
 * sign there, it is a local minimum of the distance, and no evaluation met a nearer one. Then an
 * {@link Audit} looks for what the searches missed. On a tie within 1e-6 the mode with the lower
 * index wins.
 */
public final class Form {
  private Form() {}

  public static Search search(JointDistribution joint, LimitState limitState) {
    return search(SearchProblem.of(joint, limitState, List.of())).governing();
  }

  /** The nearest design point, and the others that add a fiftieth or more to pf. */
  public static DesignPoints search(SearchProblem problem) {
    return new ModeSearch(problem, ModeSearch.Effort.USUAL, Double.POSITIVE_INFINITY).run();
  }

  /**
   * All design points that add a thousandth or more to pf, from up to 40 starts for each mode. It
   * costs some hundreds of evaluations for each mode that is near.
   */
  public static DesignPoints searchAll(SearchProblem problem) {
    return new ModeSearch(problem, ModeSearch.Effort.THOROUGH, Double.POSITIVE_INFINITY).run();
  }

  /**
   * Whether a point with the β {@code other} adds enough to one with {@code beta} for {@link
   * #search} to keep it.
   */
  public static boolean addsTo(double beta, double other) {
    return other < ModeSearch.Effort.USUAL.reach(beta);
  }

  /**
   * The nearest design point, if it lies within about {@code horizon}. It is quick where none does,
   * and has no audit.
   */
  public static Search searchWithin(SearchProblem problem, double horizon) {
    return new ModeSearch(problem, ModeSearch.Effort.NEAREST, horizon).run().governing();
  }
}
