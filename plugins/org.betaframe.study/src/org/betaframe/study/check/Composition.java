package org.betaframe.study.check;

import java.util.List;
import java.util.function.Function;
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

  /** The margin of the whole, from one for each part. Only their signs decide failure. */
  public Expr margin(Function<Check, Expr> ofPart) {
    return Expr.extremum(
        parallel, parts.stream().map(ofPart).toList(), parts.stream().map(Check::label).toList());
  }
}
