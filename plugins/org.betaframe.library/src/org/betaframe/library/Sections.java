package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.catalogue.Numeric.positive;
import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.INERTIA;
import static org.betaframe.study.unit.Dimension.NONE;
import static org.betaframe.study.unit.Dimension.STRESS;
import static org.betaframe.study.unit.Dimension.VOLUME;

import java.util.List;
import org.betaframe.mechanics.design.Nbr6118;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.BarSection;
import org.betaframe.study.section.Concrete;
import org.betaframe.study.section.ElasticSection;
import org.betaframe.study.section.Steel;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.section.Transverse;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** The materials and sections. */
final class Sections {
  private static final Parameter MODULUS =
      Parameter.of("E", positive(STRESS), "the modulus of elasticity");
  private static final Parameter STRENGTH =
      Parameter.of("fc", positive(STRESS), "the compressive strength");
  private static final Parameter GROSS_AREA = Parameter.of("A", positive(AREA), "the area");
  private static final Parameter SECOND_MOMENT =
      Parameter.of(
          "I",
          positive(INERTIA),
          "for bending in the frame's plane; in space, in the vertical plane through the member");
  static final Parameter WEAK_SECOND_MOMENT =
      Parameter.of(
              "I_weak",
              positive(INERTIA),
              "for bending about the other axis; a space frame needs it")
          .optional();
  static final Parameter TORSION =
      Parameter.of("J", positive(INERTIA), "St Venant's torsion constant; a space frame needs it")
          .optional();
  static final Parameter STIFFNESS =
      Parameter.of(
              "stiffness",
              positive(NONE),
              "the factor on EI and GJ in an elastic analysis, such as 0.7 for cracking")
          .orElse(1);
  static final Parameter CONCRETE =
      Parameter.of(
          "concrete",
          new Type.Instance(Concrete.class, "a concrete material"),
          "declared with concrete(…)");
  static final Parameter STEEL =
      Parameter.of(
          "steel", new Type.Instance(Steel.class, "a steel material"), "declared with steel(…)");

