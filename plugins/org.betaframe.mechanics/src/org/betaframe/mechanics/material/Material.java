package org.betaframe.mechanics.material;

/** A material whose numbers are slots of a parameter array, in Pa and m. */
public sealed interface Material {
  /** The slots, in the order of the record's components. */
  int[] slots();

  /**
   * Kent and Park's (1971) unconfined concrete, with Figueiras's (1983) tension stiffening.
   *
   * @param modulus the tangent at the origin, which puts the peak at the strain 2 fc / E
   * @param stiffening the share of the tensile strength that is left just after cracking
   * @param stiffeningEnd the strain at which no tension is left
   */
  record KentPark(
      int strength,
      int modulus,
      int tensileStrength,
      int stiffening,
      int stiffeningEnd,
      int crushingStrain)
      implements Material {
    @Override
    public int[] slots() {
      return new int[] {
        strength, modulus, tensileStrength, stiffening, stiffeningEnd, crushingStrain
      };
    }
  }

  /**
   * Concrete by the fib Model Code 2010, with its crack opening.
   *
   * @param strength the mean or actual strength, fcm
   * @param aggregate the factor αE on the modulus
   * @param slipLength ls,max: a crack's opening is spread over twice this length
   */
  record ModelCode(int strength, int aggregate, int slipLength) implements Material {
    @Override
    public int[] slots() {
      return new int[] {strength, aggregate, slipLength};
    }
  }

  /**
   * Bilinear steel, alike in tension and compression.
   *
   * @param hardening the stress at rupture over the yield stress; 1 for none
   */
  record Steel(int yieldStress, int modulus, int hardening, int ruptureStrain) implements Material {
    @Override
    public int[] slots() {
      return new int[] {yieldStress, modulus, hardening, ruptureStrain};
    }
  }
}
