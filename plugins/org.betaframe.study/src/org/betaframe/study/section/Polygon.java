package org.betaframe.study.section;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.mechanics.section.SectionOutline;
import org.betaframe.study.expression.Expr;

/** An area in a section's plane, as edges that have it on their left. */
public record Polygon(List<Edge> edges) {
  /** x points across the frame's plane, and y towards the section's top. */
  public record Corner(Expr x, Expr y) {}

  /** A straight piece of an outline or of a hole. */
  public record Edge(Corner from, Corner to) {}

  public Polygon {
    edges = List.copyOf(edges);
  }

  /** Each ring may run either way. */
  public static Polygon of(List<Corner> outline, List<List<Corner>> holes) {
    List<Edge> edges = new ArrayList<>();
    addRing(outline, true, edges);
    holes.forEach(hole -> addRing(hole, false, edges));
    return new Polygon(edges);
  }

  private static void addRing(List<Corner> ring, boolean anticlockwise, List<Edge> edges) {
    boolean forward = (atMean(ring).signedArea() > 0) == anticlockwise;
    for (int i = 0; i < ring.size(); i++) {
      Corner here = ring.get(i);
      Corner next = ring.get((i + 1) % ring.size());
      // A level edge adds nothing to an integral of x dy, nor does one on the y axis.
      if (!isSame(here.y, next.y) && !(isSame(here.x, Expr.ZERO) && isSame(next.x, Expr.ZERO))) {
        edges.add(forward ? new Edge(here, next) : new Edge(next, here));
      }
    }
  }

  private static boolean isSame(Expr a, Expr b) {
    return a.equals(b) || (a.isConstant() && b.isConstant() && a.atMean() == b.atMean());
  }

  /** A ring with each variable at its mean. */
  public static SectionOutline atMean(List<Corner> ring) {
    return new SectionOutline(
        ring.stream().mapToDouble(corner -> corner.x.atMean()).toArray(),
        ring.stream().mapToDouble(corner -> corner.y.atMean()).toArray());
  }

  /** ∫ (y − origin)ⁿ dA for n up to 2: Simpson's rule along each edge is exact. */
  Expr moment(int order, Expr origin) {
    List<Expr> terms = new ArrayList<>();
    for (Edge edge : edges) {
      Expr from = edge.from.y.minus(origin);
      Expr to = edge.to.y.minus(origin);
      Expr middle = weighted(edge.from.x.plus(edge.to.x), from.plus(to).times(0.5), order);
      terms.add(
          weighted(edge.from.x, from, order)
              .plus(middle.times(2))
              .plus(weighted(edge.to.x, to, order))
              .times(to.minus(from)));
    }
    return sum(terms).times(1.0 / 6);
  }

  private static Expr weighted(Expr x, Expr y, int order) {
    return order == 0 ? x : weighted(x, y, order - 1).times(y);
  }

  /** By halves, so that an outline of many corners makes no deep formula. */
  private static Expr sum(List<Expr> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }
}
