package org.betaframe.mechanics.concrete;

/**
 * The rectangular stress block of a class of concrete, with its limits of strain (NBR 6118,
 * 8.2.10.1 and 17.2.2).
 *
 * @param stress the block's stress over the strength of the concrete
 * @param depth λ, the block's depth over that of the neutral axis
 * @param ultimateStrain εcu, at which the face crushes in bending
 * @param peakStrain εc2, at which the concrete crushes in uniform compression
 */
public record StressBlock(double stress, double depth, double ultimateStrain, double peakStrain) {
  /** The strongest class, in Pa, that has the {@link #ORDINARY} block. */
  public static final double STRONGEST_ORDINARY = 50e6;

  /** The strongest class, in Pa, that the code covers. */
  public static final double STRONGEST = 90e6;

  /** The largest strain that the code allows in stretched bars. */
  public static final double STEEL_STRAIN_LIMIT = 0.010;

  public static final StressBlock ORDINARY = new StressBlock(0.85, 0.8, 3.5e-3, 2e-3);

  /** Whether a characteristic strength, in Pa, is above C50. */
  public static boolean isHighStrength(double fck) {
    return fck > STRONGEST_ORDINARY + 1e-3;
  }

  /** The block for a characteristic strength in Pa, without ηc. Above C90 it is that of C90. */
  public static StressBlock of(double fck) {
    if (!isHighStrength(fck)) {
      return ORDINARY;
    }
    double megapascals = Math.min(fck, STRONGEST) / 1e6;
    double excess = megapascals - STRONGEST_ORDINARY / 1e6;
    double ultimate = 2.6e-3 + 35e-3 * Math.pow((STRONGEST / 1e6 - megapascals) / 100, 4);
    return new StressBlock(
        ORDINARY.stress * (1 - excess / 200),
        ORDINARY.depth - excess / 400,
        ultimate,
        // For C90 the formula puts εc2 a hair above εcu.
        Math.min(ultimate, ORDINARY.peakStrain + 0.085e-3 * Math.pow(excess, 0.53)));
  }

  /** With the factor ηc for brittleness, which the 2023 edition applies above C40. */
  public StressBlock brittle(double fck) {
    return new StressBlock(
        stress * Math.min(1, Math.cbrt(40e6 / fck)), depth, ultimateStrain, peakStrain);
  }

  /**
   * The depth, over the height, about which the strain turns in a section that is all compressed.
   */
  public double pivotDepth() {
    return (ultimateStrain - peakStrain) / ultimateStrain;
  }
}
