package org.betaframe.study.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;

/** The drift of a frame and of its parts: horizontal movements along x, and in space along z. */
public final class Sway {
  /**
   * A drift and the height over which it is reached.
   *
   * @param height in m
   */
  public record Drift(Map<Freedom, Expr> movements, Expr height) {
    /** The size of the larger movement, with a failure mode for each way. */
    public Expr size() {
      List<Expr> sizes = new ArrayList<>();
      List<String> labels = new ArrayList<>();
      movements.forEach(
          (direction, movement) -> {
            sizes.addAll(List.of(movement, movement.negated()));
            labels.addAll(
                direction == Freedom.X
                    ? List.of("drift to the right", "drift to the left")
                    : List.of("drift forward", "drift backward"));
          });
      return Expr.extremum(true, sizes, labels);
    }

    /** In one of its directions alone. */
    public Drift along(Freedom direction) {
      return new Drift(Map.of(direction, requireNonNull(movements.get(direction))), height);
    }
  }

  /** Nodes whose levels differ by less than this share of the height stand on one floor. */
  private static final double LEVEL = 1e-6;

  private Sway() {}

  /** Moves each node to where the sway imperfections put it. */
  public static UnaryOperator<Node> leaning(Structure structure) {
    Map<String, SpaceVector> angles = new HashMap<>();
    for (Load load : structure.loads()) {
      if (load instanceof Load.Lean lean) {
        angles.merge(
            lean.on().name(),
            (lean.direction() == Freedom.X ? SpaceVector.X : SpaceVector.Z).times(lean.angle()),
            SpaceVector::plus);
      }
    }
    if (angles.isEmpty()) {
      return node -> node;
    }
    Node lowest = extreme(structure, -1);
    return node -> {
      SpaceVector angle = angles.get(node.name());
      return angle == null ? node : node.movedBy(angle.times(node.above(lowest)));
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
    return drift(
        responses, direction -> sum(responses, roof, direction).times(1.0 / roof.size()), height);
  }

  private static Drift drift(
      FrameResponses responses, Function<Freedom, Expr> movement, Expr height) {
    Map<Freedom, Expr> movements = new EnumMap<>(Freedom.class);
    movements.put(Freedom.X, movement.apply(Freedom.X));
    if (responses.structure().spatial()) {
      movements.put(Freedom.Z, movement.apply(Freedom.Z));
    }
    return new Drift(movements, height);
  }

  private static Expr sum(FrameResponses responses, List<Node> nodes, Freedom direction) {
    int half = nodes.size() / 2;
    return half == 0
        ? responses.displacement(nodes.get(0), direction)
        : sum(responses, nodes.subList(0, half), direction)
            .plus(sum(responses, nodes.subList(half, nodes.size()), direction));
  }

  /** Of a node, over the lowest node. */
  public static Drift of(FrameResponses responses, Node node) {
    Expr height = node.above(extreme(responses, -1));
    Drift drift = drift(responses, direction -> responses.displacement(node, direction), height);
    if (!(height.atMean() > 0)) {
      throw new InputException(
          "drift needs a height, but " + node.name() + " is level with the lowest node");
    }
    return drift;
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
    return drift(
        responses,
        direction ->
            responses
                .displacement(upper, direction)
                .minus(responses.displacement(lower, direction)),
        upper.above(lower));
  }
}
