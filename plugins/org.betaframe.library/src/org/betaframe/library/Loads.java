package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.POSITION;
import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/** The loads. Each gives one {@link Load} on the statement's subject, or a list of them. */
final class Loads {
  private static final Numeric INTENSITY = Numeric.of(FORCE_PER_LENGTH);
  private static final Parameter FROM =
      Parameter.of(
              "from",
              POSITION,
              "where it starts, as a fraction of the member or a distance from its start")
          .orElse(0);
  private static final Parameter TO = Parameter.of("to", POSITION, "where it ends").orElse(1);
  private static final Parameter AT =
      Parameter.of("at", POSITION, "a fraction of the member, or a distance from its start");
  private static final Parameter DIRECTION =
      Parameter.of(
              "direction",
              new Type.Choice("down", "right", "along", "across"),
              "along is from the member's start to its end; across is towards its right-hand side, seen from its start")
          .orElse("down");

  private static final Parameter PER =
      Parameter.of(
              "per",
              new Type.Choice("length", "plan", "height"),
              "what the intensity is spread over: the member's length, its horizontal projection as for snow, or its vertical one")
          .orElse("length");

  /** Ten times what the codes ask for; a larger angle is a slip, such as 200 for 1 / 200. */
  private static final double LARGEST_SWAY = 0.05;

  private static final Dimension PER_KELVIN = Dimension.TEMPERATURE.power(-1);
  private static final double EXPANSION_OF_STEEL = 1.2e-5;

