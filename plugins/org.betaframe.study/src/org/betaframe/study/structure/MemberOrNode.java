package org.betaframe.study.structure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A part of a frame that a selector can pick. */
public sealed interface MemberOrNode extends Value permits Node, Member {
  String name();

  /** The coordinates of its middle, with each variable at its mean. */
  default List<Double> middle() {
    List<Node> ends =
        this instanceof Member member
            ? List.of(member.start(), member.end())
            : List.of((Node) this);
    return Stream.<Function<Node, Expr>>of(Node::x, Node::y, Node::z)
        .map(
            axis ->
                ends.stream().mapToDouble(end -> axis.apply(end).atMean()).average().orElseThrow())
        .toList();
  }

  /** Its place in the grid, if it has one. */
  @Nullable Place place();

  /** Its own statement, or null if the grid made it. */
  @Nullable Location location();
}
