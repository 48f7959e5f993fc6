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

  private Geometry() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.GRID,
            "grid",
            "A regular frame on supports. It makes nodes N{level}_{line} (level 0 is the ground, line 1 the left), beams B{storey}_{bay} from left to right, and columns C{storey}_{line} from bottom to top.",
            Geometry::grid,
            Parameter.of("bays", Numeric.WHOLE, "how many; it may be left out if span is a list")
                .optional(),
            Parameter.of("span", LENGTHS, "of every bay, or of each from the left"),
            Parameter.of(
                    "storeys", Numeric.WHOLE, "how many; it may be left out if height is a list")
                .optional(),
            Parameter.of("height", LENGTHS, "of every storey, or of each from the ground"),
            Parameter.of("base", new Type.Choice("fixed", "pinned"), "the supports at the ground")
                .orElse("fixed")),
        Entry.of(
            Kind.MEMBER,
            "frame",
            "A straight, slender member that carries axial force, shear and moment.",
            given -> connection(given, ends(given)),
            START,
            END,
            SECTION,
            Parameter.of(
                    "hinge",
                    new Type.Choice("none", "start", "end", "both"),
                    "the ends that carry no moment")
                .orElse("none"),
            spring("start"),
            spring("end")),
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

  private static Grid grid(Arguments given) {
    List<Quantity> spans = steps(given, "span", "bays");
    List<Quantity> heights = steps(given, "height", "storeys");
    long members = (2L * spans.size() + 1) * heights.size();
    if (members > Limits.MEMBERS) {
      throw new InputException(
          "this grid has " + members + " members; the limit is " + Limits.MEMBERS);
    }
    return new Grid(
        coordinates(spans),
        coordinates(heights),
        given.word("base").equals("fixed") ? Support.FIXED : Support.PINNED);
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
    return new MemberEnds(
        isHinged(given, "start"),
        isHinged(given, "end"),
        spring(given, "start"),
        spring(given, "end"),
        false);
  }

  private static Connection connection(Arguments given, MemberEnds ends) {
    return new Connection(
        given.node("start"),
        given.node("end"),
        ends,
        given.has("section") ? given.value("section", Section.class) : null);
  }

  /** A spring of no stiffness is a hinge. */
  private static boolean isHinged(Arguments given, String end) {
    boolean hinged = List.of(end, "both").contains(given.word("hinge"));
    if (!given.has(end + "_spring")) {
      return hinged;
    }
    if (hinged) {
      throw given.error(
          end + "_spring", "the " + end + " has a hinge; give it a hinge or a spring");
    }
    return given.formula(end + "_spring").isConstant() && given.number(end + "_spring") == 0;
  }

  private static @Nullable Expr spring(Arguments given, String end) {
    return given.has(end + "_spring") && !isHinged(given, end)
        ? given.formula(end + "_spring")
        : null;
  }
}
