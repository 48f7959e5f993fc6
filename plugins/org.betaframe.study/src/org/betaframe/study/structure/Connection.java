package org.betaframe.study.structure;

import org.betaframe.mechanics.model.Coordinates;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.section.Section;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** A member before it has a name: what {@code frame(A, B)} stands for. */
public record Connection(Node start, Node end, MemberEnds ends, @Nullable Section section)
    implements Value {
  public Member named(String name, @Nullable Place place, @Nullable Location location) {
    Member member = new Member(name, start, end, ends, place, location);
    if (!(member.length().atMean() > 0)
        || Coordinates.coincide(
            start.x().atMean(), start.y().atMean(), end.x().atMean(), end.y().atMean())) {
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
