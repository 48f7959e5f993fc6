package org.betaframe.mechanics.concrete;

/**
 * A T, a rectangle or a circle of reinforced concrete, with its ultimate resultants. Units are N
 * and m. Compression is positive here, depths are measured from the near face, which is the more
 * compressed one, and moments are about the gross centroid.
 */
final class ShapedSection {
  /**
   * The stage runs from uniform tension at 0 to uniform compression here, as in {@link
   * UltimateStrain}.
   */
  static final double LAST_STAGE = 3;

  /**
   * A bar's displaced concrete enters over this share of the height, so that the diagram has no
   * step.
   */
  private static final double BAR_SIZE = 0.04;

  private final StrainRules rules;
  private final boolean round;
  private final double height;
  private final double web;
  private final double overhang;
  private final double flangeFrom;
  private final double flangeTo;
  private final double centroid;
  private final double stress;
  private final double yieldStress;
  private final double modulus;
  private final double[] depths;
  private final double[] areas;
  private final double farthest;

  double force;
  double moment;

  /** Of the farthest bars, positive in tension. */
  double steelStrain;

  /** {@code values} and {@code bars} are as in {@link ShapedInteraction}. */
  ShapedSection(double[] values, int bars, boolean topIsNear, StrainRules rules) {
    this.rules = rules;
    round = bars > 0;
    height = physical(values[ShapedInteraction.HEIGHT]);
    web = physical(values[ShapedInteraction.WIDTH]);
    overhang = physical(values[ShapedInteraction.FLANGE_WIDTH]) - web;
    double flange = Math.min(height, physical(values[ShapedInteraction.FLANGE_DEPTH]));
    flangeFrom = topIsNear ? 0 : height - flange;
    flangeTo = flangeFrom + flange;
    centroid =
        round
            ? height / 2
            : (web * height * height + overhang * flange * (flangeFrom + flangeTo))
                / (2 * (web * height + overhang * flange));
    stress = rules.block().stress() * physical(values[ShapedInteraction.STRENGTH]);
    yieldStress = physical(values[ShapedInteraction.YIELD_STRESS]);
    modulus = physical(values[ShapedInteraction.STEEL_MODULUS]);
    double cover = Math.min(height / 2, physical(values[ShapedInteraction.COVER]));
    double top = physical(values[ShapedInteraction.TOP_STEEL]);
    double bottom = physical(values[ShapedInteraction.BOTTOM_STEEL]);
    if (round) {
      depths = new double[bars];
      areas = new double[bars];
      for (int i = 0; i < bars; i++) {
        depths[i] =
            height / 2
                + (topIsNear ? 1 : -1)
                    * (height / 2 - cover)
                    * Math.cos(ShapedInteraction.barAngle(i, bars));
        areas[i] = (top + bottom) / bars;
      }
    } else {
      depths = new double[] {cover, height - cover};
      areas = topIsNear ? new double[] {top, bottom} : new double[] {bottom, top};
    }
    double deepest = 0;
    for (double depth : depths) {
      deepest = Math.max(deepest, depth);
    }
    farthest = deepest;
  }

  private static double physical(double value) {
    return ReinforcedRectangle.physical(value);
  }

  double height() {
    return height;
  }

  /** The stage at which the farthest bars yield just as the concrete crushes. */
  double balancedStage() {
    double crushing = rules.block().ultimateStrain();
    double least = farthest * crushing / (crushing + rules.steelLimit());
    return 1
        + Math.max(
            0,
            (farthest * crushing / (crushing + yieldStress / modulus) - least) / (height - least));
  }

  void moveTo(double stage) {
    StressBlock block = rules.block();
    double crushing = block.ultimateStrain();
    double limit = rules.steelLimit();
    double face;
    double curvature;
    if (stage < 1) {
      face = stage * (limit + crushing) - limit;
      curvature = (face + limit) / farthest;
    } else if (stage < 2) {
      double least = farthest * crushing / (limit + crushing);
      face = crushing;
      curvature = crushing / (least + (stage - 1) * (height - least));
    } else {
      curvature = crushing / height * (LAST_STAGE - stage);
      face = block.peakStrain() + block.pivotDepth() * height * curvature;
    }
    double reach =
        face <= 0
            ? 0
            : block.depth() * face >= curvature * height
                ? height
                : block.depth() * face / curvature;
    compress(reach);
    for (int i = 0; i < depths.length; i++) {
      double steel =
          Math.max(-yieldStress, Math.min(yieldStress, modulus * (face - curvature * depths[i])));
      double inside =
          rules.displacing()
              ? Math.max(0, Math.min(1, 0.5 + (reach - depths[i]) / (BAR_SIZE * height)))
              : 0;
      double bar = areas[i] * (steel - inside * stress);
      force += bar;
      moment += bar * (centroid - depths[i]);
    }
    steelStrain = curvature * farthest - face;
  }

  /** Sets the resultants to those of the block down to a depth. */
  private void compress(double reach) {
    if (round) {
      double radius = height / 2;
      double chord = Math.sqrt(reach * (height - reach));
      force =
          stress * (radius * radius * Math.atan2(chord, radius - reach) - (radius - reach) * chord);
      moment = stress * 2 * chord * chord * chord / 3;
    } else {
      double flange = Math.max(0, Math.min(reach, flangeTo) - flangeFrom);
      force = stress * (web * reach + overhang * flange);
      moment =
          stress
              * (web * reach * (centroid - reach / 2)
                  + overhang * flange * (centroid - flangeFrom - flange / 2));
    }
  }
}
