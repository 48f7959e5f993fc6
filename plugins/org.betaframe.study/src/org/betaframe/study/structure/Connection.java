package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A member before it has a name: what {@code frame(A, B)} stands for. */
public record Connection(
    Node start, Node end, MemberEnds ends, Expr roll, @Nullable Section section) implements Value {
  /** See {@link Orientation} for {@code flat}. */
  public Member named(
      String name, boolean flat, @Nullable Place place, @Nullable Location location) {
    Member member =
        new Member(name, start, end, ends, new Orientation(roll, flat, false), place, location);
    if (!(member.length().atMean() > 0)
        || (Coordinates.coincide(
                start.x().atMean(), start.y().atMean(), end.x().atMean(), end.y().atMean())
            && Coordinates.coincide(start.z().atMean(), 0, end.z().atMean(), 0))) {
      throw new InputException(
          name
              + " has no length: "
              + start.name()
              + " and "
              + end.name()
              + " are at the same point");
    }
    return member;
  }

  @Override
  public String describe() {
    return "a member type";
  }
}
