package org.betaframe.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.material.Dual;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.material.MaterialLaws;
import org.betaframe.mechanics.material.StressStrainLaw;

/**
 * A {@link LayeredSection} at one set of parameters, on one thread. The strain at the level y is e
 * − κ y. Each strip is cut where its law changes piece and each part is integrated by Gauss's rule,
 * which is exact for polynomial pieces: the result is that of infinitely many layers.
 */
public final class Fibres {
  private static final double[] TWO_POINTS = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};
  private static final double[] TWO_WEIGHTS = {0.5, 0.5};
  private static final double[] THREE_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] THREE_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  private final LayeredSection.Strip[] strips;
  private final LayeredSection.Bar[] bars;
  private final List<Material> materials = new ArrayList<>();

  /** The index of the material of each strip, and then of each bar. */
  private final int[] materialOf;

  private final StressStrainLaw[] laws;
  private final double[][] byCoefficient;
  private final double[] p;

  // The fibre that the last call of utilisation() found.
  private int worstPart;
  private int worstLevel;

  /** The parameters are kept, and read anew by {@link #update}. */
  public Fibres(LayeredSection section, double[] parameters) {
    p = parameters;
    strips = section.strips().toArray(LayeredSection.Strip[]::new);
    bars = section.bars().toArray(LayeredSection.Bar[]::new);
    materialOf = new int[strips.length + bars.length];
    for (int i = 0; i < materialOf.length; i++) {
      Material material =
          i < strips.length ? strips[i].material() : bars[i - strips.length].material();
      if (!materials.contains(material)) {
        materials.add(material);
      }
      materialOf[i] = materials.indexOf(material);
    }
    laws = new StressStrainLaw[materials.size()];
    update();
    byCoefficient = new double[laws.length][];
    Arrays.setAll(byCoefficient, i -> new double[laws[i].coefficients.length]);
  }

  /** Follows a change of the parameters. */
  public void update() {
    Arrays.setAll(laws, i -> MaterialLaws.of(materials.get(i), p));
  }

  /**
   * Writes the forces and the tangent.
   *
   * @param steadyCracks whether the tangent leaves out the loss of stress in opening cracks. It
   *     never does once the compressed concrete softens too: the section is then failing.
   */
  public void respond(double e, double curvature, boolean steadyCracks, Resultant result) {
    result.clear();
    boolean steady = steadyCracks && !isCrushing(e, curvature);
    for (int i = 0; i < strips.length; i++) {
      StressStrainLaw law = laws[materialOf[i]];
      double[] c = law.coefficients;
      double bottom = p[strips[i].from()];
      double height = p[strips[i].to()] - bottom;
      double width = p[strips[i].widthFrom()];
      double taper = p[strips[i].widthTo()] - width;
      double first = e - curvature * bottom;
      double rise = -curvature * height;
      boolean simple = taper == 0 && !law.rational;
      double[] points = simple ? TWO_POINTS : THREE_POINTS;
      double[] weights = simple ? TWO_WEIGHTS : THREE_WEIGHTS;
      int piece = law.pieceAt(first);
      for (double from = 0; from < 1 && height != 0; piece += rise > 0 ? 1 : -1) {
        double to = leaves(law, piece, first, rise);
        double c0 = c[4 * piece];
        double c1 = c[4 * piece + 1];
        double c2 = c[4 * piece + 2];
        double c3 = c[4 * piece + 3];
        double stiff = steady && law.cracking[piece] ? 0 : 1;
        for (int g = 0; g < points.length && (c0 != 0 || c1 != 0); g++) {
          double t = from + (to - from) * points[g];
          double area = (to - from) * weights[g] * height * (width + t * taper);
          double strain = first + t * rise;
          double stress = c0 + strain * (c1 + strain * c2);
          double tangent = c1 + 2 * strain * c2;
          if (c3 != 0) {
            double inverse = 1 / (1 + c3 * strain);
            stress *= inverse;
            tangent = (tangent - c3 * stress) * inverse;
          }
          result.add(bottom + t * height, stress * area, stiff * tangent * area);
        }
        from = to;
      }
    }
    for (int i = 0; i < bars.length; i++) {
      StressStrainLaw law = laws[materialOf[strips.length + i]];
      double level = p[bars[i].level()];
      double area = Math.max(0, p[bars[i].area()]);
      double strain = e - curvature * level;
      int piece = law.pieceAt(strain);
      result.add(level, stress(law, piece, strain) * area, tangent(law, piece, strain) * area);
    }
  }

  private boolean isCrushing(double e, double curvature) {
    for (int i = 0; i < strips.length; i++) {
      StressStrainLaw law = laws[materialOf[i]];
      double strain = e - Math.max(curvature * p[strips[i].from()], curvature * p[strips[i].to()]);
      if (strain < 0 && tangent(law, law.pieceAt(strain), strain) <= 0) {
        return true;
      }
    }
    return false;
  }

  /** The fraction of a strip, at most 1, at which its strain leaves a piece of the law. */
  private static double leaves(StressStrainLaw law, int piece, double first, double rise) {
    double edge = 1;
    if (rise > 0) {
      edge = (law.ends[piece] - first) / rise;
    } else if (rise < 0 && piece > 0) {
      edge = (law.ends[piece - 1] - first) / rise;
    }
    return edge < 1 ? edge : 1;
  }

  private static double stress(StressStrainLaw law, int piece, double strain) {
    double[] c = law.coefficients;
    return (c[4 * piece] + strain * (c[4 * piece + 1] + strain * c[4 * piece + 2]))
        / (1 + c[4 * piece + 3] * strain);
  }

  private static double tangent(StressStrainLaw law, int piece, double strain) {
    double[] c = law.coefficients;
    double c3 = c[4 * piece + 3];
    return (c[4 * piece + 1] + 2 * strain * c[4 * piece + 2] - c3 * stress(law, piece, strain))
        / (1 + c3 * strain);
  }

  /**
   * Adds the derivatives of byAxial · N + byMoment · M, at a fixed e and κ, to the gradient. Those
   * by the materials wait for {@link #flush}.
   */
  public void pullBack(
      double e, double curvature, double byAxial, double byMoment, double[] gradient) {
    for (int i = 0; i < strips.length; i++) {
      LayeredSection.Strip strip = strips[i];
      StressStrainLaw law = laws[materialOf[i]];
      double bottom = p[strip.from()];
      double height = p[strip.to()] - bottom;
      double first = e - curvature * bottom;
      double rise = -curvature * height;
      int piece = law.pieceAt(first);
      for (double from = 0; from < 1; piece += rise > 0 ? 1 : -1) {
        double to = leaves(law, piece, first, rise);
        for (int g = 0; g < 3; g++) {
          double t = from + (to - from) * THREE_POINTS[g];
          double weight = (to - from) * THREE_WEIGHTS[g];
          double width = (1 - t) * p[strip.widthFrom()] + t * p[strip.widthTo()];
          double strain = first + t * rise;
          double stress = stress(law, piece, strain);
          double virtual = byAxial - byMoment * (bottom + t * height);
          double area = weight * height * width;
          double byLevel =
              -area * (curvature * tangent(law, piece, strain) * virtual + stress * byMoment);
          double work = weight * stress * virtual;
          gradient[strip.from()] += (1 - t) * byLevel - work * width;
          gradient[strip.to()] += t * byLevel + work * width;
          gradient[strip.widthFrom()] += (1 - t) * work * height;
          gradient[strip.widthTo()] += t * work * height;
          pullBackStress(materialOf[i], piece, strain, area * virtual);
        }
        from = to;
      }
    }
    for (int i = 0; i < bars.length; i++) {
      double area = p[bars[i].area()];
      if (area >= 0) {
        StressStrainLaw law = laws[materialOf[strips.length + i]];
        double level = p[bars[i].level()];
        double strain = e - curvature * level;
        int piece = law.pieceAt(strain);
        double stress = stress(law, piece, strain);
        double virtual = byAxial - byMoment * level;
        gradient[bars[i].area()] += stress * virtual;
        gradient[bars[i].level()] -=
            area * (curvature * tangent(law, piece, strain) * virtual + stress * byMoment);
        pullBackStress(materialOf[strips.length + i], piece, strain, area * virtual);
      }
    }
  }

  private void pullBackStress(int material, int piece, double strain, double weight) {
    StressStrainLaw law = laws[material];
    double share = weight / (1 + law.coefficients[4 * piece + 3] * strain);
    double[] by = byCoefficient[material];
    by[4 * piece] += share;
    by[4 * piece + 1] += share * strain;
    by[4 * piece + 2] += share * strain * strain;
    by[4 * piece + 3] -= share * strain * stress(law, piece, strain);
  }

  /** Passes the derivatives that {@link #pullBack} has gathered on to the materials' slots. */
  public void flush(double[] gradient) {
    for (int m = 0; m < laws.length; m++) {
      int[] slots = materials.get(m).slots();
      for (int input = 0; input < slots.length; input++) {
        gradient[slots[input]] += laws[m].chain(byCoefficient[m], input);
      }
      Arrays.fill(byCoefficient[m], 0);
    }
  }

  /** The largest ratio of a fibre's strain to that at which it crushes or ruptures. */
  public double utilisation(double e, double curvature) {
    double worst = -1;
    for (int i = 0; i < materialOf.length; i++) {
      boolean strip = i < strips.length;
      if (!strip && !(p[bars[i - strips.length].area()] > 0)) {
        continue;
      }
      for (int side = 0; side < (strip ? 2 : 1); side++) {
        int level =
            !strip
                ? bars[i - strips.length].level()
                : side == 0 ? strips[i].from() : strips[i].to();
        double used = laws[materialOf[i]].utilisation(e - curvature * p[level]);
        if (used > worst) {
          worst = used;
          worstPart = i;
          worstLevel = level;
        }
      }
    }
    return worst;
  }

  /** Whether the fibre that governs {@link #utilisation} is of steel. */
  public boolean steelGoverns(double e, double curvature) {
    utilisation(e, curvature);
    return materials.get(materialOf[worstPart]) instanceof Material.Steel;
  }

  /**
   * Adds the weighted derivatives of {@link #utilisation} by the slots to the gradient, and returns
   * those by e and by κ.
   */
  public double[] pullBackUtilisation(
      double e, double curvature, double weight, double[] gradient) {
    double used = utilisation(e, curvature);
    StressStrainLaw law = laws[materialOf[worstPart]];
    boolean compressed = e - curvature * p[worstLevel] < 0;
    Dual limit = compressed ? law.crushing : law.rupture;
    double byStrain = (compressed ? -weight : weight) / limit.value;
    gradient[worstLevel] -= byStrain * curvature;
    int[] slots = materials.get(materialOf[worstPart]).slots();
    for (int input = 0; input < slots.length; input++) {
      gradient[slots[input]] -= weight * used / limit.value * limit.slope(input);
    }
    return new double[] {byStrain, -byStrain * p[worstLevel]};
  }

  /** The lowest level of any strip. */
  public double bottom() {
    double bottom = Double.POSITIVE_INFINITY;
    for (LayeredSection.Strip strip : strips) {
      bottom = Math.min(bottom, Math.min(p[strip.from()], p[strip.to()]));
    }
    return bottom;
  }

  /** The highest level of any strip. */
  public double top() {
    double top = Double.NEGATIVE_INFINITY;
    for (LayeredSection.Strip strip : strips) {
      top = Math.max(top, Math.max(p[strip.from()], p[strip.to()]));
    }
    return top;
  }
}
