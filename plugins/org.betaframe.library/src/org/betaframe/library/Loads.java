package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.POSITION;
import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.SpaceVector;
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
              new Type.Choice("down", "right", "along", "across", "forward", "sideways"),
              "along is from the member's start to its end; across is towards its right-hand side, seen from its start. In space, forward is along z, and sideways bends the member about its weak axis")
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
            AT.optional(),
            Parameter.of("z", Numeric.of(FORCE), "forward, in space").orElse(0),
            Parameter.of("mx", Numeric.of(MOMENT), "about x, in space").orElse(0),
            Parameter.of("my", Numeric.of(MOMENT), "about y, in space").orElse(0),
            Parameter.of("mz", Numeric.of(MOMENT), "another name for m").orElse(0)),
        Entry.of(
            Kind.LOAD,
            "floor_load",
            "A load per area in plan, on the panels that the selected beams close. Each beam takes its tributary area.",
            Loads::floor,
            Parameter.of("q", Numeric.of(Dimension.STRESS), "the load, positive downwards"),
            Parameter.of(
                    "spans", new Type.Choice("both", "x", "z"), "the way in which the floor spans")
                .orElse("both")),
        Entry.of(
            Kind.LOAD,
            "wind_load",
            "A pressure on the vertical face that the selected nodes span, as in 'on nodes(line = 1)'. Each node takes the area up to halfway to its neighbours.",
            Loads::wind,
            Parameter.of(
                "p",
                Numeric.of(Dimension.STRESS),
                "positive into the building, and negative for suction")),
        Entry.of(
            Kind.LOAD,
            "displacement",
            "Moves the support of a node, or the foot of its spring. It acts as a settlement does.",
            Loads::displacement,
            Parameter.of("x", Numeric.of(Dimension.LENGTH), "to the right").optional(),
            Parameter.of("y", Numeric.of(Dimension.LENGTH), "upwards").optional(),
            Parameter.of("rotation", Numeric.of(Dimension.NONE), "anticlockwise").optional(),
            Parameter.of("z", Numeric.of(Dimension.LENGTH), "forward, in space").optional(),
            Parameter.of("rotation_x", Numeric.of(Dimension.NONE), "about x, in space").optional(),
            Parameter.of("rotation_y", Numeric.of(Dimension.NONE), "about y, in space").optional()),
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
                "angle", Numeric.of(Dimension.NONE), "such as 1 / 200; negative to the left"),
            Parameter.of(
                    "direction", new Type.Choice("x", "z"), "in space, z leans the frame forward")
                .orElse("x")));
  }

  private static Load.Direction direction(Arguments given) {
    String word = given.word("direction");
    if (word.equals("forward") || word.equals("sideways")) {
      given.requireSpace("direction", "a load that acts " + word);
    }
    return Load.Direction.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static Load floor(Arguments given) {
    given.requireSpace("", "floor_load");
    String spans = given.word("spans");
    return new Load.OnFloor(
        given.subjectMember(),
        given.formula("q"),
        spans.equals("both") ? null : spans.equals("x") ? Freedom.X : Freedom.Z);
  }

  private static Load wind(Arguments given) {
    given.requireSpace("", "wind_load");
    return new Load.OnFace(subjectNode(given, "wind_load"), given.formula("p"));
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
    given.onlyInSpace("z", "mx", "my");
    if (Stream.of("x", "y", "z", "m", "mx", "my", "mz").noneMatch(given::has)) {
      throw new InputException(
          given.context().isSpatial()
              ? "force needs 'x', 'y', 'z', 'mx', 'my' or 'mz'"
              : "force needs 'x', 'y' or 'm'");
    }
    if (given.has("m") && given.has("mz")) {
      throw given.error("mz", "'mz' is another name for 'm'; give one of them");
    }
    SpaceVector couple =
        new SpaceVector(
            given.formula("mx"), given.formula("my"), given.formula(given.has("mz") ? "mz" : "m"));
    if (given.subject() instanceof Node node) {
      if (given.has("at")) {
        throw given.error(
            "at", "'at' is for a force within a member, but " + node.name() + " is a node");
      }
      return new Load.Nodal(
          node,
          new SpaceVector(given.formula("x"), given.formula("y"), given.formula("z")),
          couple);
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
    if (given.has("z")) {
      parts.add(new Load.Point(member, Load.Direction.FORWARD, at, given.formula("z")));
    }
    if (Stream.of("m", "mx", "my", "mz").anyMatch(given::has)) {
      if (twists(couple, member)) {
        throw new InputException(
            "this moment twists "
                + member.name()
                + ", and a member takes torsion only at its ends; put a node there");
      }
      parts.add(new Load.Couple(member, at, couple));
    }
    return Values.of(parts);
  }

  private static boolean twists(SpaceVector couple, Member member) {
    Expr torque = couple.dot(member.axes().along());
    // A random moment may have a mean of zero, so it is looked at off its mean too.
    return !SpaceVector.isZero(torque)
        && Stream.of(0.0, 1.0)
            .anyMatch(
                shift -> Math.abs(shifted(torque, shift)) > 1e-6 * shifted(couple.length(), shift));
  }

  private static double shifted(Expr formula, double shift) {
    return Interner.replaceLeaves(
            formula,
            leaf ->
                leaf.operation() instanceof Operation.Variable variable
                    ? Expr.constant(leaf.atMean() + shift / (1 + variable.index()))
                    : leaf)
        .atMean();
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
    given.onlyInSpace("z", "rotation_x", "rotation_y");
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
    boolean forward = given.word("direction").equals("z");
    if (forward) {
      given.requireSpace("direction", "a sway along z");
    }
    return new Load.Lean(
        subjectNode(given, "sway"), given.formula("angle"), forward ? Freedom.Z : Freedom.X);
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
