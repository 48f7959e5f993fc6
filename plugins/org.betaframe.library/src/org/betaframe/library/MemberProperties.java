package org.betaframe.library;

import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.INERTIA;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;
import static org.betaframe.study.unit.Dimension.STRESS;
import static org.betaframe.study.unit.Dimension.VOLUME;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.section.ProfileShape;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.section.Steel;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Place;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;

/**
 * What may follow a dot. A critical section has the properties of its member too, and a member
 * those of its section.
 */
final class MemberProperties {
  private static final Dimension WARPING = LENGTH.power(6);

  private MemberProperties() {}

  /** What stands before the dot, and the property that is asked of it. */
  private record Owner(Context context, Value value, String property) {
    SectionForces forces() {
      if (value instanceof SectionForces forces) {
        return forces;
      }
      throw lacks("a section of critical_sections(…) or shear_sections(…)", value.describe());
    }

    Member member() {
      if ((value instanceof SectionForces forces ? forces.member() : value)
          instanceof Member member) {
        return member;
      }
      throw lacks("a member", value.describe());
    }

    Section section() {
      if (value instanceof SectionForces forces) {
        return forces.section(context);
      }
      return value instanceof Section section ? section : context.section(member());
    }

    <T extends Section> T section(Class<T> sort, String wanted) {
      if (sort.isInstance(section())) {
        return sort.cast(section());
      }
      throw lacksSection(wanted);
    }

    ReinforcedSection concrete() {
      return section(ReinforcedSection.class, "a reinforced concrete section");
    }

    ProfileShape profile() {
      if (section() instanceof SteelSection steel && steel.shape() != null) {
        return steel.shape();
      }
      throw lacksSection("a profile");
    }

    Steel steel() {
      return section() instanceof SteelSection steel
          ? steel.steel()
          : section(ReinforcedSection.class, "a steel or reinforced concrete section").steel();
    }

    /** A dimension that profiles and concrete sections both have. */
    Expr either(
        ToDoubleFunction<ProfileShape> ofProfile, Function<ReinforcedSection, Expr> ofConcrete) {
      return section() instanceof SteelSection
          ? Expr.constant(ofProfile.applyAsDouble(profile()))
          : ofConcrete.apply(
              section(ReinforcedSection.class, "a profile or a reinforced concrete section"));
    }

    private InputException lacksSection(String wanted) {
      return lacks(
          wanted,
          value instanceof Section
              ? value.describe()
              : section().describe() + ", which " + member().name() + " has");
    }

    private InputException lacks(String wanted, String found) {
      return new InputException(
          "'" + property + "' is a property of " + wanted + ", not of " + found);
    }
  }

