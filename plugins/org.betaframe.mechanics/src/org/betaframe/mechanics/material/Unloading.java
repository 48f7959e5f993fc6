package org.betaframe.mechanics.material;

/**
 * The stress in a fibre that has been strained past the range in which its law is reversible. Its
 * curve is that of first loading, shifted by the strain s by which it last left that range.
 *
 * <ul>
 *   <li>Steel hardens kinematically: σ = law(ε − s) + H s, for the hardening modulus H.
 *   <li>Concrete has lost strength for good: σ = r law(ε − s), where r is the share of the peak
 *       stress that was left at the furthest strain. Past that strain it is on its first curve.
 * </ul>
 *
 * <p>It is a buffer for one thread.
 */
public final class Unloading {
  public double stress;
  public double tangent;

  /** The derivative of the stress by the furthest strain. */
  public double byFurthest;

  /** The piece of the law that gave the stress. */
  public int piece;

  private final StressStrainLaw law;
  private final int hardening;
  private final double peakStress;

  // Of the last response: where the law was read, and r.
  private double shifted;
  private double share;
  private double furthest;
  private boolean stretched;
  private boolean onFirstCurve;

  public Unloading(StressStrainLaw law) {
    this.law = law;
    hardening = law.coefficients.length - 3;
    peakStress = law.stress(law.pieceAt(law.lowest), law.lowest);
  }

  /** The shift s of a fibre that was last strained this far, in tension or in compression. */
  public double shift(double furthestStrain, boolean inTension) {
    return furthestStrain - (inTension ? law.highest : law.lowest);
  }

  /** As a fibre that remembers nothing. */
  public void respond(double strain) {
    onFirstCurve = true;
    shifted = strain;
    piece = law.pieceAt(strain);
    stress = law.stress(piece, strain);
    tangent = law.tangent(piece, strain);
    share = 1;
    byFurthest = 0;
  }

  public void respond(double strain, double furthestStrain, boolean inTension) {
    if (law.softens && strain <= furthestStrain) {
      respond(strain);
      return;
    }
    furthest = furthestStrain;
    stretched = inTension;
    double shift = shift(furthest, stretched);
    respond(strain - shift);
    onFirstCurve = false;
    if (!law.softens) {
      stress += law.coefficients[hardening] * shift;
      byFurthest = law.coefficients[hardening] - tangent;
    } else {
      int worst = law.pieceAt(furthest);
      share = law.stress(worst, furthest) / peakStress;
      tangent *= share;
      byFurthest = stress * law.tangent(worst, furthest) / peakStress - tangent;
      stress *= share;
    }
  }

  /** Adds the derivatives of a multiple of the last stress to the weights of the law. */
  public void pullBack(double multiple, double[] weights) {
    law.pullBack(piece, shifted, multiple * share, weights);
    if (onFirstCurve) {
      return;
    }
    int edge = law.coefficients.length + (stretched ? 1 : 0);
    if (!law.softens) {
      weights[hardening] += multiple * shift(furthest, stretched);
      weights[edge] -= multiple * byFurthest;
    } else {
      double byShare = multiple * law.stress(piece, shifted) / peakStress;
      law.pullBack(law.pieceAt(furthest), furthest, byShare, weights);
      law.pullBack(law.pieceAt(law.lowest), law.lowest, -byShare * share, weights);
      weights[edge] += multiple * tangent;
    }
  }
}
