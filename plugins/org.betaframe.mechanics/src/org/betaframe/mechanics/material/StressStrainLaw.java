package org.betaframe.mechanics.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A continuous stress–strain curve, tension positive, in pieces (c₀ + c₁ε + c₂ε²) / (1 + c₃ε). It
 * is the curve of first loading. A fibre that has stayed between {@link #lowest} and {@link
 * #highest} also unloads along it, and any other follows {@link Unloading}.
 *
 * <p>Because the curve is continuous, a section's forces depend on the material's inputs through
 * the coefficients only, and not through the strains at which pieces meet.
 */
public final class StressStrainLaw {
  /** By piece, the strain at which it ends; the last one never does. */
  public final double[] ends;

  /** Four for each piece. */
  public final double[] coefficients;

  /** By piece: whether its falling stress is that of an opening crack. */
  public final boolean[] cracking;

  public final boolean rational;

  /** The sizes of the strains at which the material is spent; infinite if it never is. */
  public final Dual crushing;

  public final Dual rupture;

  /** The strains past which a fibre remembers: where steel has yielded, and concrete's peak. */
  public final double lowest;

  public final double highest;

  /** Whether it loses strength past its peak, as concrete does. */
  public final boolean softens;

  /** The coefficients, and then the lowest and the highest strain. */
  private final List<Dual> sources;

  private StressStrainLaw(Builder built, Dual lowest, Dual highest, Dual crushing, Dual rupture) {
    sources = new ArrayList<>(built.coefficients);
    sources.add(lowest);
    sources.add(highest);
    this.lowest = lowest.value;
    this.highest = highest.value;
    softens = Double.isInfinite(highest.value);
    this.crushing = crushing;
    this.rupture = rupture;
    ends = new double[built.ends.size()];
    cracking = new boolean[ends.length];
    coefficients = new double[4 * ends.length];
    Arrays.setAll(coefficients, i -> sources.get(i).value);
    boolean divides = false;
    for (int piece = 0; piece < ends.length; piece++) {
      ends[piece] = built.ends.get(piece);
      cracking[piece] = ends[piece] > 0 && coefficients[4 * piece + 1] < 0;
      divides |= coefficients[4 * piece + 3] != 0;
    }
    rational = divides;
  }

  public int pieceAt(double strain) {
    int piece = 0;
    while (strain > ends[piece]) {
      piece++;
    }
    return piece;
  }

  public double stress(int piece, double strain) {
    double[] c = coefficients;
    return (c[4 * piece] + strain * (c[4 * piece + 1] + strain * c[4 * piece + 2]))
        / (1 + c[4 * piece + 3] * strain);
  }

  public double tangent(int piece, double strain) {
    double[] c = coefficients;
    double c3 = c[4 * piece + 3];
    return (c[4 * piece + 1] + 2 * strain * c[4 * piece + 2] - c3 * stress(piece, strain))
        / (1 + c3 * strain);
  }

  /**
   * Room for the derivatives by the coefficients, and then by the lowest and the highest strain.
   */
  public double[] newWeights() {
    return new double[sources.size()];
  }

  /** Adds the derivatives of a multiple of the stress at a fixed strain to such weights. */
  public void pullBack(int piece, double strain, double multiple, double[] weights) {
    double share = multiple / (1 + coefficients[4 * piece + 3] * strain);
    weights[4 * piece] += share;
    weights[4 * piece + 1] += share * strain;
    weights[4 * piece + 2] += share * strain * strain;
    weights[4 * piece + 3] -= share * strain * stress(piece, strain);
  }

  /** The strain over the one at which the material is spent. */
  public double utilisation(double strain) {
    return strain < 0 ? -strain / crushing.value : strain / rupture.value;
  }

  /** The derivative by an input of the material, given the weights. */
  public double chain(double[] weights, int input) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * sources.get(i).slope(input);
    }
    return sum;
  }

  /** Draws a curve from left to right. */
  static final class Builder {
    private final List<Double> ends = new ArrayList<>();
    private final List<Dual> coefficients = new ArrayList<>();
    private final Dual zero;
    private Dual strain;
    private Dual stress;

    /** Starts at a point, to the left of which the curve has the given slope. */
    Builder(Dual firstStrain, Dual firstStress, Dual slopeBefore) {
      zero = firstStrain.constant(0);
      strain = firstStrain;
      stress = firstStress;
      bendTo(firstStrain, firstStress, slopeBefore, zero);
    }

    Builder lineTo(Dual nextStrain, Dual nextStress) {
      return bendTo(
          nextStrain, nextStress, nextStress.minus(stress).over(nextStrain.minus(strain)), zero);
    }

    /** A parabola that sets out with the given slope. */
    Builder parabolaTo(Dual nextStrain, Dual nextStress, Dual firstSlope) {
      Dual run = nextStrain.minus(strain);
      Dual bend = nextStress.minus(stress).over(run).minus(firstSlope).over(run);
      return bendTo(nextStrain, nextStress, firstSlope, bend);
    }

    private Builder bendTo(Dual nextStrain, Dual nextStress, Dual slope, Dual bend) {
      Dual c1 = slope.minus(bend.times(strain).times(2));
      Dual c0 = stress.minus(strain.times(slope.minus(bend.times(strain))));
      return piece(nextStrain, nextStress, List.of(c0, c1, bend, zero));
    }

    /** (c₁ε + c₂ε²) / (1 + c₃ε) up to the origin, cut into parts that quadrature can follow. */
    Builder ratioToOrigin(Dual c1, Dual c2, Dual c3, double... fractions) {
      Dual first = strain;
      for (double fraction : fractions) {
        piece(first.times(fraction), zero, List.of(zero, c1, c2, c3));
      }
      return piece(zero, zero, List.of(zero, c1, c2, c3));
    }

    private Builder piece(Dual nextStrain, Dual nextStress, List<Dual> four) {
      ends.add(nextStrain.value);
      coefficients.addAll(four);
      strain = nextStrain;
      stress = nextStress;
      return this;
    }

    /** Ends the curve of a concrete, which carries nothing from here on. */
    StressStrainLaw endInCrack(Dual peak, Dual crushing) {
      Dual never = zero.plus(Double.POSITIVE_INFINITY);
      bendTo(never, zero, zero, zero);
      return new StressStrainLaw(this, peak, never, crushing, never);
    }

    /** Ends the curve of a steel, which has yielded here. */
    StressStrainLaw endInFlow(Dual hardening, Dual rupture) {
      Dual yielded = strain;
      bendTo(zero.plus(Double.POSITIVE_INFINITY), zero, hardening, zero);
      return new StressStrainLaw(this, yielded.negated(), yielded, rupture, rupture);
    }
  }
}
