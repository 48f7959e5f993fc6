package org.betaframe.study.check;

import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.jspecify.annotations.Nullable;

/**
 * A check in one case, on one member or node, or on none.
 *
 * @param target the β to reach, if one is set
 */
public record Check(
    String name,
    @Nullable MemberOrNode subject,
    Limit limit,
    @Nullable Double target,
    Location location) {
  /** "bending of B1_1". */
  public String label() {
    return subject == null ? name : name + " of " + subject.name();
  }

  public Check with(Limit other) {
    return new Check(name, subject, other, target, location);
  }
}
