package org.betaframe.mechanics.design;

import java.util.Locale;
import org.betaframe.mechanics.concrete.StressBlock;
import org.jspecify.annotations.Nullable;

/**
 * The steel of a rectangle by NBR 6118, with the rectangular stress block. Units: N and m.
 *
 * @param cover from each face to the centre of its bars
 */
public record RectangleDesign(Nbr6118 code, double width, double height, double cover) {
  private static final double MOST_IN_A_BEAM = 0.04;
  private static final double MOST_IN_A_COLUMN = 0.08;
  private static final int HALVINGS = 50;

  // The sizes of a column (NBR 6118, 13.2.3).
  private static final double USUAL_SIDE = 0.19;
  private static final double LEAST_SIDE = 0.14;
  private static final double LEAST_AREA = 0.036;

  /** A size that is written as one of those limits, in any unit, is within it. */
  private static final double ROUND_OFF = 1e-9;

  /**
   * Pure bending (Machado et al., equations 11 to 17). Past the ductile depth of the neutral axis,
   * compression steel takes the rest; their equation 16 is a misprint for the one used here.
   */
  public Reinforcement beam(double moment) {
    double depth = height - cover;
    double capacity = width * depth * code.blockStress();
    double mu = Math.abs(moment) / (capacity * depth);
    double block = code.blockDepth() * code.ductileDepth();
    double muLimit = block * (1 - block / 2);
    double stretched = (1 - Math.sqrt(1 - 2 * Math.min(mu, muLimit))) * capacity / code.fyd();
    double compressed = 0;
    if (mu > muLimit) {
      double stress =
          code.steelStress(code.ultimateStrain() * (1 - cover / (code.ductileDepth() * depth)));
      if (stress <= 0) {
        return new Reinforcement.Impossible(
            "it needs compression steel, but those bars lie below the neutral axis; make it deeper");
      }
      compressed = (mu - muLimit) * capacity / ((1 - cover / depth) * stress);
      stretched += compressed * stress / code.fyd();
    }
    stretched =
        Math.max(
            stretched,
            width * height * Math.max(0.0015, 0.26 * code.tensileStrength() / code.fyd()));
    return new Reinforcement.Designed(stretched, compressed);
  }

  /** Why a beam may not hold this much steel at its two faces together; null if it may. */
  public @Nullable String overcrowding(double area) {
    return area <= MOST_IN_A_BEAM * width * height
        ? null
        : String.format(
            Locale.ROOT,
            "its steel is %.1f %% of the section, and NBR 6118 allows 4 %%",
            100 * area / (width * height));
  }

  /** γn of table 13.1: 1.95 − 0.05 b for a column whose smaller side b, in cm, is below 19. */
  public double thinColumnFactor() {
    double side = Math.min(width, height);
    return side < USUAL_SIDE - ROUND_OFF ? 1.95 - 0.05 * (100 * side) : 1;
  }

  /**
   * The same steel at both faces for an axial force, positive in tension, and a moment, which is
   * taken as at least N (0.015 m + 0.03 h). Both are multiplied by γn. Slenderness is ignored.
   */
  public Reinforcement column(double axial, double moment) {
    if (Math.min(width, height) < LEAST_SIDE - ROUND_OFF) {
      return new Reinforcement.Impossible(
          "NBR 6118 allows no column with a side below 14 cm; make it larger");
    }
    if (width * height < LEAST_AREA - ROUND_OFF) {
      return new Reinforcement.Impossible(
          "NBR 6118 allows no column with an area below 360 cm^2; make it larger");
    }
    double compression = -axial * thinColumnFactor();
    double demand =
        Math.max(Math.abs(moment) * thinColumnFactor(), compression * (0.015 + 0.03 * height));
    double low = Math.max(0.004 * width * height, 0.15 * compression / code.fyd()) / 2;
    double high = MOST_IN_A_COLUMN * width * height / 2;
    if (low > high || resistance(high, compression) < demand) {
      return new Reinforcement.Impossible(
          "it needs more steel than the 8 % of the section that NBR 6118 allows; make it larger");
    }
    if (resistance(low, compression) >= demand) {
      return new Reinforcement.Designed(low, low);
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (resistance(middle, compression) >= demand) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return new Reinforcement.Designed(high, high);
  }

  /** The moment that is resisted together with a compression; −1 if the force alone is too much. */
  private double resistance(double face, double compression) {
    double low = 0;
    double high = 3;
    if (compression < forces(face, low)[0] || compression > forces(face, high)[0]) {
      return -1;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (forces(face, middle)[0] < compression) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return forces(face, high)[1];
  }

  /**
   * Compression and moment on an ultimate plane of strain. From uniform tension at stage 0 it turns
   * about the far bars, from 1 about the near face, and from 2 to uniform compression at 3.
   */
  private double[] forces(double face, double stage) {
    double ultimate = code.ultimateStrain();
    double depth = height - cover;
    double top = ultimate;
    double curvature;
    if (stage < 1) {
      top = stage * (ultimate + StressBlock.STEEL_STRAIN_LIMIT) - StressBlock.STEEL_STRAIN_LIMIT;
      curvature = (top + StressBlock.STEEL_STRAIN_LIMIT) / depth;
    } else if (stage < 2) {
      double balanced = depth * ultimate / (ultimate + StressBlock.STEEL_STRAIN_LIMIT);
      curvature = ultimate / (balanced + (stage - 1) * (height - balanced));
    } else {
      curvature = (3 - stage) * ultimate / height;
      top = code.peakStrain() + (3 - stage) * (ultimate - code.peakStrain());
    }
    double block = top <= 0 ? 0 : Math.min(height, code.blockDepth() * top / curvature);
    double concrete = code.blockStress() * width * block;
    double near = face * code.steelStress(top - curvature * cover);
    double far = face * code.steelStress(top - curvature * depth);
    return new double[] {
      concrete + near + far, concrete * (height - block) / 2 + (near - far) * (height / 2 - cover)
    };
  }
}
