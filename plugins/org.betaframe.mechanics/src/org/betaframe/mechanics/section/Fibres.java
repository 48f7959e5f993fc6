package org.betaframe.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betaframe.mechanics.material.Dual;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.material.MaterialLaws;
import org.betaframe.mechanics.material.StressStrainLaw;
import org.betaframe.mechanics.material.Unloading;
import org.betaframe.mechanics.section.StrainHistory.Imprint;
import org.betaframe.mechanics.section.StrainHistory.Zone;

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
  private final Unloading[] unloadings;
  private final boolean pastCrushing;
  private final double[][] byCoefficient;
  private final double[] p;

  // The fibre that the last call of utilisation() found.
  private int worstPart;
  private int worstLevel;

  /** The parameters are kept, and read anew by {@link #update}. */
  public Fibres(LayeredSection section, double[] parameters) {
    this(section, parameters, false);
  }

  /** With {@code pastCrushing}, only steel in tension is ever spent. */
  public Fibres(LayeredSection section, double[] parameters, boolean pastCrushing) {
    p = parameters;
    this.pastCrushing = pastCrushing;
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
    unloadings = new Unloading[laws.length];
    update();
    byCoefficient = new double[laws.length][];
    Arrays.setAll(byCoefficient, i -> laws[i].newWeights());
  }

  /** Follows a change of the parameters. */
  public void update() {
    Arrays.setAll(laws, i -> MaterialLaws.of(materials.get(i), p, pastCrushing));
    Arrays.setAll(unloadings, i -> new Unloading(laws[i]));
  }

  /**
   * Writes the forces and the tangent.
   *
   * @param steadyCracks whether the tangent leaves out the loss of stress in opening cracks. Once
   *     the compressed concrete softens too the section is failing, and nothing is left out; unless
   *     the analysis goes past crushing, and then all softening is.
   */
  public void respond(
      double e, double curvature, StrainHistory past, boolean steadyCracks, Resultant result) {
    result.clear();
    boolean steady = steadyCracks && (pastCrushing || !isCrushing(e, curvature));
    for (int i = 0; i < strips.length; i++) {
      double from = 0;
      for (Zone zone : past.zones(i)) {
        if (zone.imprint() == null) {
          addUnmarked(i, from, zone.to(), e, curvature, steady, result);
        } else {
          addMarked(i, from, zone, e, curvature, steady, result);
        }
        from = zone.to();
      }
    }
    for (int i = 0; i < bars.length; i++) {
      int part = strips.length + i;
      double level = p[bars[i].level()];
      double area = Math.max(0, p[bars[i].area()]);
      Unloading fibre = fibre(part, past.zones(part)[0], e, curvature, level);
      result.add(level, fibre.stress * area, fibre.tangent * area);
    }
  }

  /** Nearly all the time of an analysis goes here, so the law is written out. */
  private void addUnmarked(
      int i, double start, double end, double e, double curvature, boolean steady, Resultant sum) {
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
    int piece = law.pieceAt(first + start * rise);
    for (double from = start; from < end && height != 0; piece += rise > 0 ? 1 : -1) {
      double to = leaves(law, piece, first, rise, end);
      double c0 = c[4 * piece];
      double c1 = c[4 * piece + 1];
      double c2 = c[4 * piece + 2];
      double c3 = c[4 * piece + 3];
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
        sum.add(
            bottom + t * height,
            stress * area,
            (steady ? steadied(law, piece, tangent) : tangent) * area);
      }
      from = to;
    }
  }

  private void addMarked(
      int i, double start, Zone zone, double e, double curvature, boolean steady, Resultant sum) {
    StressStrainLaw law = laws[materialOf[i]];
    double bottom = p[strips[i].from()];
    double height = p[strips[i].to()] - bottom;
    for (double from = start; from < zone.to(); ) {
      double to = corner(i, zone, e, curvature, from);
      for (int g = 0; g < 3; g++) {
        double t = from + (to - from) * THREE_POINTS[g];
        double area = (to - from) * THREE_WEIGHTS[g] * height * width(i, t);
        Unloading fibre = fibre(i, zone, e, curvature, bottom + t * height);
        double tangent = steady ? steadied(law, fibre.piece, fibre.tangent) : fibre.tangent;
        sum.add(bottom + t * height, fibre.stress * area, tangent * area);
      }
      from = to;
    }
  }

  private double steadied(StressStrainLaw law, int piece, double tangent) {
    return tangent < 0 && (pastCrushing || law.cracking[piece]) ? 0 : tangent;
  }

  private double width(int strip, double t) {
    return (1 - t) * p[strips[strip].widthFrom()] + t * p[strips[strip].widthTo()];
  }

  private Unloading fibre(int part, Zone zone, double e, double curvature, double level) {
    Unloading fibre = unloadings[materialOf[part]];
    Imprint imprint = zone.imprint();
    if (imprint == null) {
      fibre.respond(e - curvature * level);
    } else {
      fibre.respond(e - curvature * level, imprint.at(level), zone.stretched());
    }
    return fibre;
  }

  /** The next fraction of a strip at which a zone ends or its stress changes its formula. */
  private double corner(int strip, Zone zone, double e, double curvature, double from) {
    StressStrainLaw law = laws[materialOf[strip]];
    double bottom = p[strips[strip].from()];
    double height = p[strips[strip].to()] - bottom;
    double first = e - curvature * bottom;
    double rise = -curvature * height;
    Imprint imprint = zone.imprint();
    double to = zone.to();
    if (imprint == null || law.softens) {
      to = corner(law, first, rise, from, to);
    }
    if (imprint != null) {
      double furthest = imprint.at(bottom);
      double furthestRise = -imprint.curvature * height;
      double shift = unloadings[materialOf[strip]].shift(furthest, zone.stretched());
      to = corner(law, first - shift, rise - furthestRise, from, to);
      if (law.softens) {
        to = corner(law, furthest, furthestRise, from, to);
        to = StrainHistory.crossing(0, first - furthest, rise - furthestRise, from, to);
      }
    }
    return to;
  }

  private static double corner(
      StressStrainLaw law, double first, double rise, double from, double end) {
    double to = end;
    double low = first + rise * (rise > 0 ? from : end);
    double high = first + rise * (rise > 0 ? end : from);
    for (int piece = law.pieceAt(low); law.ends[piece] < high; piece++) {
      to = StrainHistory.crossing(law.ends[piece], first, rise, from, to);
    }
    return to;
  }

  private boolean isCrushing(double e, double curvature) {
    for (int i = 0; i < strips.length; i++) {
      StressStrainLaw law = laws[materialOf[i]];
      double strain = e - Math.max(curvature * p[strips[i].from()], curvature * p[strips[i].to()]);
      if (strain < 0 && law.tangent(law.pieceAt(strain), strain) <= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The fraction of a strip, at most {@code end}, at which its strain leaves a piece of the law.
   */
  private static double leaves(
      StressStrainLaw law, int piece, double first, double rise, double end) {
    double edge = end;
    if (rise > 0) {
      edge = (law.ends[piece] - first) / rise;
    } else if (rise < 0 && piece > 0) {
      edge = (law.ends[piece - 1] - first) / rise;
    }
    return edge < end ? edge : end;
  }

  /** The slot of the first or the last level of a strip or a bar. */
  private int level(int part, boolean last) {
    if (part >= strips.length) {
      return bars[part - strips.length].level();
    }
    return last ? strips[part].to() : strips[part].from();
  }

  private boolean isAbsent(int part) {
    return part >= strips.length && !(p[bars[part - strips.length].area()] > 0);
  }

  /** What the section remembers once it has been in a further state; the same if nothing more. */
  public StrainHistory after(StrainHistory past, double e, double curvature) {
    boolean reversible = past.latest == null;
    for (int i = 0; i < materialOf.length && reversible; i++) {
      double first = e - curvature * p[level(i, false)];
      double last = e - curvature * p[level(i, true)];
      StressStrainLaw law = laws[materialOf[i]];
      reversible = Math.min(first, last) >= law.lowest && Math.max(first, last) <= law.highest;
    }
    if (reversible) {
      return past;
    }
    Imprint state = new Imprint(e, curvature);
    Zone[][] zones = new Zone[materialOf.length][];
    boolean changed = false;
    for (int i = 0; i < zones.length; i++) {
      zones[i] =
          isAbsent(i)
              ? past.zones(i)
              : StrainHistory.marked(
                  past.zones(i), state, laws[materialOf[i]], p[level(i, false)], p[level(i, true)]);
      changed |= zones[i] != past.zones(i);
    }
    return changed ? new StrainHistory(zones, state) : past;
  }

  /** Whether some of its steel has yielded. */
  public boolean hasYielded(StrainHistory past) {
    for (int i = 0; i < materialOf.length; i++) {
      if (!laws[materialOf[i]].softens && past.zones(i) != StrainHistory.UNMARKED) {
        return true;
      }
    }
    return false;
  }

  /** The largest ratio of a strain of its concrete to that at which it crushes. */
  public double crushing(double e, double curvature) {
    double worst = 0;
    for (int i = 0; i < strips.length; i++) {
      StressStrainLaw law = laws[materialOf[i]];
      double strain = e - Math.max(curvature * p[strips[i].from()], curvature * p[strips[i].to()]);
      worst = Math.max(worst, law.softens ? law.utilisation(strain) : 0);
    }
    return worst;
  }

  /**
   * Adds the derivatives of byAxial · N + byMoment · M, at a fixed e and κ, to the gradient and to
   * the imprints of the past. Those by the materials wait for {@link #flush}.
   */
  public void pullBack(
      double e,
      double curvature,
      StrainHistory past,
      double byAxial,
      double byMoment,
      double[] gradient) {
    for (int i = 0; i < strips.length; i++) {
      LayeredSection.Strip strip = strips[i];
      double bottom = p[strip.from()];
      double height = p[strip.to()] - bottom;
      double from = 0;
      for (Zone zone : past.zones(i)) {
        while (from < zone.to()) {
          double to = corner(i, zone, e, curvature, from);
          for (int g = 0; g < 3; g++) {
            double t = from + (to - from) * THREE_POINTS[g];
            double weight = (to - from) * THREE_WEIGHTS[g];
            double level = bottom + t * height;
            double width = width(i, t);
            double virtual = byAxial - byMoment * level;
            double area = weight * height * width;
            Unloading fibre = fibre(i, zone, e, curvature, level);
            double byLevel =
                pullBackStress(i, zone, curvature, level, area * virtual)
                    - area * fibre.stress * byMoment;
            double work = weight * fibre.stress * virtual;
            gradient[strip.from()] += (1 - t) * byLevel - work * width;
            gradient[strip.to()] += t * byLevel + work * width;
            gradient[strip.widthFrom()] += (1 - t) * work * height;
            gradient[strip.widthTo()] += t * work * height;
          }
          from = to;
        }
      }
    }
    for (int i = 0; i < bars.length; i++) {
      double area = p[bars[i].area()];
      if (area >= 0) {
        int part = strips.length + i;
        Zone zone = past.zones(part)[0];
        double level = p[bars[i].level()];
        double virtual = byAxial - byMoment * level;
        double stress = fibre(part, zone, e, curvature, level).stress;
        gradient[bars[i].area()] += stress * virtual;
        gradient[bars[i].level()] +=
            pullBackStress(part, zone, curvature, level, area * virtual) - area * stress * byMoment;
      }
    }
  }

  /**
   * Differentiates a multiple of the stress last found, and returns the derivative by its level.
   */
  private double pullBackStress(
      int part, Zone zone, double curvature, double level, double weight) {
    Unloading fibre = unloadings[materialOf[part]];
    fibre.pullBack(weight, byCoefficient[materialOf[part]]);
    double byLevel = -weight * fibre.tangent * curvature;
    Imprint imprint = zone.imprint();
    if (imprint != null) {
      double byFurthest = weight * fibre.byFurthest;
      imprint.byStrain += byFurthest;
      imprint.byCurvature -= byFurthest * level;
      byLevel -= byFurthest * imprint.curvature;
    }
    return byLevel;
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
      int sides = isAbsent(i) ? 0 : i < strips.length ? 2 : 1;
      for (int side = 0; side < sides; side++) {
        int level = level(i, side == 1);
        double strain = e - curvature * p[level];
        double used = pastCrushing && strain < 0 ? 0 : laws[materialOf[i]].utilisation(strain);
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