  private Loads() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.LOAD,
            "uniform",
            "A uniform load on all or part of a member.",
            given -> distributed(given, "w", "w"),
            Parameter.of("w", INTENSITY, "the intensity"),
            FROM,
            TO,
            DIRECTION,
            PER),
        Entry.of(
            Kind.LOAD,
            "trapezoid",
            "A load that varies linearly over all or part of a member.",
            given -> distributed(given, "w1", "w2"),
            Parameter.of("w1", INTENSITY, "the intensity where it starts"),
            Parameter.of("w2", INTENSITY, "the intensity where it ends"),
            FROM,
            TO,
            DIRECTION,
            PER),
        Entry.of(
            Kind.LOAD,
            "self_weight",
            "The member's own weight: the gross area of its section times a unit weight.",
            Loads::selfWeight,
            Parameter.of(
                "unit_weight",
                Numeric.of(FORCE.over(Dimension.VOLUME)),
                "such as 78.5 kN/m^3 for steel and 25 kN/m^3 for reinforced concrete")),
        Entry.of(
            Kind.LOAD,
            "point",
            "A force within a member.",
            given ->
                new Load.Point(
                    given.subjectMember(),
                    direction(given),
                    given.fraction("at", given.subjectMember()),
                    given.formula("P")),
            Parameter.of("P", Numeric.of(FORCE), "the force"),
            AT,
            DIRECTION),
        Entry.of(
            Kind.LOAD,
            "force",
            "Forces and a moment on a node, or within a member if 'at' is given.",
            Loads::force,
            Parameter.of("x", Numeric.of(FORCE), "to the right").orElse(0),
            Parameter.of("y", Numeric.of(FORCE), "upwards").orElse(0),
            Parameter.of("m", Numeric.of(MOMENT), "anticlockwise").orElse(0),
            AT.optional()),
        Entry.of(
            Kind.LOAD,
            "displacement",
            "Moves the support of a node, or the foot of its spring. It acts as a settlement does.",
            Loads::displacement,
            Parameter.of("x", Numeric.of(Dimension.LENGTH), "to the right").optional(),
            Parameter.of("y", Numeric.of(Dimension.LENGTH), "upwards").optional(),
            Parameter.of("rotation", Numeric.of(Dimension.NONE), "anticlockwise").optional()),
        Entry.of(
            Kind.LOAD,
            "temperature",
            "A change of a member's temperature. It acts as a settlement does, and leaves stiffness and strength as they are.",
            Loads::temperature,
            Parameter.of("change", Numeric.of(Dimension.TEMPERATURE), "at the member's axis")
                .orElse(0),
            Parameter.of(
                    "gradient",
                    Numeric.of(Dimension.TEMPERATURE.over(Dimension.LENGTH)),
                    "across its depth; positive where its right-hand side, a beam's bottom, is warmer")
                .orElse(0),
            Parameter.of(
                    "expansion",
                    Numeric.of(PER_KELVIN),
                    "the strain per kelvin; steel's, 1.2e-5 / 1 K, if left out")
                .optional()),
        Entry.of(
            Kind.LOAD,
            "sway",
            "A sway imperfection, for 'on nodes': each node stands to the right of its place by the angle times its height over the lowest node.",
            Loads::sway,
            Parameter.of(
                "angle", Numeric.of(Dimension.NONE), "such as 1 / 200; negative to the left")));
  }

  private static Load.Direction direction(Arguments given) {
    return Load.Direction.valueOf(given.word("direction").toUpperCase(Locale.ROOT));
  }

  private static Load distributed(Arguments given, String first, String last) {
    Member member = given.subjectMember();
    Expr from = given.fraction("from", member);
    Expr to = given.fraction("to", member);
    if (from.atMean() > to.atMean()) {
      throw given.error("from", "'from' must not be past 'to'");
    }
    Expr start = perLength(given, first);
    return new Load.Distributed(
        member,
        direction(given),
        from,
        to,
        start,
        first.equals(last) ? start : perLength(given, last));
  }

  private static Expr perLength(Arguments given, String intensity) {
    Member member = given.subjectMember();
    Expr stated = given.formula(intensity);
    return switch (given.word("per")) {
      case "plan" -> stated.times(member.planLength().over(member.length()));
      case "height" -> stated.times(member.height().over(member.length()));
      default -> stated;
    };
  }

  private static Load selfWeight(Arguments given) {
    Member member = given.subjectMember();
    Expr weight = given.formula("unit_weight").times(given.context().section(member).area());
    return new Load.Distributed(member, Load.Direction.DOWN, Expr.ZERO, Expr.ONE, weight, weight);
  }

  private static Value force(Arguments given) {
    if (!given.has("x") && !given.has("y") && !given.has("m")) {
      throw new InputException("force needs 'x', 'y' or 'm'");
    }
    if (given.subject() instanceof Node node) {
      if (given.has("at")) {
        throw given.error(
            "at", "'at' is for a force within a member, but " + node.name() + " is a node");
      }
      return new Load.Nodal(node, given.formula("x"), given.formula("y"), given.formula("m"));
    }
    Member member = given.subjectMember();
    if (!given.has("at")) {
      throw new InputException(
          "a force on member " + member.name() + " needs its place, as in 'at = 0.5'");
    }
    Expr at = given.fraction("at", member);
    List<Load> parts = new ArrayList<>();
    if (given.has("x")) {
      parts.add(new Load.Point(member, Load.Direction.RIGHT, at, given.formula("x")));
    }
    if (given.has("y")) {
      parts.add(new Load.Point(member, Load.Direction.DOWN, at, given.formula("y").negated()));
    }
    if (given.has("m")) {
      parts.add(new Load.Couple(member, at, given.formula("m")));
    }
    return Values.of(parts);
  }

  private static Node subjectNode(Arguments given, String load) {
    if (given.subject() instanceof Node node) {
      return node;
    }
    throw new InputException(
        load
            + " applies to nodes, but "
            + given.subjectMember().name()
            + " is a member; write 'on nodes', or name them");
  }

  private static Value displacement(Arguments given) {
    Node node = subjectNode(given, "displacement");
    List<Load> parts = new ArrayList<>();
    for (Freedom freedom : Freedom.values()) {
      String name = freedom.name().toLowerCase(Locale.ROOT);
      if (given.has(name)) {
        parts.add(new Load.Settlement(node, freedom, given.formula(name).negated()));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException("displacement needs 'x', 'y' or 'rotation'");
    }
    return Values.of(parts);
  }

  private static Load sway(Arguments given) {
    if (Math.abs(given.number("angle")) > LARGEST_SWAY) {
      throw given.error(
          "angle",
          "'angle' is more than 1 / 20; an imperfection is a small angle, such as 1 / 200");
    }
    return new Load.Lean(subjectNode(given, "sway"), given.formula("angle"));
  }

  private static Load temperature(Arguments given) {
    if (!given.has("change") && !given.has("gradient")) {
      throw new InputException("temperature needs 'change' or 'gradient'");
    }
    return new Load.Temperature(
        given.subjectMember(),
        given.formula("change"),
        given.formula("gradient"),
        given.has("expansion") ? given.formula("expansion") : Expr.constant(EXPANSION_OF_STEEL));
  }
}
