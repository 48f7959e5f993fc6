package org.betaframe.reliability.form;

import java.util.List;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * The first-order reliability method: β is the distance in standard normal space from the median
 * point to the nearest point of the limit surface, found to about 1e-6.
 *
 * <p>A point is returned only if g changes sign there, it is a local minimum of the distance, and
 * no evaluation met a nearer one. The search widens when the surface proves strongly curved, but no
 * local method can rule out a nearer region of failure that it never touched.
 */
public final class Form {
  private Form() {}

  public static Search search(JointDistribution joint, LimitState limitState) {
    return search(joint, limitState, List.of());
  }

  /**
   * Returns the least β of the smooth {@code modes}, of which {@code whole} is normally the
   * minimum. A mode counts only where {@code whole} agrees with it, and {@code whole} itself is
   * searched if the modes do not explain it. On a tie within 1e-6 the lower index wins.
   */
  public static Search search(JointDistribution joint, LimitState whole, List<LimitState> modes) {
    return new ModeSearch(joint, whole, modes, false).nearest();
  }

  /**
   * Searches for all design points that matter, of all {@code modes} (which may be empty), from up
   * to 40 starts each. It costs some hundreds of evaluations for each mode that is near.
   */
  public static DesignPoints searchAll(
      JointDistribution joint, LimitState whole, List<LimitState> modes) {
    ModeSearch search = new ModeSearch(joint, whole, modes, true);
    Search governing = search.nearest();
    return new DesignPoints(
        governing, governing instanceof Search.Found found ? search.withOthers(found) : List.of());
  }
}
