package org.betaframe.report.export;

import static org.betaframe.report.export.OpenSeesModel.call;

import java.util.List;
import org.betaframe.application.Realisation;
import org.betaframe.study.structure.Load;

/**
 * Writes the loads of a member on its elements. OpenSees knows only uniform loads and point loads
 * there, so any other becomes point loads with the same end forces. Places are fractions of the
 * member's length.
 */
final class MemberLoads {
  private static final double SAME_PLACE = 1e-12;

  private final OpenSeesModel model;
  private final Realisation point;
  private final List<Double> cuts;
  private final int[] nodes;
  private final int firstElement;
  private final PlacedMember member;
  private final double length;

  /** {@code cuts} are the places of the nodes with the tags {@code nodes}, from 0 to 1. */
  MemberLoads(
      OpenSeesModel model,
      Realisation point,
      List<Double> cuts,
      int[] nodes,
      int firstElement,
      PlacedMember member) {
    this.model = model;
    this.point = point;
    this.cuts = cuts;
    this.nodes = nodes;
    this.firstElement = firstElement;
    this.member = member;
    length = member.length();
  }

  void add(Load load) {
    if (load instanceof Load.Distributed spread) {
      distributed(spread);
    } else if (load instanceof Load.Point force) {
      force(point.of(force.at()), point.of(force.force()), member.local(force.direction()));
    } else if (load instanceof Load.Couple couple) {
      couple(point.of(couple.at()), point.of(couple.vector()));
    }
  }

  private void distributed(Load.Distributed spread) {
    double[] way = member.local(spread.direction());
    double from = point.of(spread.from());
    double to = point.of(spread.to());
    double start = point.of(spread.startIntensity());
    double slope = (point.of(spread.endIntensity()) - start) / (to - from);
    for (int i = 0; i + 1 < cuts.size(); i++) {
      double low = Math.max(from, cuts.get(i));
      double high = Math.min(to, cuts.get(i + 1));
      if (slope == 0 && low == cuts.get(i) && high == cuts.get(i + 1)) {
        call(
            model.loads,
            "eleLoad",
            "-ele",
            firstElement + i,
            "-type",
            "-beamUniform",
            transverse(start, way),
            start * way[0]);
      } else if (low < high) {
        // Three point loads by Gauss's rule have exactly the end forces of a linearly varying load.
        for (int g = -1; g <= 1; g++) {
          double place = low + (0.5 + g * Math.sqrt(0.15)) * (high - low);
          double share = (g == 0 ? 8 : 5) / 18.0 * (high - low) * length;
          within(i, fraction(i, place), share * (start + slope * (place - from)), way);
        }
      }
    }
  }

  private void force(double place, double size, double[] way) {
    int node = nodeAt(place);
    if (node >= 0) {
      model.load(nodes[node], member.global(way, size), new double[3]);
    } else {
      int element = elementAt(place);
      within(element, fraction(element, place), size, way);
    }
  }

  /**
   * A couple works on the slope of an element's cubic, which is a weighted sum of four of its
   * deflections. The weights, the slopes of Lagrange's polynomials, give four forces.
   */
  private void couple(double place, double[] moment) {
    int node = nodeAt(place);
    if (node >= 0) {
      model.load(nodes[node], new double[3], moment);
      return;
    }
    int element = elementAt(place);
    double at = fraction(element, place);
    double[] bending = member.local(moment);
    double span = (cuts.get(element + 1) - cuts.get(element)) * length;
    for (int i = 0; i < 4; i++) {
      double value = 1;
      double slope = 0;
      for (int j = 0; j < 4; j++) {
        if (j != i) {
          slope = (slope * (3 * at - j) + 3 * value) / (i - j);
          value *= (3 * at - j) / (i - j);
        }
      }
      within(element, i / 3.0, slope / span, new double[] {0, bending[2], -bending[1]});
    }
  }

  private void within(int element, double at, double force, double[] way) {
    call(
        model.loads,
        "eleLoad",
        "-ele",
        firstElement + element,
        "-type",
        "-beamPoint",
        transverse(force, way),
        at,
        force * way[0]);
  }

  /** −1 if there is none. */
  private int nodeAt(double place) {
    for (int i = 0; i < cuts.size(); i++) {
      if (Math.abs(cuts.get(i) - place) <= SAME_PLACE) {
        return i;
      }
    }
    return -1;
  }

  private int elementAt(double place) {
    int element = 0;
    while (element + 2 < cuts.size() && cuts.get(element + 1) < place) {
      element++;
    }
    return element;
  }

  /** OpenSees drops a load that rounding puts past the end of its element. */
  private double fraction(int element, double place) {
    double start = cuts.get(element);
    return Math.max(0, Math.min(1, (place - start) / (cuts.get(element + 1) - start)));
  }

  /** The parts of a load across the member, as OpenSees lists them. */
  private List<Double> transverse(double size, double[] way) {
    return model.spatial ? List.of(size * way[1], size * way[2]) : List.of(size * way[1]);
  }
}
