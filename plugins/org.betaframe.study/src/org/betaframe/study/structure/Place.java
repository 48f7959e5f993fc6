package org.betaframe.study.structure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a grid.
 *
 * @param row a node's level, from 0 at the ground, or a member's storey, from 1
 * @param position a beam's bay, or a node's or column's line, from 1 at the left
 */
public record Place(Role role, int row, int position) {
  private static final Pattern NAME = Pattern.compile("([NBC])(0|[1-9]\\d{0,5})_([1-9]\\d{0,5})");

  /** What stands at a place, in the order of the letters N, B and C. */
  public enum Role {
    NODE,
    BEAM,
    COLUMN
  }

  /** The place that a name such as B2_1 stands for, in a grid that is large enough. */
  public static Optional<Place> named(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.of(
            new Place(
                Role.values()["NBC".indexOf(parts.group(1))],
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3))))
        : Optional.empty();
  }

  public String name() {
    return role.name().substring(0, 1) + row + "_" + position;
  }
}
