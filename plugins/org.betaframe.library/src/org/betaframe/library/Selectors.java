package org.betaframe.library;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Place;
import org.betaframe.study.value.Values;

/** The selectors. Their filters know only the elements of the grid. */
final class Selectors {
  private static final Parameter STOREY = filter("storey", "of the grid, from 1");
  private static final Parameter LEVEL = filter("level", "of the grid, from 0 at the ground");
  private static final Parameter BAY = filter("bay", "of the grid, from 1 at the left");
  private static final Parameter LINE = filter("line", "of the grid, from 1 at the left");

  private Selectors() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.SELECTOR,
            "members",
            "All members.",
            given -> Values.of(keep(members(given), given, "storey", Place::row).toList()),
            STOREY),
        Entry.of(
            Kind.SELECTOR,
            "beams",
            "The beams of the grid, and other members within 10° of the horizontal.",
            given -> select(members(given).filter(Member::isBeam), given, "storey", "bay"),
            STOREY,
            BAY),
        Entry.of(
            Kind.SELECTOR,
            "columns",
            "The columns of the grid, and other members within 10° of the vertical.",
            given -> select(members(given).filter(Member::isColumn), given, "storey", "line"),
            STOREY,
            LINE),
        Entry.of(
            Kind.SELECTOR,
            "nodes",
            "All nodes.",
            given -> select(given.context().nodes().stream(), given, "level", "line"),
            LEVEL,
            LINE));
  }

  private static Parameter filter(String name, String help) {
    return Parameter.of(name, new Type.Several(Numeric.WHOLE), help).optional();
  }

  private static Stream<Member> members(Arguments given) {
    return given.context().members().stream();
  }

  private static Values select(
      Stream<? extends MemberOrNode> elements, Arguments given, String row, String position) {
    return Values.of(
        keep(keep(elements, given, row, Place::row), given, position, Place::position).toList());
  }

  private static Stream<? extends MemberOrNode> keep(
      Stream<? extends MemberOrNode> elements,
      Arguments given,
      String filter,
      ToIntFunction<Place> coordinate) {
    if (!given.has(filter)) {
      return elements;
    }
    Set<Long> wanted =
        given.quantities(filter).stream()
            .map(number -> Math.round(number.formula().atMean()))
            .collect(toSet());
    return elements.filter(
        element -> {
          Place place = element.place();
          return place != null && wanted.contains((long) coordinate.applyAsInt(place));
        });
  }
}
