package org.betaframe.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Connection;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.MemberEnds;
import org.betaframe.study.structure.Support;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/** The grid and the member types. */
final class Geometry {
  private static final Type LENGTHS = new Type.Several(Numeric.positive(Dimension.LENGTH));

  private static final Parameter START =
      Parameter.of("start", Type.Instance.NODE, "where it starts");
  private static final Parameter END = Parameter.of("end", Type.Instance.NODE, "where it ends");
  private static final Parameter SECTION =
      Parameter.of(
              "section",
              new Type.Instance(Section.class, "a section"),
              "as if assigned at this place in the file")
          .optional();

  private static final Type ENDS = new Type.Choice("none", "start", "end", "both");

  private Geometry() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.GRID,
            "grid",
            "A regular frame on supports. It makes nodes N{level}_{line} (level 0 is the ground, line 1 the left), beams B{storey}_{bay} from left to right, and columns C{storey}_{line} from bottom to top. With a depth it stands in space: each name ends in _{row}, counted from z = 0, and girders G{storey}_{line}_{row} run along z.",
            Geometry::grid,
            Parameter.of("bays", Numeric.WHOLE, "how many; it may be left out if span is a list")
                .optional(),
            Parameter.of("span", LENGTHS, "of every bay, or of each from the left"),
            Parameter.of(
                    "storeys", Numeric.WHOLE, "how many; it may be left out if height is a list")
                .optional(),
            Parameter.of("height", LENGTHS, "of every storey, or of each from the ground"),
            Parameter.of("base", new Type.Choice("fixed", "pinned"), "the supports at the ground")
                .orElse("fixed"),
            Parameter.of("depth", LENGTHS, "of every bay along z, or of each").optional(),
            Parameter.of("depth_bays", Numeric.WHOLE, "how many along z, if depth is no list")
                .orElse(1),
            Parameter.of(
                    "column_roll",
                    Numeric.of(Dimension.NONE),
                    "the roll of all columns in space; 90 deg makes them strong along z")
                .orElse(0)),
        Entry.of(
            Kind.MEMBER,
            "frame",
            "A straight, slender member that carries axial force, shear and moment.",
            given -> connection(given, ends(given)),
            START,
            END,
            SECTION,
            Parameter.of("hinge", ENDS, "the ends that carry no bending moment").orElse("none"),
            spring("start"),
            spring("end"),
            Parameter.of(
                    "roll",
                    Numeric.of(Dimension.NONE),
                    "in space, turns the section about the member by the right-hand rule, such as 90 deg")
                .orElse(0),
            Parameter.of(
                    "weak_hinge",
                    ENDS,
                    "the ends that carry no moment about the weak axis; as 'hinge' if left out")
                .optional(),
            weakSpring("start"),
            weakSpring("end"),
            Parameter.of(
                    "torsion", new Type.Choice("held", "free"), "whether its ends pass torsion on")
                .orElse("held")),
        Entry.of(
            Kind.MEMBER,
            "tie",
            "A member that is pinned at both ends, carries tension alone, and goes slack in compression. Loads on it go to its nodes.",
            given -> connection(given, MemberEnds.TIE),
            START,
            END,
            SECTION));
  }

  private static Parameter spring(String end) {
    return Parameter.of(
            end + "_spring",
            Numeric.notNegative(Dimension.MOMENT),
            "makes the "
                + end
                + " semi-rigid: the moment per radian that it turns against its node")
        .optional();
  }

  private static Parameter weakSpring(String end) {
    return Parameter.of(
            end + "_weak_spring",
            Numeric.notNegative(Dimension.MOMENT),
            "as " + end + "_spring, about the weak axis")
        .optional();
  }

  private static Expr roll(Arguments given, String name) {
    if (Math.abs(given.number(name)) > 2 * Math.PI + 1e-9) {
      throw given.error(
          name, "'" + name + "' is more than a whole turn; give degrees as in '90 deg'");
    }
    return given.formula(name);
  }

  private static Grid grid(Arguments given) {
    for (String name : List.of("depth_bays", "column_roll")) {
      if (given.has(name) && !given.has("depth")) {
        throw given.error(name, "'" + name + "' needs 'depth'");
      }
    }
    List<Quantity> spans = steps(given, "span", "bays");
    List<Quantity> heights = steps(given, "height", "storeys");
    List<Quantity> depths = given.has("depth") ? steps(given, "depth", "depth_bays") : List.of();
    long members =
        ((2L * spans.size() + 1) * (depths.size() + 1) + (spans.size() + 1L) * depths.size())
            * heights.size();
    if (members > Limits.MEMBERS) {
      throw new InputException(
          "this grid has " + members + " members; the limit is " + Limits.MEMBERS);
    }
    return new Grid(
        coordinates(spans),
        coordinates(heights),
        depths.isEmpty() ? List.of() : coordinates(depths),
        given.word("base").equals("fixed") ? Support.FIXED : Support.PINNED,
        roll(given, "column_roll"));
  }

  private static List<Quantity> steps(Arguments given, String size, String count) {
    List<Quantity> sizes = given.quantities(size);
    if (!(given.value(size, Value.class) instanceof Values)) {
      return Collections.nCopies(given.count(count, 1, Limits.MEMBERS), sizes.get(0));
    }
    if (given.has(count) && given.count(count, 1, Limits.MEMBERS) != sizes.size()) {
      throw given.error(
          size,
          "'"
              + size
              + "' lists "
              + sizes.size()
              + " lengths, but '"
              + count
              + "' is "
              + given.quantity(count).formatMean());
    }
    return sizes;
  }

  private static List<Expr> coordinates(List<Quantity> steps) {
    List<Expr> coordinates = new ArrayList<>(List.of(Expr.ZERO));
    for (Quantity step : steps) {
      coordinates.add(coordinates.get(coordinates.size() - 1).plus(step.formula()));
    }
    return List.copyOf(coordinates);
  }

  private static MemberEnds ends(Arguments given) {
    given.onlyInSpace("roll", "weak_hinge", "start_weak_spring", "end_weak_spring", "torsion");
    return new MemberEnds(
        bending(given, "hinge", "_spring"),
        bending(given, given.has("weak_hinge") ? "weak_hinge" : "hinge", "_weak_spring"),
        given.word("torsion").equals("free"),
        false);
  }

  private static MemberEnds.Bending bending(Arguments given, String hinge, String spring) {
    boolean start = isHinged(given, hinge, "start", spring);
    boolean end = isHinged(given, hinge, "end", spring);
    return new MemberEnds.Bending(
        start,
        end,
        start ? null : spring(given, "start" + spring),
        end ? null : spring(given, "end" + spring));
  }

  private static Connection connection(Arguments given, MemberEnds ends) {
    return new Connection(
        given.node("start"),
        given.node("end"),
        ends,
        given.has("roll") ? roll(given, "roll") : Expr.ZERO,
        given.has("section") ? given.value("section", Section.class) : null);
  }

  /** A spring of no stiffness is a hinge. */
  private static boolean isHinged(Arguments given, String hinge, String end, String suffix) {
    boolean hinged = List.of(end, "both").contains(given.word(hinge));
    String spring = end + suffix;
    if (!given.has(spring)) {
      return hinged;
    }
    if (hinged) {
      throw given.error(spring, "the " + end + " has a hinge; give it a hinge or a spring");
    }
    return given.formula(spring).isConstant() && given.number(spring) == 0;
  }

  private static @Nullable Expr spring(Arguments given, String name) {
    return given.has(name) ? given.formula(name) : null;
  }
}
