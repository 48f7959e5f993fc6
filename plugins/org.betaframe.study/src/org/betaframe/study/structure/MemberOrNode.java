package org.betaframe.study.structure;

import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A part of a frame that a selector can pick. */
public sealed interface MemberOrNode extends Value permits Node, Member {
  String name();

  /** Its place in the grid, if it has one. */
  @Nullable Place place();

  /** Its own statement, or null if the grid made it. */
  @Nullable Location location();
}
