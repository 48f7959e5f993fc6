package org.betaframe.study.building;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.structure.LocalAxes;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Orientation;
import org.betaframe.study.structure.SpaceVector;

/**
 * A part of a frame, and the side from which it is seen.
 *
 * @param name as on the command line: "level=2", "x=6"
 * @param title for people: "plan of level 2"
 * @param rightX with {@code rightZ}, the horizontal unit vector that points to the right of the
 *     page
 * @param parts the names of its members and nodes
 */
public record Cutaway(
    String name, String title, Kind kind, double rightX, double rightZ, Set<String> parts) {
  /** A plan is seen from above, with z down the page. */
  public enum Kind {
    WHOLE,
    PLAN,
    ELEVATION,
    /** A plan on which each column stands for the scenarios that lose it. */
    LOSSES
  }

  public Cutaway {
    parts = Set.copyOf(parts);
  }

  static Cutaway of(
      String name,
      String title,
      Kind kind,
      double rightX,
      double rightZ,
      Collection<Member> members) {
    Set<String> parts = new HashSet<>();
    members.forEach(
        member -> parts.addAll(List.of(member.name(), member.start().name(), member.end().name())));
    return new Cutaway(name, title, kind, rightX, rightZ, parts);
  }

  public boolean holds(MemberOrNode element) {
    return parts.contains(element.name());
  }

  public boolean isPlan() {
    return kind == Kind.PLAN || kind == Kind.LOSSES;
  }

  /** Whether a member points at the viewer, as the columns of a plan do. */
  public boolean seesEndOn(Member member) {
    return isPlan() && member.isColumn();
  }

  /** The translation that lies nearest to the page's horizontal. */
  public Freedom sideways() {
    return Math.abs(rightX) >= Math.abs(rightZ) ? Freedom.X : Freedom.Z;
  }

  /** The rotation that lies nearest to the plane of an elevation. */
  public Freedom turning() {
    return sideways() == Freedom.X ? Freedom.ROTATION : Freedom.ROTATION_X;
  }

  /** The member, or its weak axis if that is the one about which it bends in this elevation. */
  public Member bending(Member member) {
    if (kind != Kind.ELEVATION || member.orientation().equals(Orientation.PLANE)) {
      return member;
    }
    LocalAxes axes = member.axes();
    return Math.abs(depth(axes.normal())) >= Math.abs(depth(axes.across()))
        ? member
        : member.turned();
  }

  private double depth(SpaceVector direction) {
    return rightX * direction.z().atMean() - rightZ * direction.x().atMean();
  }
}
