package org.betaframe.mechanics.concrete;

import static org.betaframe.mechanics.concrete.ReinforcedRectangle.physical;

/**
 * A section at one of the ultimate strain planes of NBR 6118 (17.2.2) that compress its near face
 * the more. The stage runs through the domains: from uniform tension at 0 the plane turns about 10
 * ‰ in the far bars, from 1 about εcu at the near face, and from 2 about εc2 at the pivot, up to
 * uniform compression at 3. Here compression is positive, depths are shares of the height, and the
 * moment is divided by the height.
 */
final class UltimateStrain {
  static final double LAST_STAGE = 3;

  private static final double STEEL_LIMIT = StressBlock.STEEL_STRAIN_LIMIT;

  private final ReinforcedRectangle section;
  private final StressBlock concrete;
  final double height;
  private final double cover;
  private final double fullBlock;
  private final double yieldStress;
  private final double modulus;
  private boolean topIsNear = true;
  private double nearSteel;
  private double farSteel;

  // The strain at a depth is faceStrain − fall × depth.
  private double faceStrain;
  private double fall;
  private double fallByCover;
  private double block;

  double force;
  double moment;
  double forceByStage;
  double momentByStage;

  UltimateStrain(ReinforcedRectangle s, StressBlock concrete) {
    this.concrete = concrete;
    section = s;
    height = physical(s.height());
    cover = physical(s.cover()) < height / 2 ? physical(s.cover()) / height : 0.5;
    fullBlock = concrete.stress() * physical(s.concreteStrength()) * physical(s.width()) * height;
    yieldStress = physical(s.yieldStress());
    modulus = physical(s.steelModulus());
    nearSteel = physical(s.topSteel());
    farSteel = physical(s.bottomSteel());
  }

  /** Swaps the near face, at first the top, with the far one. */
  void turnOver() {
    double steel = nearSteel;
    nearSteel = farSteel;
    farSteel = steel;
    topIsNear = !topIsNear;
  }

  void moveTo(double stage) {
    double crushing = concrete.ultimateStrain();
    double faceByStage;
    double fallByStage;
    fallByCover = 0;
    if (stage < 1) {
      faceByStage = STEEL_LIMIT + crushing;
      fallByStage = faceByStage / (1 - cover);
      faceStrain = stage * faceByStage - STEEL_LIMIT;
      fall = stage * fallByStage;
      fallByCover = fall / (1 - cover);
    } else if (stage < 2) {
      double balanced = (1 - cover) * crushing / (STEEL_LIMIT + crushing);
      double neutralAxis = balanced + (stage - 1) * (1 - balanced);
      faceStrain = crushing;
      fall = crushing / neutralAxis;
      faceByStage = 0;
      fallByStage = -fall / neutralAxis * (1 - balanced);
    } else {
      fall = crushing * (LAST_STAGE - stage);
      faceStrain = concrete.peakStrain() + concrete.pivotDepth() * fall;
      fallByStage = -crushing;
      faceByStage = concrete.pivotDepth() * fallByStage;
    }
    block =
        faceStrain <= 0
            ? 0
            : concrete.depth() * faceStrain >= fall ? 1 : concrete.depth() * faceStrain / fall;
    double blockByStage =
        block > 0 && block < 1 ? (concrete.depth() * faceByStage - block * fallByStage) / fall : 0;
    double near = nearSteel * stress(cover);
    double far = farSteel * stress(1 - cover);
    double nearByStage = nearSteel * tangent(cover) * (faceByStage - fallByStage * cover);
    double farByStage = farSteel * tangent(1 - cover) * (faceByStage - fallByStage * (1 - cover));
    double arm = 0.5 - cover;
    force = fullBlock * block + near + far;
    moment = fullBlock * block * (1 - block) / 2 + (near - far) * arm;
    forceByStage = fullBlock * blockByStage + nearByStage + farByStage;
    momentByStage = fullBlock * blockByStage * (0.5 - block) + (nearByStage - farByStage) * arm;
  }

  private double strain(double depth) {
    return faceStrain - fall * depth;
  }

  private double stress(double depth) {
    double elastic = modulus * strain(depth);
    return elastic > yieldStress ? yieldStress : elastic < -yieldStress ? -yieldStress : elastic;
  }

  private boolean yields(double depth) {
    return Math.abs(modulus * strain(depth)) >= yieldStress;
  }

  private double tangent(double depth) {
    return yields(depth) ? 0 : modulus;
  }

  /** Writes the derivatives of a × force + b × moment, on the same limit of strain. */
  void gradient(double a, double b, double[] gradient) {
    double arm = 0.5 - cover;
    double byNear = a + b * arm;
    double byFar = a - b * arm;
    double byFullBlock = block * (a + b * (1 - block) / 2);
    double byBlock = fullBlock * (a + b * (0.5 - block));
    double byNearStrain = byNear * nearSteel * tangent(cover);
    double byFarStrain = byFar * farSteel * tangent(1 - cover);
    double byFall =
        -byNearStrain * cover
            - byFarStrain * (1 - cover)
            - (block > 0 && block < 1 ? byBlock * block / fall : 0);
    double byCover =
        cover == 0.5
            ? 0
            : byFall * fallByCover
                + (byFarStrain - byNearStrain) * fall
                - b * (nearSteel * stress(cover) - farSteel * stress(1 - cover));
    double width = physical(section.width());
    double strength = physical(section.concreteStrength());
    gradient[ReinforcedRectangle.WIDTH] = byFullBlock * concrete.stress() * strength * height;
    gradient[ReinforcedRectangle.HEIGHT] = (byFullBlock * fullBlock - byCover * cover) / height;
    gradient[ReinforcedRectangle.TOP_STEEL] =
        topIsNear ? byNear * stress(cover) : byFar * stress(1 - cover);
    gradient[ReinforcedRectangle.BOTTOM_STEEL] =
        topIsNear ? byFar * stress(1 - cover) : byNear * stress(cover);
    gradient[ReinforcedRectangle.COVER] = byCover / height;
    gradient[ReinforcedRectangle.CONCRETE_STRENGTH] =
        byFullBlock * concrete.stress() * width * height;
    gradient[ReinforcedRectangle.YIELD_STRESS] = 0;
    gradient[ReinforcedRectangle.STEEL_MODULUS] = 0;
    addSteelGradient(cover, byNear * nearSteel, gradient);
    addSteelGradient(1 - cover, byFar * farSteel, gradient);
  }

  private void addSteelGradient(double depth, double byStress, double[] gradient) {
    if (yields(depth)) {
      gradient[ReinforcedRectangle.YIELD_STRESS] += byStress * Math.signum(strain(depth));
    } else {
      gradient[ReinforcedRectangle.STEEL_MODULUS] += byStress * strain(depth);
    }
  }
}