  static List<Entry> entries() {
    return List.of(
        number("L", "Of a member: its length.", LENGTH, of -> of.member().length()),
        property(
            "storey", "Of a member of the grid: its storey, from 1.", MemberProperties::storey),
        condition(
            "is_column",
            "Of a member: the condition that 'columns' selects it.",
            of -> of.member().isColumn()),
        condition(
            "sways",
            "Of a member: the condition that only bending keeps its ends from moving sideways against each other, as in an unbraced storey.",
            of -> of.context.responses().sways(of.member())),
        condition(
            "cantilever",
            "Of a member: the condition that one end has neither a support nor another member.",
            of -> of.context.responses().isCantilever(of.member())),
        condition(
            "in_space",
            "Of a member: the condition that its study is spatial.",
            of -> of.context.isSpatial()),
        condition(
            "first_order",
            "Of a member: the condition that its frame is solved on the undeformed shape.",
            of -> of.context.responses().structure().solver().isLinear()),
        property(
            "shape",
            "Of a section: \"I\", \"box\" or \"tube\" for a profile, \"rectangle\", \"tee\" or \"circle\" for reinforced concrete, and else \"other\".",
            of -> new Text(shape(of.section()))),
        number("A", "Of a section: its gross area.", AREA, of -> of.section().area()),
        number(
            "I",
            "Of a section: its gross second moment of area, for bending in the frame's plane.",
            INERTIA,
            of -> of.section().inertia()),
        number(
            "E", "Of a section: its modulus of elasticity.", STRESS, of -> of.section().modulus()),
        number(
            "h",
            "Of a profile or a concrete section: its height, in the frame's plane.",
            LENGTH,
            of -> of.either(ProfileShape::height, ReinforcedSection::height)),
        number(
            "b",
            "Of a profile or a concrete section: its width; of a T, that of its web.",
            LENGTH,
            of -> of.either(ProfileShape::width, ReinforcedSection::width)),
        number(
            "fy",
            "Of a steel or concrete section: the yield stress of its steel.",
            STRESS,
            of -> of.steel().yieldStress()),
        number(
            "Es",
            "Of a steel or concrete section: the modulus of its steel.",
            STRESS,
            of -> of.steel().modulus()),
        number(
            "fc",
            "Of a concrete section: its compressive strength.",
            STRESS,
            of -> of.concrete().concrete().strength()),
        number(
            "cover",
            "Of a concrete section: from a face to the centre of its bars.",
            LENGTH,
            of -> of.concrete().cover()),
        number(
            "d",
            "Of a concrete section: its effective depth.",
            LENGTH,
            of -> of.concrete().height().minus(of.concrete().cover())),
        number(
            "top",
            "Of a concrete section: the steel at its top.",
            AREA,
            of -> of.concrete().topSteel()),
        number(
            "bottom",
            "Of a concrete section: the steel at its bottom.",
            AREA,
            of -> of.concrete().bottomSteel()),
        number(
            "stirrups",
            "Of a concrete section: the area of its stirrups per length.",
            LENGTH,
            of -> of.concrete().stirrups()),
        ofProfile("tw", "the thickness of one web, or of its wall", LENGTH, ProfileShape::web),
        ofProfile("tf", "the thickness of a flange, or of its wall", LENGTH, ProfileShape::flange),
        ofProfile(
            "r", "the radius of its root, or of its outer corners", LENGTH, ProfileShape::radius),
        ofProfile(
            "Iz",
            "its second moment of area for bending out of the frame's plane",
            INERTIA,
            ProfileShape::inertiaZ),
        ofProfile("It", "its torsion constant", INERTIA, ProfileShape::torsion),
        ofProfile("Iw", "its warping constant", WARPING, ProfileShape::warping),
        ofProfile("Wel", "its elastic section modulus", VOLUME, ProfileShape::elasticModulus),
        ofProfile("Wpl", "its plastic section modulus", VOLUME, ProfileShape::plasticModulus),
        ofProfile(
            "Wel_z",
            "its elastic section modulus about the weak axis",
            VOLUME,
            ProfileShape::elasticModulusZ),
        ofProfile(
            "Wpl_z",
            "its plastic section modulus about the weak axis",
            VOLUME,
            ProfileShape::plasticModulusZ),
        condition(
            "cold_formed",
            "Of a profile: the condition that it is a cold-formed hollow section.",
            of -> of.profile().coldFormed()),
        number(
            "N",
            "Of a critical section: the axial force over the model error, positive in tension.",
            FORCE,
            of -> of.forces().effect(of.forces().axial())),
        number(
            "V",
            "Of a critical section: the size of the shear force over the model error.",
            FORCE,
            of -> of.forces().effect(SectionForces.size(of.forces().shear()))),
        number(
            "M",
            "Of a critical section: the moment over the model error, positive if it bends the way that the section is checked for.",
            MOMENT,
            of -> of.forces().effect(of.forces().demand())),
        number(
            "Mz",
            "Of a critical section: the size of the moment about the other axis, over the model error. It is 0 in a plane frame.",
            MOMENT,
            of -> of.forces().crossEffect(of.forces().crossMoment())),
        number(
            "Vz",
            "Of a critical section: the size of the shear force that goes with Mz, over the model error.",
            FORCE,
            of -> of.forces().crossEffect(of.forces().crossShear())),
        condition(
            "sagging",
            "Of a critical section: the condition that it is checked with its bottom stretched.",
            of -> of.forces().sagging()),
        condition(
            "at_end",
            "Of a critical section: the condition that it is at either end of its member.",
            of -> of.forces().atEnd()),
        number(
            "As",
            "Of a critical section of concrete: the steel at the stretched face.",
            AREA,
            of -> of.forces().sagging() ? of.concrete().bottomSteel() : of.concrete().topSteel()),
        number(
            "As2",
            "Of a critical section of concrete: the steel at the compressed face.",
            AREA,
            of -> of.forces().sagging() ? of.concrete().topSteel() : of.concrete().bottomSteel()));
  }

  private static String shape(Section section) {
    if (section instanceof SteelSection steel && steel.shape() != null) {
      return steel.shape().form().word();
    }
    return section instanceof ReinforcedSection reinforced ? reinforced.shape() : "other";
  }

  private static Quantity storey(Owner of) {
    Place place = of.member().place();
    if (place == null) {
      throw new InputException(
          of.member().name() + " is not a member of the grid, so it has no storey");
    }
    return Quantity.number(place.level());
  }

  private static Entry property(String name, String help, Function<Owner, Value> value) {
    return Entry.of(
        Kind.PROPERTY,
        name,
        help,
        given -> value.apply(new Owner(given.context(), given.value("of", Value.class), name)));
  }

  private static Entry number(
      String name, String help, Dimension dimension, Function<Owner, Expr> formula) {
    return property(name, help, of -> Quantity.of(formula.apply(of), dimension));
  }

  private static Entry condition(String name, String help, Predicate<Owner> holds) {
    return property(name, help, of -> Condition.of(holds.test(of)));
  }

  private static Entry ofProfile(
      String name, String what, Dimension dimension, ToDoubleFunction<ProfileShape> value) {
    return number(
        name,
        "Of a profile: " + what + ".",
        dimension,
        of -> Expr.constant(value.applyAsDouble(of.profile())));
  }
}
