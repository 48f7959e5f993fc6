package org.betaframe.reliability.form;

import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.unit;

import java.util.ArrayList;
import java.util.List;

/** The region of standard normal space that lies beyond all of some tangent planes. */
final class Wedge {
  private Wedge() {}

  /** The nearest point beyond all planes. Removes from the list the planes that do not touch it. */
  static double[] project(List<Probe> planes) {

    double[][] normals = planes.stream().map(Probe::downhill).toArray(double[][]::new);
    double[] offsets = planes.stream().mapToDouble(Probe::linearBeta).toArray();
    NearestPoint nearest = NearestPoint.beyond(normals, offsets, planes.get(0).u().length);
    List<Integer> active = nearest.active();
    if (!active.isEmpty()) {
      List<Probe> touching = active.stream().map(planes::get).toList();
      planes.clear();
      planes.addAll(touching);
    }
    return nearest.u();
  }

  /** The design point where these planes meet, with the way into the wedge between them. */
  static Candidate meeting(List<Probe> touching, double[] u, boolean corner) {
    List<Probe> shifted = new ArrayList<>();
    for (Probe plane : touching) {
      shifted.add(
          new Probe(
              new double[u.length], plane.steepness(), plane.gradient(), plane.physicalGradient()));
    }
    return new Candidate(norm(u), unit(u), corner, project(shifted));
  }
}
