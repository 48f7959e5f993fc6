package org.betaframe.mechanics.concrete;

import static org.betaframe.mechanics.concrete.ReinforcedRectangle.physical;

import org.jspecify.annotations.Nullable;

/**
 * Bending resistance of a singly reinforced rectangle whose steel yields (Facholli and Beck, 2022,
 * equations 9 and 10): M = As fy (d − x) + 0.408 x² fc b with x = 1.25 As fy / (0.85 fc b). That is
 * As fy (d − a/2) for a block of depth a = 0.8 x. Compression steel is ignored.
 */
public final class BeamBending {
  private static final double BLOCK_STRESS = StressBlock.ORDINARY.stress();
  private static final double BLOCK_DEPTH = StressBlock.ORDINARY.depth();
  private static final double LARGEST_RATIO = 1e9;

  private BeamBending() {}

  /**
   * The resistance to a positive moment, in N·m. Once the block would pass the steel it is held
   * there, at the parabola's peak 0.85 fc b d²/2.
   *
   * @param gradient if given, its first 8 entries are overwritten
   */
  public static double saggingResistance(ReinforcedRectangle s, double @Nullable [] gradient) {
    double effectiveDepth = effectiveDepth(s);
    double compressionPerDepth = compressionPerDepth(s);
    double yieldForce = yieldForce(s);
    double crushingForce = compressionPerDepth * effectiveDepth;
    double tension = Math.min(yieldForce, crushingForce);
    double blockDepth =
        yieldForce < crushingForce ? yieldForce / compressionPerDepth : effectiveDepth;
    if (gradient != null) {
      double byYieldForce = effectiveDepth - blockDepth;
      double byCompression = BLOCK_STRESS * blockDepth * blockDepth / 2;
      gradient[ReinforcedRectangle.WIDTH] = byCompression * physical(s.concreteStrength());
      gradient[ReinforcedRectangle.HEIGHT] = tension;
      gradient[ReinforcedRectangle.TOP_STEEL] = 0;
      gradient[ReinforcedRectangle.BOTTOM_STEEL] = byYieldForce * physical(s.yieldStress());
      gradient[ReinforcedRectangle.COVER] = -tension;
      gradient[ReinforcedRectangle.CONCRETE_STRENGTH] =
          yieldForce > 0 ? byCompression * physical(s.width()) : 0;
      gradient[ReinforcedRectangle.YIELD_STRESS] = byYieldForce * physical(s.bottomSteel());
      gradient[ReinforcedRectangle.STEEL_MODULUS] = 0;
      s.clearUnphysical(gradient);
    }
    return tension * (effectiveDepth - blockDepth / 2);
  }

  /** x/d by equation 10, at most 10⁹, which is also its value if there is no concrete. */
  public static double neutralAxisRatio(ReinforcedRectangle s) {
    double yieldForce = yieldForce(s);
    return yieldForce == 0
        ? 0
        : Math.min(
            LARGEST_RATIO, yieldForce / (BLOCK_DEPTH * compressionPerDepth(s) * effectiveDepth(s)));
  }

  private static double effectiveDepth(ReinforcedRectangle s) {
    return physical(physical(s.height()) - physical(s.cover()));
  }

  private static double compressionPerDepth(ReinforcedRectangle s) {
    return BLOCK_STRESS * physical(s.concreteStrength()) * physical(s.width());
  }

  private static double yieldForce(ReinforcedRectangle s) {
    return physical(s.bottomSteel()) * physical(s.yieldStress());
  }
}
