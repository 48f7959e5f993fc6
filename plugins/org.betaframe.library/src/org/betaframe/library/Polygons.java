package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.catalogue.Numeric.positive;
import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betaframe.mechanics.section.SectionOutline;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.Concrete;
import org.betaframe.study.section.ModelCodeSection;
import org.betaframe.study.section.Polygon;
import org.betaframe.study.section.Polygon.Corner;
import org.betaframe.study.section.Steel;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;

/** The section of any outline, and the checks on its geometry. */
final class Polygons {
  private static final int MOST_CORNERS = 1000;
  private static final Type LENGTHS = new Type.Several(Numeric.of(LENGTH));

  private Polygons() {}

  static Entry entry() {
    return Entry.of(
        Kind.SECTION,
        "fib_section",
        "A concrete polygon with bars. It resists the highest moment of its moment–curvature curve by the fib Model Code 2010, with tension and crack opening in the concrete, steel that does not harden, and no partial factors; fc is the mean or actual strength. y points to its top.",
        Polygons::section,
        Parameter.of("x", LENGTHS, "of each corner of the outline, in order either way round"),
        Parameter.of("y", LENGTHS, "of each corner, upwards"),
        Parameter.of("bar_y", LENGTHS, "the level of each layer of bars"),
        Parameter.of("bar_area", new Type.Several(notNegative(AREA)), "the steel in each layer"),
        Sections.CONCRETE,
        Sections.STEEL,
        Parameter.of(
                "hole_x",
                LENGTHS,
                "of the corners of the holes; a hole ends where its first corner is repeated")
            .optional(),
        Parameter.of("hole_y", LENGTHS, "of the corners of the holes").optional(),
        Parameter.of(
                "bar_diameter",
                positive(LENGTH),
                "of the stretched bars, which sets the spacing of cracks")
            .orElse(Quantity.of(16, Units.find("mm").orElseThrow())),
        Parameter.of(
                "aggregate",
                positive(Dimension.NONE),
                "the factor αE on the Model Code's modulus: 1 for quartzite")
            .orElse(1),
        Sections.STIFFNESS,
        Sections.WEAK_SECOND_MOMENT,
        Sections.TORSION);
  }

  private static ModelCodeSection section(Arguments given) {
    List<List<Corner>> rings = rings(given, "x", "y");
    if (rings.size() > 1) {
      throw given.error(
          "x",
          "the outline comes back to its first corner before its last; give holes as 'hole_x' and 'hole_y'");
    }
    SectionOutline outline = Polygon.atMean(rings.get(0));
    List<List<Corner>> holes =
        given.has("hole_x") || given.has("hole_y") ? rings(given, "hole_x", "hole_y") : List.of();
    List<SectionOutline> voids = holes.stream().map(Polygon::atMean).toList();
    checkHoles(given, outline, voids);
    List<ModelCodeSection.Bar> bars = bars(given, outline);
    ToDoubleFunction<double[]> between =
        band ->
            outline.areaBetween(band[0], band[1])
                - voids.stream().mapToDouble(hole -> hole.areaBetween(band[0], band[1])).sum();
    if (bars.stream().mapToDouble(bar -> bar.area().atMean()).sum()
        >= between.applyAsDouble(new double[] {outline.bottom(), outline.top()})) {
      throw given.error(
          "bar_area", "the steel is larger than the section; check the units of 'bar_area'");
    }
    double diameter = given.number("bar_diameter");
    DoubleSummaryStatistics across = Arrays.stream(outline.x()).summaryStatistics();
    return new ModelCodeSection(
        Polygon.of(rings.get(0), holes),
        bars,
        given.value("concrete", Concrete.class),
        given.value("steel", Steel.class),
        given.formula("aggregate"),
        slipLength(bars, outline.bottom(), outline.top(), diameter, between),
        slipLength(bars, outline.top(), outline.bottom(), diameter, between),
        given.formula("stiffness"),
        Figures.significant(100 * (across.getMax() - across.getMin()), 3)
            + " × "
            + Figures.significant(100 * (outline.top() - outline.bottom()), 3)
            + " cm",
        Sections.transverse(given));
  }

