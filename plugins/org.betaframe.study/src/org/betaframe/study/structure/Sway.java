package org.betaframe.study.structure;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;

/** The drift of a frame and of its parts: horizontal movements, positive to the right. */
public final class Sway {
  /**
   * A drift and the height over which it is reached.
   *
   * @param height in m
   */
  public record Drift(Expr movement, Expr height) {
    /** The size of the movement, as two failure modes. */
    public Expr size() {
      return Expr.extremum(
          true,
          List.of(movement, movement.negated()),
          List.of("drift to the right", "drift to the left"));
    }
  }

  /** Nodes whose levels differ by less than this share of the height stand on one floor. */
  private static final double LEVEL = 1e-6;

  private Sway() {}

  /** Gives the x of each node, with the sway imperfections. */
  public static Function<Node, Expr> leaning(Structure structure) {
    Map<String, Expr> angles = new HashMap<>();
    for (Load load : structure.loads()) {
      if (load instanceof Load.Lean lean) {
        angles.merge(lean.on().name(), lean.angle(), Expr::plus);
      }
    }
    if (angles.isEmpty()) {
      return Node::x;
    }
    Node lowest = extreme(structure, -1);
    return node -> {
      Expr angle = angles.get(node.name());
      return angle == null ? node.x() : node.x().plus(angle.times(node.above(lowest)));
    };
  }

  /** From the lowest node to the highest. */
  public static Expr height(FrameResponses responses) {
    return extreme(responses, 1).above(extreme(responses, -1));
  }

  private static Node extreme(FrameResponses responses, int upward) {
    responses.requireMembers();
    return extreme(responses.structure(), upward);
  }

  private static Node extreme(Structure structure, int upward) {
    return Collections.max(
        structure.nodes(), Comparator.comparingDouble(node -> upward * node.y().atMean()));
  }

  /** Of the highest nodes, on average, over the lowest node. */
  public static Drift top(FrameResponses responses) {

    Node highest = extreme(responses, 1);
    Expr height = of(responses, highest).height;
    List<Node> roof =
        responses.structure().nodes().stream()
            .filter(node -> highest.y().atMean() - node.y().atMean() <= LEVEL * height.atMean())
            .toList();
    return new Drift(sum(responses, roof).times(1.0 / roof.size()), height);
  }

  private static Expr sum(FrameResponses responses, List<Node> nodes) {
    int half = nodes.size() / 2;
    return half == 0
        ? responses.displacement(nodes.get(0), Freedom.X)
        : sum(responses, nodes.subList(0, half))
            .plus(sum(responses, nodes.subList(half, nodes.size())));
  }

  /** Of a node, over the lowest node. */
  public static Drift of(FrameResponses responses, Node node) {
    Expr movement = responses.displacement(node, Freedom.X);
    Expr height = node.above(extreme(responses, -1));
    if (!(height.atMean() > 0)) {
      throw new InputException(
          "drift needs a height, but " + node.name() + " is level with the lowest node");
    }
    return new Drift(movement, height);
  }

  /** Of a column's upper end against its lower one. */
  public static Drift of(FrameResponses responses, Member column) {
    // A removed column has no drift, even where both its nodes remain.
    responses.section(column);
    if (!column.isColumn()) {
      throw new InputException(
          "storey drift is that of a column, but " + column.name() + " is not one");
    }
    boolean upward = column.end().y().atMean() > column.start().y().atMean();
    Node upper = upward ? column.end() : column.start();
    Node lower = upward ? column.start() : column.end();
    return new Drift(
        responses.displacement(upper, Freedom.X).minus(responses.displacement(lower, Freedom.X)),
        upper.above(lower));
  }
}
