package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.unit;

import java.util.List;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.joint.JointDistribution;

/** How a search for the design point ended. A caller cannot read β from one that failed. */
public sealed interface Search {
  /** The calls of the limit state and its modes, with or without the gradient. */
  int evaluations();

  /**
   * A design point.
   *
   * @param beta negative if the median point fails
   * @param mode the index of the governing mode, or −1 if the point is that of the whole
   */
  record Found(double beta, SurfacePoint point, int mode, int evaluations, List<String> warnings)
      implements Search {
    public Found {
      warnings = List.copyOf(warnings);
    }

    /** A point of standard normal space that is known by other means, and lies on no mode. */
    public static Found at(JointDistribution joint, double[] u, boolean corner) {
      return new Found(
          norm(u), new SurfacePoint(joint, norm(u), unit(u), corner), -1, 0, List.of());
    }

    /** Φ(−β). */
    public double pf() {
      return StandardNormal.cdf(-beta);
    }
  }

  /**
   * No design point, and why.
   *
   * @param nearest the distance of the nearest point that was seen across the surface: negative if
   *     the median fails, and infinite if none was seen
   */
  record Failed(String reason, int evaluations, double nearest) implements Search {}
}
