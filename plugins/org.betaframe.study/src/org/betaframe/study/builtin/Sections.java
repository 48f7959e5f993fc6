package org.betaframe.study.builtin;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.catalogue.Numeric.positive;
import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.INERTIA;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.STRESS;
import static org.betaframe.study.unit.Dimension.VOLUME;

import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.section.Concrete;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.section.ElasticSection;
import org.betaframe.study.section.Steel;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;

/** The materials and sections. */
final class Sections {
  private static final Parameter MODULUS =
      Parameter.of("E", positive(STRESS), "the modulus of elasticity");
  private static final Parameter GROSS_AREA = Parameter.of("A", positive(AREA), "the area");
  private static final Parameter SECOND_MOMENT =
      Parameter.of("I", positive(INERTIA), "for bending in the frame's plane");
  private static final Parameter STEEL =
      Parameter.of(
          "steel", new Type.Instance(Steel.class, "a steel material"), "declared with steel(…)");

  private Sections() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.MATERIAL,
            "concrete",
            "Concrete. No partial factor is applied to its strength.",
            given -> new Concrete(given.formula("fc"), given.formula("E")),
            Parameter.of("fc", positive(STRESS), "the compressive strength"),
            MODULUS),
        Entry.of(
            Kind.MATERIAL,
            "steel",
            "Structural or reinforcing steel, elastic and then perfectly plastic.",
            given -> new Steel(given.formula("fy"), given.formula("E")),
            Parameter.of("fy", positive(STRESS), "the yield stress"),
            MODULUS.orElse(Quantity.of(210, Units.find("GPa").orElseThrow()))),
        Entry.of(
            Kind.SECTION,
            "elastic",
            "A section with stiffness and no resistance.",
            given -> new ElasticSection(given.formula("E"), given.formula("A"), given.formula("I")),
            MODULUS,
            GROSS_AREA,
            SECOND_MOMENT),
        Entry.of(
            Kind.SECTION,
            "rc_rectangle",
            "A reinforced concrete rectangle with the stiffness of its gross section. Its bottom is the underside of the member, or the right face of a column, whichever way the member is drawn.",
            Sections::rectangle,
            Parameter.of("b", positive(LENGTH), "the width, across the frame's plane"),
            Parameter.of("h", positive(LENGTH), "the height, in the frame's plane"),
            Parameter.of("top", notNegative(AREA), "the steel at the top face"),
            Parameter.of("bottom", notNegative(AREA), "the steel at the bottom face"),
            Parameter.of(
                "cover",
                positive(LENGTH),
                "from each face to the centre of its bars, so that d = h − cover"),
            Parameter.of(
                "concrete",
                new Type.Instance(Concrete.class, "a concrete material"),
                "declared with concrete(…)"),
            STEEL),
        Entry.of(
            Kind.SECTION,
            "steel_section",
            "A compact steel section that resists its plastic moment Z fy. Buckling and axial force do not reduce it.",
            given ->
                new SteelSection(
                    given.formula("A"),
                    given.formula("I"),
                    given.formula("Z"),
                    given.value("steel", Steel.class)),
            GROSS_AREA,
            SECOND_MOMENT,
            Parameter.of("Z", positive(VOLUME), "the plastic section modulus"),
            STEEL));
  }

  private static ConcreteRectangle rectangle(Arguments given) {
    if (2 * given.number("cover") >= given.number("h")) {
      throw given.error(
          "cover",
          "'cover' must be less than half of 'h', which is " + given.quantity("h").formatMean());
    }
    if (given.number("top") + given.number("bottom") >= given.number("b") * given.number("h")) {
      throw given.error(
          "top", "the steel is larger than the section; check the units of 'top' and 'bottom'");
    }
    return new ConcreteRectangle(
        given.formula("b"),
        given.formula("h"),
        given.formula("top"),
        given.formula("bottom"),
        given.formula("cover"),
        given.value("concrete", Concrete.class),
        given.value("steel", Steel.class));
  }
}
