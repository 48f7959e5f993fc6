package org.betaframe.study.structure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a grid.
 *
 * @param level a node's, from 0 at the ground, or a member's storey, from 1
 * @param line counted along x, from 1 at the left; of a beam, that of its start
 * @param row counted along z, from 1; of a girder, that of its start. It is 0 in a plane grid
 */
public record Place(Role role, int level, int line, int row) {
  private static final Pattern NAME =
      Pattern.compile("([NBCG])(0|[1-9]\\d{0,5})_([1-9]\\d{0,5})(?:_([1-9]\\d{0,5}))?");

  /**
   * What stands at a place, in the order of the letters N, B, C and G. A beam runs along x, and a
   * girder along z.
   */
  public enum Role {
    NODE,
    BEAM,
    COLUMN,
    GIRDER
  }

  /** The place that a name such as B2_1 or G2_1_3 stands for, in a grid that is large enough. */
  public static Optional<Place> named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || (parts.group(1).equals("G") && parts.group(4) == null)) {
      return Optional.empty();
    }
    return Optional.of(
        new Place(
            Role.values()["NBCG".indexOf(parts.group(1))],
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4))));
  }

  public String name() {
    return role.name().substring(0, 1) + level + "_" + line + (row == 0 ? "" : "_" + row);
  }
}