  private Sections() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.MATERIAL,
            "concrete",
            "Concrete. No partial factor is applied to its strength. In the nonlinear solver it follows Kent and Park in compression and Figueiras in tension.",
            Sections::concrete,
            STRENGTH,
            Parameter.of(
                    "E",
                    positive(STRESS),
                    "the modulus of elasticity; concrete_modulus(fc) if left out")
                .optional(),
            Parameter.of(
                    "ft",
                    notNegative(STRESS),
                    "the tensile strength; if left out, the mean one of NBR 6118, 8.2.5, from fc")
                .optional(),
            Parameter.of(
                    "stiffening",
                    notNegative(NONE),
                    "the share of ft that is left just after cracking")
                .orElse(Concrete.STIFFENING),
            Parameter.of("stiffening_strain", positive(NONE), "where no tension is left")
                .orElse(Concrete.STIFFENING_END),
            Parameter.of(
                    "crushing_strain",
                    positive(NONE),
                    "at which the nonlinear solver finds collapse")
                .orElse(Concrete.CRUSHING_STRAIN)),
        Entry.of(
            Kind.FUNCTION,
            "concrete_modulus",
            "The tangent modulus of concrete with granite by NBR 6118, 8.2.8: 5600 √fc in MPa, and 21500 (fc / 10 + 1.25)^⅓ above 50 MPa.",
            given ->
                new Quantity(
                    Concrete.modulusOf(given.formula("fc")), Units.find("GPa").orElseThrow()),
            STRENGTH),
        Entry.of(
            Kind.MATERIAL,
            "steel",
            "Structural or reinforcing steel, elastic and then perfectly plastic. It hardens in the nonlinear solver only.",
            Sections::steel,
            Parameter.of("fy", positive(STRESS), "the yield stress"),
            MODULUS.orElse(
                new Quantity(
                    Expr.constant(Nbr6118.STEEL_MODULUS), Units.find("GPa").orElseThrow())),
            Parameter.of("hardening", positive(NONE), "the stress at rupture over fy")
                .orElse(Steel.HARDENING),
            Parameter.of("rupture_strain", positive(NONE), "the strain at which it breaks")
                .orElse(Steel.RUPTURE_STRAIN)),
        Entry.of(
            Kind.SECTION,
            "elastic",
            "A section with stiffness and no resistance.",
            given ->
                new ElasticSection(
                    given.formula("E"),
                    given.formula("A"),
                    given.formula("I"),
                    given.formula("stiffness"),
                    stated(given, "shear_rigidity"),
                    transverse(given)),
            MODULUS,
            GROSS_AREA,
            SECOND_MOMENT,
            STIFFNESS,
            Parameter.of(
                    "shear_rigidity",
                    positive(Dimension.FORCE),
                    "G times the shear area; without it the member does not deform in shear")
                .optional(),
            WEAK_SECOND_MOMENT,
            TORSION,
            Parameter.of(
                    "G", positive(STRESS), "the shear modulus, for torsion; a space frame needs it")
                .optional(),
            Parameter.of(
                    "shear_rigidity_weak",
                    positive(Dimension.FORCE),
                    "the same as shear_rigidity, for bending about the weak axis")
                .optional()),
        Entry.of(
            Kind.SECTION,
            "bar",
            "A section with axial stiffness alone. Its member is pinned at both ends, stays straight and never buckles, and loads on it go to its nodes.",
            given -> new BarSection(given.formula("E"), given.formula("A")),
            MODULUS,
            GROSS_AREA),
        Polygons.entry(),
        SteelProfiles.entry(),
        Entry.of(
            Kind.SECTION,
            "steel_section",
            "A compact steel section that resists its plastic moment Z fy. Buckling and axial force do not reduce it.",
            given ->
                new SteelSection(
                    given.formula("A"),
                    given.formula("I"),
                    given.formula("Z"),
                    given.value("steel", Steel.class),
                    given.formula("stiffness"),
                    null,
                    transverse(given)),
            GROSS_AREA,
            SECOND_MOMENT,
            Parameter.of("Z", positive(VOLUME), "the plastic section modulus"),
            STEEL,
            STIFFNESS,
            WEAK_SECOND_MOMENT,
            TORSION,
            Parameter.of(
                    "Z_weak", positive(VOLUME), "the plastic section modulus about the weak axis")
                .optional()));
  }

  static Transverse transverse(Arguments given) {
    return new Transverse(
        stated(given, "I_weak"),
        stated(given, "J"),
        stated(given, "G"),
        stated(given, "shear_rigidity_weak"),
        stated(given, "Z_weak"));
  }

  private static @Nullable Expr stated(Arguments given, String name) {
    return given.has(name) ? given.formula(name) : null;
  }

  private static Concrete concrete(Arguments given) {
    if (given.number("stiffening") > 1) {
      throw given.error("stiffening", "'stiffening' is a share of 'ft', from 0 to 1");
    }
    Expr strength = given.formula("fc");
    return new Concrete(
        strength,
        given.has("E") ? given.formula("E") : Concrete.modulusOf(strength),
        given.has("ft") ? given.formula("ft") : Concrete.tensileStrengthOf(strength),
        given.formula("stiffening"),
        strain(given, "stiffening_strain"),
        strain(given, "crushing_strain"));
  }

  private static Steel steel(Arguments given) {
    if (given.number("hardening") < 1) {
      throw given.error(
          "hardening", "'hardening' is the stress at rupture over 'fy', so it is 1 or more");
    }
    return new Steel(
        given.formula("fy"),
        given.formula("E"),
        given.formula("hardening"),
        strain(given, "rupture_strain"));
  }

  private static Expr strain(Arguments given, String name) {
    if (given.number(name) >= 1) {
      throw given.error(name, "'" + name + "' is a plain ratio, so 3.5 ‰ is 0.0035");
    }
    return given.formula(name);
  }
}
