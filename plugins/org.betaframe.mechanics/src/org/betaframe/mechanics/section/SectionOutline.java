package org.betaframe.mechanics.section;

import java.awt.geom.Line2D;
import java.util.Arrays;

/** A closed polygon of fixed numbers, in m, whose last corner joins its first. */
public record SectionOutline(double[] x, double[] y) {
  private int next(int corner) {
    return (corner + 1) % x.length;
  }

  /** Positive if the corners run anticlockwise. */
  public double signedArea() {
    return signedAreaBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The area between two levels. */
  public double areaBetween(double low, double high) {
    return Math.abs(signedAreaBetween(low, high));
  }

  private double signedAreaBetween(double low, double high) {
    double area = 0;
    for (int i = 0; i < x.length; i++) {
      double from = Math.max(low, Math.min(high, y[i]));
      double to = Math.max(low, Math.min(high, y[next(i)]));
      if (from != to) {
        area += (to - from) * xAt(i, (from + to) / 2);
      }
    }
    return area;
  }

  private double xAt(int edge, double level) {
    return x[edge] + (x[next(edge)] - x[edge]) * (level - y[edge]) / (y[next(edge)] - y[edge]);
  }

  public double bottom() {
    return Arrays.stream(y).min().orElseThrow();
  }

  public double top() {
    return Arrays.stream(y).max().orElseThrow();
  }

  public boolean contains(double pointX, double pointY) {
    boolean inside = false;
    for (int i = 0; i < x.length; i++) {
      inside ^= (y[i] > pointY) != (y[next(i)] > pointY) && pointX < xAt(i, pointY);
    }
    return inside;
  }

  /** Whether two edges that are not neighbours meet. No corner may repeat the one before it. */
  public boolean crossesItself() {
    for (int i = 0; i < x.length; i++) {
      for (int j = i + 2; j < x.length; j++) {
        if (next(j) != i && meets(i, this, j)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an edge of this one meets an edge of the other. */
  public boolean meets(SectionOutline other) {
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < other.x.length; j++) {
        if (meets(i, other, j)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean meets(int edge, SectionOutline other, int otherEdge) {
    int a = next(edge);
    int b = other.next(otherEdge);
    return Line2D.linesIntersect(
        x[edge],
        y[edge],
        x[a],
        y[a],
        other.x[otherEdge],
        other.y[otherEdge],
        other.x[b],
        other.y[b]);
  }
}