  private static List<List<Corner>> rings(Arguments given, String xName, String yName) {
    List<Quantity> xs = given.quantities(xName);
    List<Quantity> ys = matching(given, xName, yName);
    if (xs.size() > MOST_CORNERS) {
      throw given.error(xName, "'" + xName + "' has more than " + MOST_CORNERS + " corners");
    }
    List<List<Corner>> rings = new ArrayList<>();
    List<Corner> ring = null;
    for (int i = 0; i < xs.size(); i++) {
      Corner corner = new Corner(xs.get(i).formula(), ys.get(i).formula());
      if (ring == null) {
        ring = new ArrayList<>(List.of(corner));
        rings.add(ring);
      } else if (ring.size() > 1 && coincide(corner, ring.get(0))) {
        ring = null;
      } else if (!coincide(corner, ring.get(ring.size() - 1))) {
        ring.add(corner);
      }
    }
    for (List<Corner> each : rings) {
      SectionOutline outline = Polygon.atMean(each);
      if (outline.crossesItself()) {
        throw given.error(
            xName,
            "the edges of '" + xName + "' and '" + yName + "' cross; give the corners in order");
      }
      if (!(Math.abs(outline.signedArea()) > 1e-12)) {
        throw given.error(
            xName,
            "'" + xName + "' and '" + yName + "' enclose no area; give at least three corners");
      }
    }
    return rings;
  }

  private static boolean coincide(Corner a, Corner b) {
    return Math.hypot(a.x().atMean() - b.x().atMean(), a.y().atMean() - b.y().atMean()) < 1e-9;
  }

  /** The items of the second list, which must be as many as those of the first. */
  private static List<Quantity> matching(Arguments given, String first, String second) {
    int wanted = given.quantities(first).size();
    List<Quantity> items = given.quantities(second);
    if (items.size() != wanted) {
      throw given.error(
          second,
          "'" + first + "' has " + wanted + " values but '" + second + "' has " + items.size());
    }
    return items;
  }

  private static void checkHoles(
      Arguments given, SectionOutline outline, List<SectionOutline> holes) {
    for (int i = 0; i < holes.size(); i++) {
      SectionOutline hole = holes.get(i);
      if (hole.meets(outline) || !encloses(outline, hole)) {
        throw given.error("hole_x", "hole " + (i + 1) + " is not inside the outline");
      }
      for (int j = 0; j < i; j++) {
        SectionOutline other = holes.get(j);
        if (hole.meets(other) || encloses(hole, other) || encloses(other, hole)) {
          throw given.error("hole_x", "holes " + (j + 1) + " and " + (i + 1) + " overlap");
        }
      }
    }
  }

  private static boolean encloses(SectionOutline outer, SectionOutline inner) {
    return outer.contains(inner.x()[0], inner.y()[0]);
  }

  private static List<ModelCodeSection.Bar> bars(Arguments given, SectionOutline outline) {
    List<Quantity> levels = given.quantities("bar_y");
    List<Quantity> areas = matching(given, "bar_y", "bar_area");
    List<ModelCodeSection.Bar> bars = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      Quantity level = levels.get(i);
      if (!(level.formula().atMean() > outline.bottom()
          && level.formula().atMean() < outline.top())) {
        Unit unit =
            given.quantities("y").stream()
                .map(Quantity::unit)
                .filter(u -> !u.dimension().isNone())
                .findFirst()
                .orElseThrow();
        throw given.error(
            "bar_y",
            "the bars at "
                + level.formatMean()
                + " are outside the section, which runs from y = "
                + unit.format(outline.bottom())
                + " to "
                + unit.format(outline.top()));
      }
      bars.add(new ModelCodeSection.Bar(level.formula(), areas.get(i).formula()));
    }
    return bars;
  }

  /**
   * ls,max = c + φ / (7.2 ρ), which is equation 23 of Machado, Campos Filho and Real with k = 1 and
   * τ = 1.8 fctm, at the means. ρ is the steel in the stretched half over the concrete within 2.5
   * (h − d), and at most h/3, of the face. It is at most h, and h if that half has no steel.
   */
  private static Expr slipLength(
      List<ModelCodeSection.Bar> bars,
      double face,
      double opposite,
      double diameter,
      ToDoubleFunction<double[]> between) {
    double height = Math.abs(opposite - face);
    double steel = 0;
    double moment = 0;
    double nearest = height;
    for (ModelCodeSection.Bar bar : bars) {
      double depth = Math.abs(bar.level().atMean() - face);
      if (depth <= height / 2 && bar.area().atMean() > 0) {
        steel += bar.area().atMean();
        moment += bar.area().atMean() * depth;
        nearest = Math.min(nearest, depth);
      }
    }
    if (steel == 0) {
      return Expr.constant(height);
    }
    double edge = face + Math.signum(opposite - face) * Math.min(2.5 * moment / steel, height / 3);
    double ratio =
        steel / between.applyAsDouble(new double[] {Math.min(face, edge), Math.max(face, edge)});
    return Expr.constant(
        Math.min(height, Math.max(0, nearest - diameter / 2) + diameter / (7.2 * ratio)));
  }
}
