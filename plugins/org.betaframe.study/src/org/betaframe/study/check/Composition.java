package org.betaframe.study.check;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.betaframe.study.expression.Expr;

/** A system of checks. It fails if any part does, or in parallel only if all do. */
public record Composition(boolean parallel, List<Check> parts) {
  /** A part that is a system of the same sort gives its own parts. */
  public static Composition of(boolean parallel, List<Check> parts) {
    return new Composition(
        parallel,
        parts.stream()
            .flatMap(
                part -> {
                  Composition inner = part.limit().system();
                  return inner != null && inner.parallel == parallel
                      ? inner.parts.stream()
                      : Stream.of(part);
                })
            .distinct()
            .toList());
  }

  public boolean isNested() {
    return parts.stream().anyMatch(part -> part.limit().system() != null);
  }

  /** The same system with another limit for each part. */
  public Composition with(UnaryOperator<Limit> change) {
    return new Composition(
        parallel, parts.stream().map(part -> part.with(change.apply(part.limit()))).toList());
  }

  /** The margin of the whole. Only the signs of the parts decide failure. */
  Expr margin() {
    return Expr.extremum(parallel, margins(), parts.stream().map(Check::label).toList());
  }

  /**
   * A series fails by any mode of any part. A parallel system has one, with the other parts as its
   * conditions.
   */
  List<Mode> modes() {
    if (!parallel) {
      return parts.stream().flatMap(part -> part.limit().modes().stream()).toList();
    }
    List<Expr> margins = margins();
    List<Expr> guides =
        parts.get(0).limit().modes().stream().flatMap(mode -> mode.guides().stream()).toList();
    return List.of(
        new Mode(
            "", margins.get(0), List.of(), List.of(), margins.subList(1, margins.size()), guides));
  }

  private List<Expr> margins() {
    return parts.stream().map(part -> part.limit().margin()).toList();
  }
}
