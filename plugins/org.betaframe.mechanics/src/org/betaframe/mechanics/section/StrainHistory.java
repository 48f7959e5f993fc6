package org.betaframe.mechanics.section;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.mechanics.material.StressStrainLaw;
import org.jspecify.annotations.Nullable;

/**
 * What the fibres of one section remember. A fibre remembers one strain: the last one at which it
 * was outside the reversible range of its law. Strains are linear over the depth, so each strip
 * falls into a few zones that each remember one earlier state of the section, and the memory of
 * infinitely many layers is exact. Immutable, but for the derivatives that the imprints gather.
 */
public final class StrainHistory {
  /** A state of the section that has left a mark, with the derivatives of some work by it. */
  public static final class Imprint {
    final double strain;
    final double curvature;
    public double byStrain;
    public double byCurvature;

    Imprint(double strain, double curvature) {
      this.strain = strain;
      this.curvature = curvature;
    }

    double at(double level) {
      return strain - curvature * level;
    }
  }

  /**
   * A part of a strip, or a whole bar.
   *
   * @param to the fraction of the strip at which it ends
   * @param imprint null if its fibres remember nothing
   * @param stretched whether they were marked in tension
   */
  record Zone(double to, @Nullable Imprint imprint, boolean stretched) {}

  public static final StrainHistory NONE = new StrainHistory(new Zone[0][], null);

  static final Zone[] UNMARKED = {new Zone(1, null, false)};

  /** The state that was added last; null if there is none. */
  public final @Nullable Imprint latest;

  /** Those of each strip, and then of each bar. */
  private final Zone[][] zones;

  StrainHistory(Zone[][] zones, @Nullable Imprint latest) {
    this.zones = zones;
    this.latest = latest;
  }

  Zone[] zones(int part) {
    return zones.length == 0 ? UNMARKED : zones[part];
  }

  /**
   * The zones of a part between two levels after a further state; the same if it leaves no mark.
   */
  static Zone[] marked(Zone[] zones, Imprint state, StressStrainLaw law, double low, double high) {
    List<Zone> next = new ArrayList<>();
    boolean changed = false;
    double from = 0;
    for (Zone zone : zones) {
      double first = shifted(zone, state, law, low);
      double rise = shifted(zone, state, law, high) - first;
      while (from < zone.to) {
        double to = zone.to;
        to = crossing(law.lowest, first, rise, from, to);
        to = crossing(law.highest, first, rise, from, to);
        double strain = first + rise * (from + to) / 2;
        boolean marks = strain < law.lowest || strain > law.highest;
        changed |= marks;
        append(
            next,
            marks ? new Zone(to, state, strain > 0) : new Zone(to, zone.imprint, zone.stretched));
        from = to;
      }
    }
    return changed ? next.toArray(Zone[]::new) : zones;
  }

  /** The strain at which the fibre at a level reads its law. */
  private static double shifted(Zone zone, Imprint state, StressStrainLaw law, double level) {
    return zone.imprint == null
        ? state.at(level)
        : state.at(level) - zone.imprint.at(level) + (zone.stretched ? law.highest : law.lowest);
  }

  /**
   * The fraction t at which first + t · rise is a strain, if it lies between two; else the last.
   */
  static double crossing(double strain, double first, double rise, double from, double to) {
    double t = (strain - first) / rise;
    return t > from && t < to ? t : to;
  }

  private static void append(List<Zone> zones, Zone zone) {
    int last = zones.size() - 1;
    if (last >= 0
        && zones.get(last).imprint == zone.imprint
        && zones.get(last).stretched == zone.stretched) {
      zones.remove(last);
    }
    zones.add(zone);
  }
}
