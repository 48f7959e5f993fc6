package org.betaframe.reliability.updating;

import static org.betaframe.reliability.Vectors.dot;
import static org.betaframe.reliability.Vectors.norm;
import static org.betaframe.reliability.Vectors.plus;
import static org.betaframe.reliability.Vectors.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.betaframe.reliability.Vectors;
import org.betaframe.reliability.distribution.StandardNormal;
import org.betaframe.reliability.form.NearestPoint;
import org.betaframe.reliability.simulation.RandomStream;

/**
 * A normal density that is confined to the region beyond some planes, and close to the standard
 * normal one there.
 *
 * <p>The planes' normals are made orthogonal in turn, so that each coordinate has one lower bound,
 * given the earlier ones. Each is drawn from a normal law that is cut off there, and shifted so
 * that it decays from the region's nearest point as the true law does. That holds even in a narrow
 * wedge.
 */
final class Confined {
  /** A plane that lies this far behind the nearest point cuts off nothing that matters. */
  private static final double BEHIND = 3.5;

  /** A normal with less than this outside the span of the earlier ones gives no new axis. */
  private static final double INDEPENDENT = 0.02;

  private static final int MOST_AXES = 12;
  private static final int POINTS = 512;

  private final List<double[]> axes = new ArrayList<>();

  /** For each axis, its plane's normal in terms of the axes up to it. */
  private final List<double[]> rows = new ArrayList<>();

  private final List<Double> offsets = new ArrayList<>();
  private final double[] shift;

  Confined(double[][] normals, double[] distances, NearestPoint nearest) {
    double[] slack = new double[distances.length];
    Arrays.setAll(slack, j -> dot(normals[j], nearest.u()) - distances[j]);
    double[] rest = nearest.u();
    for (int j :
        IntStream.range(0, slack.length)
            .filter(j -> slack[j] < BEHIND)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> slack[j] - nearest.weights()[j]))
            .toList()) {
      double[] row = new double[axes.size() + 1];
      double[] own = normals[j];
      for (int i = 0; i < axes.size(); i++) {
        row[i] = dot(axes.get(i), own);
        own = plus(own, -row[i], axes.get(i));
      }
      double length = norm(own);
      if (length > INDEPENDENT && axes.size() < MOST_AXES) {
        row[axes.size()] = length;
        axes.add(times(1 / length, own));
        rows.add(row);
        offsets.add(distances[j]);
        rest = plus(rest, -nearest.weights()[j], own);
      }
    }
    shift = rest;
  }

  /** The least value of a coordinate, given the earlier ones. */
  private double bound(int axis, double[] along) {
    double[] row = rows.get(axis);
    double rest = offsets.get(axis);
    for (int i = 0; i < axis; i++) {
      rest -= row[i] * along[i];
    }
    return rest / row[axis];
  }

  private static double beyond(double bound, double uniform) {
    return -StandardNormal.quantileOfLog(Math.log(uniform) + StandardNormal.logCdf(-bound));
  }

  double[] draw(RandomStream random) {
    double[] v = new double[shift.length];
    random.fillNormal(v);
    v = plus(v, 1, shift);
    double[] along = new double[axes.size()];
    for (int j = 0; j < along.length; j++) {
      double centre = dot(axes.get(j), shift);
      along[j] = centre + beyond(bound(j, along) - centre, random.uniform());
      v = plus(v, along[j] - dot(axes.get(j), v), axes.get(j));
    }
    return v;
  }

  /** Without the factor 1/√(2π) of each dimension. */
  double logDensity(double[] v) {
    double[] offset = plus(v, -1, shift);
    double log = -dot(offset, offset) / 2;
    double[] along = new double[axes.size()];
    for (int j = 0; j < along.length; j++) {
      along[j] = dot(axes.get(j), v);
      double bound = bound(j, along);
      if (along[j] < bound - 1e-9) {
        return Double.NEGATIVE_INFINITY;
      }
      log -= StandardNormal.logCdf(dot(axes.get(j), shift) - bound);
    }
    return log;
  }

  /**
   * The logarithm of the standard normal probability of the region: exact for one plane, and else
   * by evenly spread points.
   */
  double logProbability() {
    if (axes.size() < 2) {
      return axes.isEmpty() ? 0 : StandardNormal.logCdf(-offsets.get(0));
    }
    HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(axes.size());
    sequence.nextVector();
    double[] centres = axes.stream().mapToDouble(axis -> dot(axis, shift)).toArray();
    double[] logs = new double[POINTS - 1];
    for (int point = 0; point < logs.length; point++) {
      double[] uniforms = sequence.nextVector();
      double[] along = new double[centres.length];
      for (int j = 0; j < along.length; j++) {
        double centre = j + 1 < along.length ? centres[j] : 0;
        double bound = bound(j, along) - centre;
        along[j] = centre + beyond(bound, uniforms[j]);
        logs[point] += StandardNormal.logCdf(-bound) + centre * (centre / 2 - along[j]);
      }
    }
    return Vectors.logOfSum(logs) - Math.log(logs.length);
  }
}
