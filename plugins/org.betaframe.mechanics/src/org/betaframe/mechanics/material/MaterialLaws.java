package org.betaframe.mechanics.material;

/** The curves of the materials. An input below its range counts as the least value in range. */
public final class MaterialLaws {
  private static final double MPA = 1e6;

  /** A strength or modulus that is as good as none, in Pa. */
  private static final double FEEBLE = 1e3;

  /**
   * Figueiras's stress drops at once when concrete cracks. Here it has dropped at this multiple of
   * the cracking strain, which keeps a section's stiffness continuous.
   */
  private static final double CRACKED = 1.2;

  /** A corner at yield or at the peak is rounded over this share of its strain. */
  private static final double ROUNDING = 0.01;

  private MaterialLaws() {}

  /** Unless it is to go {@code pastCrushing}, the curve means nothing beyond that strain. */
  public static StressStrainLaw of(Material material, double[] parameters, boolean pastCrushing) {
    Dual[] inputs = Dual.inputs(parameters, material.slots());
    if (material instanceof Material.KentPark) {
      return kentPark(inputs);
    }
    return material instanceof Material.ModelCode ? modelCode(inputs, pastCrushing) : steel(inputs);
  }

  /**
   * A parabola up to fc, a line that loses half of fc over the strain 5 / (145 fc − 1000) with fc
   * in MPa, and then 0.2 fc.
   */
  private static StressStrainLaw kentPark(Dual[] inputs) {
    Dual fc = inputs[0].atLeast(FEEBLE);
    Dual modulus = inputs[1].atLeast(FEEBLE);
    Dual ft = inputs[2].atLeast(1);
    Dual zero = fc.constant(0);
    Dual peak = fc.times(-2).over(modulus);
    Dual fall = fc.times(14.5 / MPA).plus(-100).atLeast(10);
    Dual cracking = ft.over(modulus);
    Dual cracked = cracking.times(CRACKED);
    Dual end = inputs[4].atLeast(cracked.times(2));
    Dual left = inputs[3].atLeast(0).times(ft).times(end.minus(cracked)).over(end);
    Dual rounded = peak.times(1 + ROUNDING);
    Dual lost = fall.times(peak).times(-ROUNDING / 2);
    Dual residual = rounded.minus(lost.negated().plus(0.8).atLeast(0.1).over(fall));
    return new StressStrainLaw.Builder(residual, fc.times(-0.2), zero)
        .lineTo(rounded, lost.plus(-1).times(fc))
        .parabolaTo(peak, fc.negated(), fall.times(fc).negated())
        .parabolaTo(zero, zero, zero)
        .lineTo(cracking, ft)
        .lineTo(cracked, left)
        .lineTo(end, zero)
        .endInCrack(peak, inputs[5].atLeast(1e-6));
  }

  /**
   * Equations 18 to 22 of Machado, Campos Filho and Real. The Model Code tabulates εc1 and εc,lim
   * by class, in steps of 0.1 ‰; a gradient search needs the smooth curves that stand here.
   */
  private static StressStrainLaw modelCode(Dual[] inputs, boolean pastCrushing) {
    Dual fc = inputs[0].atLeast(FEEBLE);
    Dual zero = fc.constant(0);
    Dual tenths = fc.times(0.1 / MPA);
    Dual modulus = tenths.power(1.0 / 3).times(21_500 * MPA).times(inputs[1].atLeast(0.1));
    Dual peak = tenths.power(0.25).times(1.6e-3);
    Dual limit = tenths.smoothStep(5.0, 10.4).times(-0.5e-3).plus(3.5e-3).atLeast(peak);
    Dual k = modulus.times(peak).over(fc).atLeast(limit.over(peak).plus(0.05));
    Dual c1 = fc.times(k).over(peak);
    Dual c2 = fc.over(peak).over(peak);
    Dual c3 = k.plus(-2).negated().over(peak);
    Dual atLimit = c2.times(limit).minus(c1).times(limit).over(c3.times(limit).negated().plus(1));

    Dual ft = tensileStrength(tenths.times(10)).times(MPA);
    Dual cracking = ft.over(modulus).atLeast(0.15e-3);
    Dual fractureEnergy = tenths.times(10).power(0.18).times(73);
    Dual opening = fractureEnergy.over(ft).over(inputs[2].atLeast(1e-3).times(2));
    // The Model Code's curve ends at its limit. Crushed concrete keeps what Kent and Park's does.
    Dual residual = pastCrushing ? fc.times(-0.2).atLeast(atLimit) : atLimit;
    return new StressStrainLaw.Builder(limit.times(-2), residual, zero)
        .lineTo(limit.negated(), atLimit)
        .ratioToOrigin(c1, c2, c3, 0.9, 0.75, 0.5, 0.25, 0.1)
        .lineTo(ft.times(0.9).over(modulus), ft.times(0.9))
        .lineTo(cracking, ft)
        .lineTo(cracking.plus(opening), ft.times(0.2))
        .lineTo(cracking.plus(opening.times(5)), zero)
        .endInCrack(peak.negated(), limit);
  }

  /** Equations 5.1-3a and b of the Model Code, in MPa, blended where they meet at class C50. */
  private static Dual tensileStrength(Dual fcm) {
    // Below the weakest class fck = fcm − 8 would turn negative, so it bends to zero with fcm.
    Dual fck = fcm.value >= 16 ? fcm.plus(-8) : fcm.times(fcm).times(1.0 / 32);
    Dual normal = fck.power(2.0 / 3).times(0.3);
    Dual high = fcm.times(0.1).plus(1).log().times(2.12);
    return normal.plus(high.minus(normal).times(fcm.smoothStep(56, 60)));
  }

  private static StressStrainLaw steel(Dual[] inputs) {
    Dual fy = inputs[0].atLeast(FEEBLE);
    Dual modulus = inputs[1].atLeast(FEEBLE);
    Dual yielding = fy.over(modulus);
    Dual rupture = inputs[3].atLeast(1e-6);
    Dual hardening =
        inputs[2].atLeast(1).plus(-1).times(fy).over(rupture.minus(yielding).atLeast(yielding));
    Dual before = yielding.times(1 - ROUNDING);
    Dual after = yielding.times(1 + ROUNDING);
    Dual stressBefore = fy.times(1 - ROUNDING);
    Dual stressAfter = fy.plus(hardening.times(yielding).times(ROUNDING));
    return new StressStrainLaw.Builder(after.negated(), stressAfter.negated(), hardening)
        .parabolaTo(before.negated(), stressBefore.negated(), hardening)
        .lineTo(before, stressBefore)
        .parabolaTo(after, stressAfter, modulus)
        .endInFlow(hardening, rupture);
  }
}
