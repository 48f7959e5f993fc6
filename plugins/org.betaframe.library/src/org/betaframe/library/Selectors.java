package org.betaframe.library;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.betaframe.study.building.KeyColumns;
import org.betaframe.study.building.SuddenLoss;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Place;
import org.betaframe.study.structure.SpaceVector;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Values;

/** The selectors. Their filters know only the elements of the grid. */
final class Selectors {
  private static final Parameter STOREY = filter("storey", "of the grid, from 1");
  private static final Parameter LEVEL = filter("level", "of the grid, from 0 at the ground");
  private static final Parameter BAY = filter("bay", "of the grid, from 1 at the left");
  private static final Parameter LINE = filter("line", "of the grid, from 1 at the left");

  private static final Parameter ROW = filter("row", "of a grid in space, from 1 at z = 0");

  /** The coordinate of an element that a filter does not apply to. */
  private static final int NOWHERE = Integer.MIN_VALUE;

  private Selectors() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.SELECTOR,
            "members",
            "All members.",
            given -> Values.of(keep(members(given), given, "storey", Place::level).toList()),
            STOREY),
        Entry.of(
            Kind.SELECTOR,
            "beams",
            "The beams and girders of the grid, and other members within 10° of the horizontal. In space, 'bay' and 'row' pick among the beams along x, and 'line' among the girders along z.",
            Selectors::beams,
            STOREY,
            BAY,
            ROW,
            LINE,
            Parameter.of(
                    "along",
                    new Type.Choice("x", "z"),
                    "keeps those that run nearer to this axis than to the other")
                .optional()),
        Entry.of(
            Kind.SELECTOR,
            "columns",
            "The columns of the grid, and other members within 10° of the vertical.",
            given -> select(members(given).filter(Member::isColumn), given, "storey"),
            STOREY,
            LINE,
            ROW),
        Entry.of(
            Kind.SELECTOR,
            "nodes",
            "All nodes.",
            given -> select(given.context().nodes().stream(), given, "level"),
            LEVEL,
            LINE,
            ROW),
        Entry.of(
            Kind.SELECTOR,
            "key_columns",
            "The columns that the alternate path method of UFC 4-023-03 takes away in a storey: one at a corner, those nearest to the middle of the long and of the short side, and the inner one nearest to the centre. It needs no grid.",
            Selectors::keyColumns,
            Parameter.of("storey", new Type.Several(Numeric.WHOLE), "from 1 at the ground")),
        Entry.of(
            Kind.SELECTOR,
            "suddenly",
            "For 'remove': the column is lost at once, so the vertical loads in the bays beside it, on all floors above, are multiplied by a factor.",
            Selectors::suddenly,
            Parameter.of("column", new Type.Several(Type.Instance.MEMBER), "the one that is lost"),
            Parameter.of(
                    "factor",
                    Numeric.positive(Dimension.NONE),
                    "the load increase factor Ω; 2 is that of UFC 4-023-03 for force-controlled actions")
                .orElse(2)));
  }

  private static Values beams(Arguments given) {
    given.onlyInSpace("row", "line", "along");
    Stream<Member> beams =
        members(given)
            .filter(Member::isBeam)
            .filter(
                beam -> !given.has("along") || runsAlongZ(beam) == given.word("along").equals("z"));
    Stream<Member> level = keep(beams, given, "storey", Place::level);
    Stream<Member> alongX =
        keep(
            keep(
                level,
                given,
                "bay",
                place -> place.role() == Place.Role.BEAM ? place.line() : NOWHERE),
            given,
            "row",
            place -> place.role() == Place.Role.BEAM || given.has("line") ? place.row() : NOWHERE);
    return Values.of(
        keep(
                alongX,
                given,
                "line",
                place -> place.role() == Place.Role.GIRDER ? place.line() : NOWHERE)
            .toList());
  }

  private static boolean runsAlongZ(Member beam) {
    SpaceVector span = beam.end().from(beam.start());
    return Math.abs(span.z().atMean()) > Math.abs(span.x().atMean());
  }

  private static Values keyColumns(Arguments given) {
    List<List<Member>> storeys = KeyColumns.storeys(given.context().members());
    List<Member> chosen = new ArrayList<>();
    for (Quantity number : given.quantities("storey")) {
      long storey = Math.round(number.formula().atMean());
      if (storey < 1 || storey > storeys.size()) {
        throw given.error(
            "storey", "there is no storey " + storey + "; the frame has " + storeys.size());
      }
      chosen.addAll(KeyColumns.of(storeys.get((int) storey - 1)));
    }
    return Values.of(chosen);
  }

  private static Values suddenly(Arguments given) {
    if (given.number("factor") < 1) {
      throw given.error("factor", "'factor' increases the loads, so it is 1 or more");
    }
    List<SuddenLoss> losses = new ArrayList<>();
    for (Member column : given.items("column", Member.class)) {
      if (!column.isColumn()) {
        throw given.error(
            "column",
            "the bays beside a column are known, but "
                + column.name()
                + " is not one; remove it plainly, and add the load yourself");
      }
      losses.add(new SuddenLoss(column, given.formula("factor")));
    }
    return Values.of(losses);
  }

  private static Parameter filter(String name, String help) {
    return Parameter.of(name, new Type.Several(Numeric.WHOLE), help).optional();
  }

  private static Stream<Member> members(Arguments given) {
    return given.context().members().stream();
  }

  private static Values select(
      Stream<? extends MemberOrNode> elements, Arguments given, String level) {
    given.onlyInSpace("row");
    return Values.of(
        keep(
                keep(keep(elements, given, level, Place::level), given, "line", Place::line),
                given,
                "row",
                Place::row)
            .toList());
  }

  private static <T extends MemberOrNode> Stream<T> keep(
      Stream<T> elements, Arguments given, String filter, ToIntFunction<Place> coordinate) {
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
